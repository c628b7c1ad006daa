package errjson

import (
	"encoding"
	"encoding/json"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strconv"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/termtext"
)

// argument encodes a captured argument of a message.
func (e *encoder) argument(arg any, at place) *value {
	switch arg := arg.(type) {
	case *printf.Frozen:
		v := e.argument(arg.Value, at)
		v.Texts = map[int]text{}
		for _, t := range arg.Texts {
			v.Texts[t.Origin] = e.text(t.Text)
		}
		return v
	case error:
		return &value{Type: errorValue, Error: e.error(arg, at)}
	}
	v := basic(arg)
	e.size += len(v.Value)
	return v
}

// basic encodes a number, a string or a boolean, and anything else as nil.
func basic(arg any) *value {
	v := reflect.ValueOf(arg)
	var s string
	switch printf.KindOf(arg) {
	case printf.String:
		s = v.String()
	case printf.Bool:
		s = strconv.FormatBool(v.Bool())
	case printf.Float:
		s = strconv.FormatFloat(v.Float(), 'g', -1, v.Type().Bits())
	case printf.Int:
		s = fmt.Sprintf("%d", arg)
	default:
		return &value{Type: nilValue}
	}
	if printf.IsCount(arg) {
		return &value{Type: countValue, Value: text(s)}
	}
	return &value{Type: v.Kind().String(), Value: text(s)}
}

// isBasic reports whether basic loses nothing of v that its type would print.
func isBasic(v any) bool {
	return v == nil || printf.KindOf(v)&(printf.Error|printf.Other) == 0 && reflect.TypeOf(v).NumMethod() == 0
}

func attribute(v any) *value {
	if isBasic(v) {
		return basic(v)
	}
	if e, ok := v.(error); ok {
		return basic(chain.Text(e))
	}
	if masksItself(v) {
		return basic(fmt.Sprint(v))
	}
	var data []byte
	var err error
	panicked := chain.Guard(func() { data, err = json.Marshal(v) })
	if panicked != nil || err != nil {
		return basic(termtext.Value(v, termtext.DefaultDepth, termtext.DefaultWidth))
	}
	return &value{Type: jsonValue, JSON: data}
}

// masksItself reports whether v is a string that says how it is printed and not
// how it is encoded, as a password whose String method gives "***" does.
func masksItself(v any) bool {
	switch v.(type) {
	case json.Marshaler, encoding.TextMarshaler:
		return false
	case fmt.Stringer, fmt.Formatter:
		return printf.KindOf(v) == printf.String
	}
	return false
}

func callArgument(arg any) *value {
	if _, shown := arg.(termtext.Shown); !shown && isBasic(arg) {
		return basic(arg)
	}
	return &value{Type: shownValue, Value: text(termtext.Value(arg, termtext.DefaultDepth, termtext.DefaultWidth))}
}

func (d *decoder) value(v *value, depth int) any {
	if v == nil {
		return nil
	}
	var decoded any
	var err error
	switch v.Type {
	case nilValue:
	case errorValue:
		decoded = d.error(v.Error, depth+1)
	case shownValue:
		decoded = termtext.Shown(v.Value)
	case jsonValue:
		err = json.Unmarshal(v.JSON, &decoded)
	default:
		decoded, err = parseBasic(v.Type, string(v.Value))
	}
	if err != nil {
		d.fail(errfmt.Errorf("errjson: bad value of type %q: %w", v.Type, err))
	}
	return decoded
}

func (d *decoder) argument(v *value, depth int) any {
	arg := d.value(v, depth)
	if v != nil && v.Type == jsonValue {
		d.fail(errMalformed(v.Type))
	}
	if v == nil || len(v.Texts) == 0 {
		return arg
	}
	frozen := &printf.Frozen{Value: arg}
	for _, origin := range slices.Sorted(maps.Keys(v.Texts)) {
		frozen.Texts = append(frozen.Texts, printf.FrozenText{Origin: origin, Text: string(v.Texts[origin])})
	}
	return frozen
}

var basicValues = []any{
	"", false, float32(0), float64(0), int(0), int8(0), int16(0), int32(0), int64(0),
	uint(0), uint8(0), uint16(0), uint32(0), uint64(0), uintptr(0),
}

func parseBasic(typeName, s string) (any, error) {
	t := reflect.TypeFor[errfmt.Count]()
	if typeName != countValue {
		i := slices.IndexFunc(basicValues, func(v any) bool { return reflect.TypeOf(v).Name() == typeName })
		if i < 0 {
			return nil, errfmt.New("no such type")
		}
		t = reflect.TypeOf(basicValues[i])
	}
	var parsed any = s
	var err error
	switch zero := reflect.Zero(t); {
	case zero.CanInt():
		parsed, err = strconv.ParseInt(s, 10, t.Bits())
	case zero.CanUint():
		parsed, err = strconv.ParseUint(s, 10, t.Bits())
	case zero.CanFloat():
		parsed, err = strconv.ParseFloat(s, t.Bits())
	case t.Kind() == reflect.Bool:
		parsed, err = strconv.ParseBool(s)
	}
	return reflect.ValueOf(parsed).Convert(t).Interface(), err
}
