package errjson

import (
	"fmt"
	"strings"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/chain"
)

// printed records what FormatError prints. It returns nil if that is no more
// than the error's text, or says what the text does not.
func (e *encoder) printed(err errfmt.Formatter, at place) *node {
	if chain.IsFormattedByXerrors(err) {
		return nil
	}
	var r recorder
	var next error
	panicked := chain.Guard(func() { next = err.FormatError(&r) })
	shown := at.textOf(err)
	if panicked != nil || !chain.Shows(shown, chain.SprintFormatter(err)) {
		return nil
	}
	n := &node{Kind: printedNode, Text: e.text(shown)}
	for i := range r.messages {
		n.Printed = append(n.Printed, e.message(&r.messages[i], at.hide()))
	}
	wrapped := chain.Unwrap(err)
	chain.Guard(func() { n.WrapsNext = len(wrapped) == 1 && wrapped[0] == next })
	nextAt := at.below()
	nextAt.verb = 'v'
	if !n.WrapsNext {
		n.Errors = e.causes(err, shown, at)
		nextAt = nextAt.hide()
	}
	if next != nil {
		n.Error = e.error(next, nextAt)
	}
	return n
}

// A recorder is a printer that keeps what it is given as messages.
type recorder struct {
	messages []chain.Message
	inDetail bool
}

func (r *recorder) Detail() bool {
	r.inDetail = true
	return false
}

func (r *recorder) Printf(format string, args ...any) {
	if m, ok := chain.Capture(format, args); !ok {
		r.Print(fmt.Sprintf(format, args...))
	} else if !r.inDetail {
		r.messages = append(r.messages, m)
	}
}

func (r *recorder) Print(args ...any) {
	var format strings.Builder
	for i := range args {
		if chain.SpaceBefore(args, i) {
			format.WriteByte(' ')
		}
		format.WriteString("%v")
	}
	r.Printf(format.String(), args...) //errlingo:ignore
}
