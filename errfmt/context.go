package errfmt

import (
	"fmt"
	"runtime"
	"slices"

	"github.com/errlingo/errlingo/internal/chain"
)

// A Context tells apart messages that have the same English and need different
// translations, as gettext's msgctxt does. In French, "not found" agrees with
// what is missing:
//
//	errfmt.Context("book").New("not found") // non trouvé
//	errfmt.Context("page").New("not found") // non trouvée
//
// Translators see the context, so write it as a constant. It is never printed.
// Only a translation under the same context is used. The empty Context is that
// of the functions [New], [Errorf] and [Pluralf].
type Context string

// New is like the function [New], in the context c.
func (c Context) New(text string) error {
	e := &chain.Deferred{Message: chain.Plain(text)}
	runtime.Callers(2, e.Frame[:])
	return c.mark(e)
}

// Errorf is like the function [Errorf], in the context c.
func (c Context) Errorf(format string, args ...any) error {
	var frame chain.Frame
	runtime.Callers(2, frame[:])
	if err := chain.Errorf(frame, format, args); err != nil {
		return c.mark(err)
	}
	// The format is faulty. This call also tells vet to check our callers.
	return fmt.Errorf(format, args...)
}

// Pluralf is like the function [Pluralf], in the context c.
func (c Context) Pluralf(one, other string, args ...any) error {
	var frame chain.Frame
	runtime.Callers(2, frame[:])
	m, ok := chain.CapturePlural(one, other, args)
	if !ok {
		return fmt.Errorf(m.English(), slices.Clone(args)...) //errlingo:ignore
	}
	return c.mark(chain.New(frame, m))
}

// mark puts an error that has just been made into the context c.
func (c Context) mark(err error) error {
	chain.AsDeferred(err).Context = chain.Context(c)
	return err
}
