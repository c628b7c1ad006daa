//go:build scripts

package wiring

// The scripts import these, where "go mod tidy" does not look.
import (
	_ "github.com/alecthomas/kingpin/v2"
	_ "github.com/alecthomas/kong"
	_ "github.com/charmbracelet/log"
	_ "github.com/fatih/color"
	_ "github.com/rs/zerolog"
	_ "github.com/sirupsen/logrus"
	_ "github.com/spf13/cobra"
	_ "github.com/spf13/pflag"
	_ "github.com/urfave/cli/v2"
	_ "github.com/urfave/cli/v3"
	_ "go.uber.org/zap"
)
