// Package vet has five calls that go vet must flag, and some that it must not.
package vet

import (
	"io"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/printer"
)

func faulty() {
	_ = errfmt.Errorf("%d", "x")
	_ = errfmt.Errorf("%w", "x")
	_ = errfmt.Hint("%s")
	_ = printer.New().Sprintf("%d", "x")
}

func sound() {
	_ = errfmt.Errorf("%w and %w after %d", io.EOF, io.EOF, errfmt.Count(1))
	_ = errfmt.Pluralf("a file in %s", "files in %s", 2, "x")
	_ = errfmt.New("100%")
}

func inContext() error { return errfmt.Context("book").Errorf("no copy of %t", "Emma") }
