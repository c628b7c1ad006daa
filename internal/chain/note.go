package chain

import "errors"

// A NoteKind says what a Note holds, and in which of its fields.
type NoteKind uint8

// The kinds of note. The zero kind is a note that says nothing.
const (
	_             NoteKind = iota
	NameNote               // Key
	AttrNote               // Key, Value
	HintNote               // Text
	SeverityNote           // Warning
	ComponentNote          // Text
	LabeledNote            // Key as the label, Text
	LineNote               // Text
	PositionNote           // Key as the file, Line, Column
	SourceNote             // Key as the input's text
	CallNote               // Key as the function, Args
	BadArgNote             // Key as the argument's name or else Number, Text
	RemarkNote             // Text
	HeadlineNote           // Text
	ExplainNote            // Explain
	CauseNote              // Cause
	FrameNote              // Key as the function, File, Line: a frame of another process or, with Crashed, of a panic
	SentinelNote           // Key as its name, Cause: what an error of another process matched
)

// A Note is a fact about an error that is no part of its text.
type Note struct {
	Kind                 NoteKind
	Warning, Crashed     bool
	Key, File            string
	Text                 Message
	Value                any
	Args                 []any
	Number, Line, Column int
	Explain              func(Failure) []Note
	Cause                error
}

// A Failure is what an explanation has to go on.
type Failure struct {
	Err   error
	Func  string
	Args  []any
	Cause error
}

// Is reports whether e stands for an error that matched target in another process.
func (e *Noted) Is(target error) bool {
	for i := range e.Notes {
		if note := &e.Notes[i]; note.Kind == SentinelNote && note.Cause != nil && errors.Is(note.Cause, target) {
			return true
		}
	}
	return false
}

// Name returns the name that e's own notes give it, or "".
func (e *Noted) Name() string {
	name := ""
	for i := range e.Notes {
		if e.Notes[i].Kind == NameNote {
			name = e.Notes[i].Key
		}
	}
	return name
}

// Info returns the attributes of err's tree. An outer one overrides an inner
// one, and of one error's notes a later one overrides an earlier one.
func Info(err error) map[string]any {
	info := map[string]any{}
	Walk(err, Unwrap, func(err error) bool {
		if e, ok := err.(*Noted); ok {
			e.addAttrs(info)
		}
		return true
	})
	return info
}

// addAttrs adds the attributes of e's own notes that info lacks.
func (e *Noted) addAttrs(info map[string]any) {
	for i := len(e.Notes) - 1; i >= 0; i-- {
		note := &e.Notes[i]
		if _, has := info[note.Key]; note.Kind == AttrNote && !has {
			info[note.Key] = note.Value
		}
	}
}

// FindNamed returns the first error in err's tree whose name satisfies ok, or nil.
func FindNamed(err error, ok func(name string) bool) *Noted {
	var found *Noted
	Walk(err, Unwrap, func(err error) bool {
		if e, noted := err.(*Noted); noted && e.Name() != "" && ok(e.Name()) {
			found = e
		}
		return found == nil
	})
	return found
}

// NameOf returns the first name in err's tree, or "".
func NameOf(err error) string {
	if named := FindNamed(err, func(string) bool { return true }); named != nil {
		return named.Name()
	}
	return ""
}
