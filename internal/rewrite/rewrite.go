// Package rewrite moves calls of fmt.Errorf and errors.New to errfmt.
package rewrite

import (
	"context"
	"errors"
)

// A Change is the new content of a file.
type Change struct {
	Path     string
	Old, New []byte
}

// Run returns the changes to the packages that patterns name in dir. It writes nothing.
func Run(ctx context.Context, dir string, patterns []string) ([]Change, error) {
	return nil, errors.ErrUnsupported
}
