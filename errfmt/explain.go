package errfmt

import (
	"slices"

	"github.com/errlingo/errlingo/internal/chain"
)

// Call records the call that failed. The arguments are kept, not copied, and
// a report shows them: leave out secrets.
func Call(function string, args ...any) Note {
	return Note{chain.Note{Kind: chain.CallNote, Key: function, Args: slices.Clone(args)}}
}

// Cause records a private cause for an explanation to look at. It is never
// printed, wrapped or encoded.
func Cause(err error) Note { return Note{chain.Note{Kind: chain.CauseNote, Cause: err}} }

// A Failure is what an explanation has to go on.
type Failure struct {
	Err   error  // the error to explain
	Func  string // from its [Call] note
	Args  []any  // from its [Call] note
	Cause error  // from its [Cause] note
}

// Explain has explain work out more notes each time that a report is made, and
// never before. If it panics, the report comes out without them.
func Explain(explain func(Failure) []Note) Note {
	return Note{chain.Note{Kind: chain.ExplainNote, Explain: func(f chain.Failure) []chain.Note {
		return unpack(explain(Failure(f)))
	}}}
}
