// Package own makes errors with the constructors of other libraries. Their
// messages are its own, so they are extracted with no flag.
package own

import (
	"errors"
	"fmt"

	"github.com/hashicorp/go-multierror"
	"github.com/joomcode/errorx"
	"github.com/rotisserie/eris"
	"github.com/samber/oops"
	cli2 "github.com/urfave/cli/v2"
	cli3 "github.com/urfave/cli/v3"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"
)

var errFull = errors.New("the disk is full")

// Named returns errors that each have name in their text.
func Named(name string) []error {
	shipping := errorx.NewNamespace("1").NewType("2")
	return []error{
		eris.Errorf("no shelf is named %q", name),
		eris.Wrapf(eris.Wrap(eris.New("the card has expired"), "checking"), "cannot serve %q", name),
		oops.Errorf("no reader is named %q", name),
		oops.In("desk").With("try", 1).Wrapf(errFull, "cannot renew %q", name),
		shipping.New("no branch is named %q", name),
		shipping.Wrap(errFull, "cannot ship %q", name),
		errorx.Decorate(errFull, "cannot pack %q", name),
		status.Errorf(codes.NotFound, "no member is named %q", name),
		status.Newf(codes.NotFound, "cannot index %q: %v", name, errFull).Err(),
		cli2.Exit(fmt.Sprintf("there is no card for %q", name), 3),
		multierror.Prefix(fmt.Errorf("cannot sort %q", name), "while tidying:"),
	}
}

// Plain returns errors that have no values.
func Plain() []error {
	return []error{
		eris.Wrap(errFull, "cannot lend the book"),
		oops.New("the desk is closed"),
		status.Error(codes.NotFound, "you are no member"),
		cli2.Exit("the library is closed", 3),
		cli3.Exit("the archive is closed", 3),
	}
}
