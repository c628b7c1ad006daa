//go:build scripts

package wiring

// The scripts import these, where "go mod tidy" does not look.
import (
	_ "github.com/alecthomas/kingpin/v2"
	_ "github.com/alecthomas/kong"
	_ "github.com/spf13/cobra"
	_ "github.com/spf13/pflag"
	_ "github.com/urfave/cli/v2"
	_ "github.com/urfave/cli/v3"
)
