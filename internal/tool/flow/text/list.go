package text

import "slices"

// maxLists bounds the ways that one list of arguments is taken to be.
const maxLists = 16

// An argList is a list of arguments with all its choices made.
type argList struct {
	elements   []*Value // as far as their places are known
	isComplete bool
}

// lists returns the ways that the list v may be. A loop is taken to run once or not at all.
func (v *Value) lists() (all []argList) {
	switch v.kind {
	case list:
		return []argList{{v.parts, true}}
	case repeated:
		return append([]argList{{isComplete: true}}, v.parts[0].lists()...)
	case choice:
		for _, part := range v.parts {
			all = append(all, part.lists()...)
		}
	case concat:
		all = []argList{{isComplete: true}}
		for _, part := range v.parts {
			all = product(all, part.lists(), joinLists)
			all = all[:min(len(all), maxLists)]
		}
	default:
		return []argList{{}}
	}
	return all[:min(len(all), maxLists)]
}

func joinLists(head, tail argList) argList {
	if !head.isComplete {
		return head
	}
	return argList{slices.Concat(head.elements, tail.elements), tail.isComplete}
}

// listsOf returns the ways that the list v may be when a format takes n arguments.
// A format and a list that grow in step are thus paired:
//
//	if detail != "" {
//		format, args = format+": %s", append(args, detail)
//	}
func (v *Value) listsOf(n int) []argList {
	all := v.lists()
	fitting := slices.DeleteFunc(slices.Clone(all), func(l argList) bool { return len(l.elements) != n })
	if len(fitting) == 0 {
		return all[:1]
	}
	return fitting
}

// Elements returns the arguments in the list v, if they are all known.
func (v *Value) Elements() (elements []*Value, ok bool) {
	all := v.lists()
	return all[0].elements, len(all) == 1 && all[0].isComplete
}

// at returns the i'th argument.
func (l argList) at(i int) *Value {
	if i >= len(l.elements) {
		return Unknown()
	}
	return l.elements[i]
}

// Joined returns the strings of a list with separator between them. It returns
// nil unless each way that the list may be is known, so a loop must not add to it.
func Joined(elements *Value, separator string) *Value {
	all := elements.lists()
	if len(all) == maxLists || elements.hasLoop() {
		return nil
	}
	var options []*Value
	for _, l := range all {
		if !l.isComplete {
			return nil
		}
		parts := []*Value{Literal("")}
		for i, element := range l.elements {
			if i > 0 {
				parts = append(parts, Literal(separator))
			}
			parts = append(parts, element)
		}
		options = append(options, Concat(parts...))
	}
	return Choice(options...)
}

func (v *Value) hasLoop() bool {
	return v.kind == repeated || v.kind != list && slices.ContainsFunc(v.parts, (*Value).hasLoop)
}

const inOrder = "in order"

// Variadic returns the strings that a call gives to a variadic parameter. It
// is the choice of them, as any slice of strings is, but knows their order.
func Variadic(elements ...*Value) *Value {
	return compose(choice, inOrder, append(slices.Clip(elements), Literal(""))...)
}

// At returns the i'th of the strings v, or any of them if their order is not known.
func (v *Value) At(i int) *Value {
	switch {
	case v.kind == choice && v.text == inOrder:
		return v.parts[min(i, len(v.parts)-1)]
	case v.kind == param:
		element, p := *v, *v.param
		p.element = i + 1
		element.param = &p
		return &element
	}
	return v
}
