package extract

import (
	"maps"
	"slices"

	"github.com/errlingo/errlingo/internal/tool/extract/text"
)

// maxFilled bounds the entries that one value of a field makes in one message.
const maxFilled = 16

// notePrinter records that a foreign message prints fields: any field if it is
// the result of an Error method, and otherwise those that are named for messages.
func (r *resolver) notePrinter(message *text.Value, isErrorMethod bool) {
	seen := map[string]bool{"": true}
	message.Walk(func(v *text.Value) {
		if !seen[v.Field] && (isErrorMethod || isMessageName(v.Field)) {
			seen[v.Field] = true
			r.printers[v.Field] = append(r.printers[v.Field], message)
		}
	})
}

// resolveFields extracts the messages that reach an error's text through a field.
func (r *resolver) resolveFields() {
	for _, c := range r.calls[errorMethod] {
		r.notePrinter(c.args[0], true)
	}
	for _, field := range slices.Sorted(maps.Keys(r.printers)) {
		r.resolveField(field, r.printers[field])
	}
}

// resolveField extracts what is stored in a field. If that is always wording,
// the run time may translate the field by itself. Otherwise the field may hold
// a value, so its wording goes into the formats that print it.
func (r *resolver) resolveField(field string, printers []*text.Value) {
	stores := r.storesOf(field, map[string]bool{})
	isWhole := slices.ContainsFunc(printers, func(v *text.Value) bool { return isOnly(field, v) })
	r.found.wording[field] = isWording(field, stores, isWhole)
	standsAlone := isWhole
	for _, printer := range printers {
		known := formatIDs(printer)
		if len(known) > maxFilled || r.found.wording[field] && isMatchable(field, printer) {
			standsAlone = standsAlone || r.found.wording[field]
			continue
		}
		for _, s := range stores {
			if printer.UsesAsFormat(field) || slices.ContainsFunc(s.id.Formats(), text.Format.IsProse) {
				filled := *s
				filled.id = printer.WithField(field, s.id)
				r.emitFormats(&filled, known)
			}
		}
	}
	if standsAlone {
		for _, s := range stores {
			r.emitFormats(s, nil)
		}
	}
}

// storesOf returns the values that are stored in a field: directly, through
// the parameters of functions, or by way of other fields.
func (r *resolver) storesOf(field string, seen map[string]bool) (stores []*step) {
	if seen[field] {
		return nil
	}
	seen[field] = true
	r.trace(field, template{foreign: true, id: parameter(0)}, func(s *step) {
		switch {
		case s.id.Field != "" && len(r.calls[s.id.Field]) > 0:
			stores = append(stores, r.storesOf(s.id.Field, seen)...)
		case len(s.id.FormatParams()) > 0:
		case len(s.open) == 0, len(r.callsOf(s.open[0].Func)) == 0, slices.ContainsFunc(s.id.Formats(), text.Format.HasLetters):
			stores = append(stores, s)
		}
	})
	return stores
}

// isWording reports whether stores show that a field holds messages. Single
// words are taken for names, unless the field is the whole of an error.
func isWording(field string, stores []*step, isWhole bool) bool {
	var messages, errorTexts, values int
	for _, s := range stores {
		for _, f := range s.id.Formats() {
			switch {
			case f.IsProse(), isWhole && f.HasLetters():
				messages++
			case f.HasLetters(), len(f.Args) == 0:
			case slices.ContainsFunc(f.Args, func(o text.Operand) bool { return !o.Wrapped }):
				values++
			default:
				errorTexts++
			}
		}
	}
	// Parsers hand their lexers' errors on in a field named Message, and now and
	// then a string that cannot be traced. No format can stand for those errors.
	if errorTexts > 0 && isMessageName(field) {
		return values < messages+errorTexts
	}
	return values == 0 && messages+errorTexts > 0
}

// isOnly reports whether v may be the field and nothing else.
func isOnly(field string, v *text.Value) bool {
	return slices.ContainsFunc(v.Formats(), func(f text.Format) bool { return isBare(f) && f.Args[0].Field == field })
}

func isBare(f text.Format) bool { return !f.Plain && (f.ID == "%s" || f.ID == "%v") }

// isMatchable reports whether the run time finds the field wherever v prints it.
func isMatchable(field string, v *text.Value) bool {
	formats := slices.DeleteFunc(v.Formats(), func(f text.Format) bool {
		return !slices.ContainsFunc(f.Args, func(o text.Operand) bool { return o.Field == field })
	})
	return len(formats) > 0 && !slices.ContainsFunc(formats, func(f text.Format) bool { return !f.HasLetters() && !isBare(f) })
}
