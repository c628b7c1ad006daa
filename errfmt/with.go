package errfmt

import "github.com/errlingo/errlingo/internal/chain"

// A Note is a fact about an error that is no part of its text.
// The zero Note says nothing.
type Note struct{ note chain.Note }

// With returns err with notes attached. Its text, [errors.Is] and [errors.As]
// are unchanged. With(nil) is nil.
func With(err error, notes ...Note) error {
	if err == nil || len(notes) == 0 {
		return err
	}
	return &chain.Noted{Err: err, Notes: unpack(notes)}
}

func unpack(notes []Note) []chain.Note {
	unpacked := make([]chain.Note, len(notes))
	for i := range notes {
		unpacked[i] = notes[i].note
	}
	return unpacked
}

// Name gives an error a name by which programs know it in any language.
func Name(name string) Note { return Note{chain.Note{Kind: chain.NameNote, Key: name}} }

// Attr gives an error an attribute for programs to read. The value is kept,
// not copied.
func Attr(key string, value any) Note {
	return Note{chain.Note{Kind: chain.AttrNote, Key: key, Value: value}}
}

// NameOf returns the outermost name among err and all that it wraps, in the
// order of [errors.Is], or "" if there is none.
func NameOf(err error) string { return chain.NameOf(err) }

// Info returns the attributes of err and of all that it wraps, in a new map
// that is never nil. An outer attribute overrides an inner one.
func Info(err error) map[string]any { return chain.Info(err) }

// FindByName returns the first error with the given name among err and all
// that it wraps, in the order of [errors.Is], or nil.
func FindByName(err error, name string) error {
	if found := chain.FindNamed(err, func(n string) bool { return n == name }); found != nil {
		return found
	}
	return nil
}
