package main

import (
	"context"
	"errors"
	"flag"
)

func (t *tool) initialize(*flag.FlagSet) (string, action) {
	return "", func(context.Context, []string) error { return errors.ErrUnsupported }
}
