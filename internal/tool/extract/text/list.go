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
