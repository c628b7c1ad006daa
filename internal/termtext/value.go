package termtext

import (
	"fmt"
	"reflect"
	"slices"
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
		if columns += Width(string(r)); columns > width || i > 16*width {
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
	case v.CanInterface() && p.ownText(v.Interface()):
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

// ownText lets a type speak for itself, as one that hides a secret must.
func (p *valuePrinter) ownText(v any) bool {
	switch v := v.(type) {
	case Shown:
		p.WriteString(Escape(string(v)))
	case error:
		p.quoted(fmt.Sprint(v))
	case fmt.Stringer, fmt.Formatter:
		quoted := strconv.Quote(Cut(fmt.Sprint(v), p.room))
		p.WriteString(quoted[1 : len(quoted)-1])
	default:
		return false
	}
	return true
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
	slices.SortStableFunc(entries, func(a, b entry) int { return strings.Compare(a.key, b.key) })
	p.elements("{}", v.Len(), depth, func(i int) {
		p.WriteString(entries[i].key + ": ")
		p.value(entries[i].value, depth-1)
	})
}
