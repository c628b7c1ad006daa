// Package preview prints a locale file's messages with sample values, through
// the same code as a program does.
package preview

import (
	"errors"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/validate"
	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/plural"
	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/translate/tables"
	"github.com/errlingo/errlingo/printer"
)

// A Sample is a message with one set of values.
type Sample struct {
	English, Printed string
	Unused           error // why Printed is not the file's translation, or nil
}

// countsPerForm shows that a form is not for one number alone, as Russian's
// first is also for 21.
const countsPerForm = 2

// Message returns m, a message of file, with sample values and in each plural form.
func Message(file *catfile.File, m *catfile.Message) (samples []Sample) {
	if m.Named {
		return byApplicationID(file, m)
	}
	v := newViewer(file, m)
	if !m.IsPlural() || v.signature.Count == printf.None {
		sample, _ := v.sample(nil)
		return []Sample{sample}
	}
	rule := file.Rule
	if !m.Slots || rule == nil {
		rule = plural.For(file.Language)
	}
	type form struct {
		slot      int
		text      string
		isDecimal bool
	}
	shown := map[form]int{}
	for _, n := range v.signature.Numbers(file, m) {
		var count any = errfmt.Count(n.Integer)
		if v.signature.CountsDecimals() {
			count, _ = strconv.ParseFloat(n.String(), 64)
		}
		sample, text := v.sample(count)
		slot, _ := rule.SlotOf(file.Language, n)
		key := form{slot, text, n.Decimals > 0}
		shown[key]++
		if shown[key] <= countsPerForm || n == plural.Whole(1) {
			samples = append(samples, sample)
		}
	}
	return samples
}

// field matches the action of a go-i18n template that prints a value, as {{.Name}}.
var field = regexp.MustCompile(`\{\{-?\s*\.(\w+)\s*-?\}\}`)

// byApplicationID shows a message that an application knows by an ID of its own.
// Its values are the application's to know, so each but the count is shown by name.
func byApplicationID(file *catfile.File, m *catfile.Message) (samples []Sample) {
	add := func(form int, count string) {
		text := field.ReplaceAllStringFunc(m.Forms[form].Text, func(action string) string {
			name := field.FindStringSubmatch(action)[1]
			if count != "" && (name == "Count" || name == "PluralCount") {
				return count
			}
			return "<" + name + ">"
		})
		if !slices.ContainsFunc(samples, func(s Sample) bool { return s.Printed == text }) {
			samples = append(samples, Sample{Printed: text, Unused: m.Fault})
		}
	}
	if !m.IsPlural() {
		for form := range m.Forms {
			add(form, "42")
		}
		return samples
	}
	counted := validate.Signature{Kinds: []printf.Kind{printf.Float}, Count: 0} // go-i18n takes decimals too
	shown := make([]int, len(m.Forms))
	for _, n := range counted.Numbers(file, m) {
		form, err := counted.Form(file, m, n)
		if err == nil && (shown[form] == 0 || shown[form] < countsPerForm && n.Decimals == 0) {
			shown[form]++
			add(form, n.String())
		}
	}
	for form := range m.Forms {
		if shown[form] == 0 { // no count of this language reaches it
			add(form, "")
		}
	}
	return samples
}

// A viewer is the tables.Source of a single entry.
type viewer struct {
	file      catfile.File
	entry     tables.Entry
	signature validate.Signature
	printer   *printer.Printer
}

func newViewer(file *catfile.File, m *catfile.Message) *viewer {
	alone := *m
	alone.Context = "" // so that any program could print it
	alone.Fuzzy = m.Fuzzy || m.Fault != nil
	v := &viewer{file: *file, signature: validate.SignatureOf(m)}
	v.file.Messages = []*catfile.Message{&alone}
	v.entry.File, v.entry.Message = &v.file, &alone
	v.printer = printer.New(printer.Catalog(tables.New[catalog.Catalog](v)), printer.Language(file.Language))
	return v
}

func (v *viewer) Languages() ([]language.Tag, []error) { return []language.Tag{v.file.Language}, nil }

func (v *viewer) Open(language.Tag) (tables.Content, []error) {
	return tables.Content{Files: []*catfile.File{&v.file}}, nil
}

// sample also returns the form that was used, if any. The count may be nil.
func (v *viewer) sample(count any) (s Sample, form string) {
	call := v.call(count)
	err := chain.New(chain.Frame{}, call)
	s = Sample{English: err.Error(), Printed: v.printer.Sprint(err)}
	switch m := v.entry.Message; {
	case !m.HasTranslation():
		s.Unused = errfmt.New("there is no translation yet")
	case m.Fault != nil:
		s.Unused = m.Fault
	case m.Fuzzy:
		s.Unused = errfmt.New("the translation is marked fuzzy; review it and remove the mark")
	default:
		wording, problem := v.entry.Wording(&call)
		s.Unused, form = errors.Unwrap(problem), printf.Format{Parts: wording}.String()
	}
	return s, form
}

// call returns the message as a program would make it.
func (v *viewer) call(count any) chain.Message {
	m := v.entry.Message
	if v.signature.Plain {
		return chain.Plain(m.ID)
	}
	args := make([]any, len(v.signature.Kinds))
	for i := range args {
		args[i] = v.value(i)
	}
	if count != nil {
		args[v.signature.Count] = count
	}
	call, ok := chain.Capture(m.ID, args)
	if m.Plural != "" {
		call, ok = chain.CapturePlural(m.ID, m.Plural, args)
	}
	if !ok {
		return chain.Plain(m.ID)
	}
	return call
}

// value returns a sample that tells the argument apart from the others.
func (v *viewer) value(arg int) any {
	name := "<" + strconv.Itoa(arg+1) + ">"
	if args := v.entry.Message.Args; arg < len(args) && args[arg].Expr != "" && !strings.ContainsAny(args[arg].Expr, "\" ") {
		name = "<" + args[arg].Expr + ">"
	}
	kind, directive := v.signature.Kinds[arg], v.signature.Other.Directive(arg)
	switch {
	case v.signature.Other.IsStar(arg):
		return 4
	case directive != nil && directive.Verb == 'p':
		return (*int)(nil)
	case kind&printf.String != 0:
		return name
	case kind&printf.Error != 0:
		return errors.New(name)
	case kind&printf.Int != 0 && directive != nil && directive.IsCharacter():
		return 'A' + arg
	case kind&printf.Int != 0:
		return 42 + arg
	case kind&printf.Float != 0:
		return 1234.5 + float64(arg)
	}
	return true
}
