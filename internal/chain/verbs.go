package chain

import (
	"fmt"
	"io"
	"reflect"
	"sync/atomic"
)

// StateTranslator, once set, gives the Translator for a fmt.State that has a
// language, as x/text's has, and nil for any other.
var StateTranslator atomic.Pointer[func(fmt.State) Translator]

// Format is the Format method of an error that is printed by this package.
func Format(err error, s fmt.State, verb rune) {
	if own, ok := s.(*state); ok && (verb == 'v' || verb == 's') {
		(*Writer)(own).formatted(err)
		return
	}
	var t Translator
	if translatorFor := StateTranslator.Load(); translatorFor != nil {
		t = (*translatorFor)(s)
	}
	formatIn(t, err, s, verb)
}

// formatIn is Format in the language of t.
func formatIn(t Translator, err error, s fmt.State, verb rune) {
	w := newWriter(t)
	switch {
	case verb == 'v' && s.Flag('#'):
		io.WriteString(s, goSyntax(err))
		return
	case verb == 'v' && s.Flag('+'):
		w.detail(err)
	case verb == 'v', verb == 's', verb == 'q', verb == 'x', verb == 'X':
		w.depth++
		w.formatted(err)
	default:
		fmt.Fprintf(s, "%%!%c(%T)", verb, err)
		return
	}
	_, hasWidth := s.Width()
	_, hasPrecision := s.Precision()
	if text := w.finish(); hasWidth || hasPrecision || verb != 'v' && verb != 's' {
		fmt.Fprintf(s, fmt.FormatString(s, verb), text)
	} else {
		io.WriteString(s, text)
	}
}

// SprintFormatter returns the English that err's FormatError gives.
func SprintFormatter(err error) string {
	w := newWriter(nil)
	w.formatters(err, w.formatterOf(err), 'v')
	return w.finish()
}

// formatted writes err on behalf of its own Format method, which therefore
// must not be called.
func (w *Writer) formatted(err error) {
	if w.translator == nil {
		if method := w.formatterOf(err); method != nil {
			w.formatters(err, method, 'v')
			return
		}
	}
	w.depth--
	w.error(err, 'v')
	w.depth++
}

// state lets a Format method write to a Writer, so that one that comes back
// to this package shares its limits.
type state Writer

func (s *state) Width() (int, bool)     { return 0, false }
func (s *state) Precision() (int, bool) { return 0, false }
func (s *state) Flag(int) bool          { return false }
func (s *state) Write(b []byte) (int, error) {
	s.Buf = append(s.Buf, b...)
	return len(b), nil
}

// goSyntax returns what %#v would print if err had no Format method.
func goSyntax(err error) string {
	if s, ok := err.(fmt.GoStringer); ok {
		return s.GoString()
	}
	if IsOwn(err) {
		return fmt.Sprintf("&errfmt.error{msg:%q}", Sprint(nil, err))
	}
	v, b := reflect.ValueOf(err), []byte(nil)
	if v.Kind() == reflect.Pointer {
		if v.IsNil() {
			return fmt.Sprintf("(%T)(nil)", err)
		}
		v, b = v.Elem(), append(b, '&')
	}
	if v.Kind() != reflect.Struct {
		return fmt.Sprintf("%T(%q)", err, Text(err))
	}
	b = append(append(b, v.Type().String()...), '{')
	for i := range v.NumField() {
		if i > 0 {
			b = append(b, ", "...)
		}
		b = append(append(b, v.Type().Field(i).Name...), ':')
		field := v.Field(i)
		if field.Kind() == reflect.Interface && !field.IsNil() {
			field = field.Elem()
		}
		if field.Kind() == reflect.Pointer && !field.IsNil() {
			b = fmt.Appendf(b, "(%s)(%#x)", field.Type(), field.Pointer())
		} else {
			b = fmt.Appendf(b, "%#v", field)
		}
	}
	return string(append(b, '}'))
}
