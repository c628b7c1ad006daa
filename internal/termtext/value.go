package termtext

import (
	"fmt"
	"reflect"
	"sort"
	"strconv"
	"strings"
)

const ellipsis = "..."

// How much of a value is shown unless an option says otherwise.
const (
	DefaultDepth = 3
	DefaultWidth = 80
)

// Shown is what Value has made of a value already.
type Shown string

// Cut returns s, or its start and an ellipsis, in at most width columns.
func Cut(s string, width int) string {
	columns, fits := 0, 0
	for i, r := range s {
		if columns <= width-len(ellipsis) {
			fits = i
		}
		columns += Width(string(r))
		if columns > width || i > 16*width {
			return s[:fits] + ellipsis
		}
	}
	return s
}

// Value returns v much as Go source has it, without what is nested deeper than
// depth, in at most width columns. It does little work on a large value, and
// ends on a cyclic one.
func Value(v any, depth, width int) string {
	p := valuePrinter{room: 4*width + 1}
	p.value(reflect.ValueOf(v), depth)
	return Cut(p.String(), width)
}

type valuePrinter struct {
	strings.Builder
	room int // bytes that are sure to be more than is shown
}

func (p *valuePrinter) value(v reflect.Value, depth int) {
	switch kind := v.Kind(); {
	case p.Len() > p.room:
	case !v.IsValid(), (kind == reflect.Pointer || kind == reflect.Interface || kind == reflect.Func) && v.IsNil():
		p.WriteString("nil")
	case kind == reflect.Interface:
		p.value(v.Elem(), depth)
	case hasOwnText(v.Type()):
		p.ownText(v)
	case v.CanAddr() && hasOwnText(reflect.PointerTo(v.Type())):
		p.ownText(v.Addr())
	case kind == reflect.String:
		p.quoted(v.String())
	case kind == reflect.Slice && v.Type().Elem().Kind() == reflect.Uint8:
		p.quoted(string(v.Bytes()[:min(v.Len(), p.room)]))
	case kind == reflect.Pointer:
		p.WriteByte('&')
		p.value(v.Elem(), depth)
	case kind == reflect.Slice, kind == reflect.Array:
		p.elements("[]", v.Len(), depth, func(i int) { p.value(v.Index(i), depth-1) })
	case kind == reflect.Struct:
		p.elements("{}", v.NumField(), depth, func(i int) {
			p.WriteString(v.Type().Field(i).Name + ": ")
			p.value(v.Field(i), depth-1)
		})
	case kind == reflect.Map:
		p.entries(v, depth)
	case kind == reflect.Func, kind == reflect.Chan, kind == reflect.UnsafePointer:
		p.WriteString(v.Type().String())
	default:
		fmt.Fprint(p, v)
	}
}

func hasOwnText(t reflect.Type) bool {
	return t == reflect.TypeFor[Shown]() || t.Implements(reflect.TypeFor[error]()) ||
		t.Implements(reflect.TypeFor[fmt.Stringer]()) || t.Implements(reflect.TypeFor[fmt.Formatter]())
}

// ownText lets a type speak for itself, as one that hides a secret must.
func (p *valuePrinter) ownText(v reflect.Value) {
	callable, ok := interfaceOf(v)
	if !ok {
		p.WriteString(v.Type().String())
		return
	}
	switch v := callable.(type) {
	case Shown:
		p.WriteString(Escape(string(v)))
	case error:
		p.quoted(fmt.Sprint(v))
	default:
		quoted := strconv.Quote(Cut(fmt.Sprint(v), p.room))
		p.WriteString(quoted[1 : len(quoted)-1])
	}
}

// interfaceOf returns v so that its methods can be called. For an unexported
// field that takes a copy, which reflect allows only of basic values.
func interfaceOf(v reflect.Value) (callable any, ok bool) {
	if v.CanInterface() {
		return v.Interface(), true
	}
	copied := reflect.New(v.Type()).Elem() // Convert would link all of reflect's conversions
	switch {
	case v.Kind() == reflect.String:
		copied.SetString(v.String())
	case v.CanInt():
		copied.SetInt(v.Int())
	case v.CanUint():
		copied.SetUint(v.Uint())
	default:
		return nil, false
	}
	return copied.Interface(), true
}

func (p *valuePrinter) quoted(s string) { p.WriteString(strconv.Quote(s[:min(len(s), p.room)])) }

func (p *valuePrinter) elements(brackets string, n, depth int, element func(int)) {
	p.WriteByte(brackets[0])
	if depth <= 0 && n > 0 {
		p.WriteString(ellipsis)
	}
	for i := 0; depth > 0 && i < n && p.Len() <= p.room; i++ {
		if i > 0 {
			p.WriteString(", ")
		}
		element(i)
	}
	p.WriteByte(brackets[1])
}

func (p *valuePrinter) entries(v reflect.Value, depth int) {
	type entry struct {
		key   string
		value reflect.Value
	}
	var entries []entry
	for iter := v.MapRange(); depth > 0 && iter.Next(); {
		key := valuePrinter{room: p.room}
		key.value(iter.Key(), depth-1)
		entries = append(entries, entry{key.String(), iter.Value()})
	}
	sort.SliceStable(entries, func(i, j int) bool { return entries[i].key < entries[j].key })
	p.elements("{}", v.Len(), depth, func(i int) {
		p.WriteString(entries[i].key + ": ")
		p.value(entries[i].value, depth-1)
	})
}
