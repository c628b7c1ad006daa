package extract

import (
	"maps"
	"slices"

	"github.com/errlingo/errlingo/internal/extract/text"
)

// resolveFields extracts the messages that reach an Error method through a field.
func (r *resolver) resolveFields() {
	printers := map[string][]*text.Value{} // the results of Error methods, by the fields in them
	for _, c := range r.calls[errorMethod] {
		seen := map[string]bool{"": true}
		c.args[0].Walk(func(v *text.Value) {
			if !seen[v.Field] {
				seen[v.Field] = true
				printers[v.Field] = append(printers[v.Field], c.args[0])
			}
		})
	}
	for _, field := range slices.Sorted(maps.Keys(printers)) {
		r.resolveField(field, printers[field])
	}
}

// resolveField extracts what is stored in a field. If that is always wording,
// the run time may translate the field by itself. Otherwise the field may hold
// a value, so its wording goes into the formats that print it.
func (r *resolver) resolveField(field string, printers []*text.Value) {
	stores := r.storesOf(field, map[string]bool{})
	isWhole := slices.ContainsFunc(printers, func(v *text.Value) bool { return isOnly(field, v) })
	if isWording(stores, isWhole) && !slices.ContainsFunc(printers, func(v *text.Value) bool { return v.UsesAsFormat(field) }) {
		if slices.ContainsFunc(printers, func(v *text.Value) bool { return printsAsText(field, v) }) {
			r.found.wording[field] = true
			for _, s := range stores {
				r.emitFormats(s, nil)
			}
			return
		}
	}
	for _, printer := range printers {
		known := formatIDs(printer)
		for _, s := range stores {
			if isOnly(field, printer) || printer.UsesAsFormat(field) || slices.ContainsFunc(s.id.Formats(), text.Format.IsProse) {
				filled := *s
				filled.id = printer.WithField(field, s.id)
				r.emitFormats(&filled, known)
			}
		}
	}
}

// storesOf returns the values that are stored in a field, directly, through
// functions' parameters or by way of other fields.
func (r *resolver) storesOf(field string, seen map[string]bool) (stores []*step) {
	if seen[field] {
		return nil
	}
	seen[field] = true
	r.trace(field, template{foreign: true, id: parameter(0)}, func(s *step) bool {
		switch {
		case s.id.Field != "" && len(r.calls[s.id.Field]) > 0:
			stores = append(stores, r.storesOf(s.id.Field, seen)...)
		case len(s.open) == 0 || len(s.id.FormatParams()) == 0 && slices.ContainsFunc(s.id.Formats(), text.Format.HasLetters):
			stores = append(stores, s)
		case len(s.id.FormatParams()) == 0 && len(r.callsOf(s.open[0].Func)) == 0:
			stores = append(stores, s) // unseen callers may give any value
		}
		return true
	})
	return stores
}

// isWording reports whether stores are all messages, and show it. A field that
// holds single words is taken for a name, unless it is the whole of an error.
func isWording(stores []*step, isWhole bool) bool {
	shown := false
	for _, s := range stores {
		for _, f := range s.id.Formats() {
			if !f.HasLetters() && len(f.Args) > 0 && !slices.ContainsFunc(f.Args, func(o text.Operand) bool { return !o.Wrapped }) {
				shown = true // an error's text
			} else if !f.HasLetters() && len(f.Args) > 0 {
				return false
			}
			shown = shown || isWhole || f.IsProse()
		}
	}
	return shown
}

// isOnly reports whether v may be the field and nothing else.
func isOnly(field string, v *text.Value) bool {
	return slices.ContainsFunc(v.Formats(), func(f text.Format) bool {
		return (f.ID == "%s" || f.ID == "%v") && f.Args[0].Field == field
	})
}

func printsAsText(field string, v *text.Value) bool {
	return slices.ContainsFunc(v.Formats(), func(f text.Format) bool {
		return slices.ContainsFunc(f.Args, func(o text.Operand) bool { return o.Field == field })
	})
}
