// Package extract finds the messages in Go source code.
package extract

import (
	"context"
	"errors"

	"github.com/errlingo/errlingo/internal/model"
)

// A Config says what to extract.
type Config struct {
	Dir  string // the working directory
	Root string // what positions are relative to; by default the root of Dir's module

	Patterns, Deps, Keywords, Tags []string

	OnlyErrfmt bool
	IsShipped  func(id string) bool
	Progress   func(done, total int) // may be nil
}

// A Result is what a run found.
type Result struct {
	Messages []*model.Message
	Warnings []*model.Problem
}

// Run extracts messages. Its error is a *model.Problem, or several joined.
func Run(ctx context.Context, c Config) (*Result, error) { return nil, errors.ErrUnsupported }

// Covers reports whether this run would have seen a message at a position of an earlier run.
func (r *Result) Covers(position string) bool { return false }

// A Keyword names a function that marks a message.
type Keyword struct{}

// ParseKeyword parses a keyword in xgettext's syntax.
func ParseKeyword(spec string) (Keyword, error) { return Keyword{}, errors.ErrUnsupported }
