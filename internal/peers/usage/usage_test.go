// Package usage tests the shipped messages against the flag libraries that word them.
package usage

import (
	"flag"
	"fmt"
	"io"
	"net"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/alecthomas/kong"
	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	cli2 "github.com/urfave/cli/v2"
	cli3 "github.com/urfave/cli/v3"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/printer"
)

// The names and values in these tests are numbers, so a Latin word in a Russian
// text is English that was left, unless a user would type it or it names a format.
var (
	russian = printer.New(printer.Language(language.Russian))
	typed   = regexp.MustCompile(`--help|true|false|IP|CIDR|CSV`)
	english = regexp.MustCompile(`[A-Za-z]{2,}`)
)

func assertRussian(t *testing.T, text, line string) {
	t.Helper()
	assert.NotEmpty(t, text, line)
	assert.NotRegexp(t, english, typed.ReplaceAllString(text, ""), line)
}

// written returns what a library's output becomes on its way through a Writer.
func written(run func(w io.Writer)) string {
	var out strings.Builder
	run(russian.Writer(&out))
	return out.String()
}

func newCobra(t *testing.T, line string) *cobra.Command {
	root := &cobra.Command{Use: "0", SilenceUsage: true}
	add := func(name string, args cobra.PositionalArgs) *cobra.Command {
		sub := &cobra.Command{Use: name, Args: args, ValidArgs: []string{"1"}, Run: func(*cobra.Command, []string) {}}
		sub.Flags().Int("11", 0, "")
		sub.Flags().Int("22", 0, "")
		root.AddCommand(sub)
		return sub
	}
	add("10", cobra.NoArgs)
	add("11", cobra.ExactArgs(1))
	add("12", cobra.MinimumNArgs(1))
	add("13", cobra.MaximumNArgs(1))
	add("14", cobra.RangeArgs(1, 2))
	add("15", cobra.OnlyValidArgs)
	add("16", nil).MarkFlagsMutuallyExclusive("11", "22")
	add("17", nil).MarkFlagsRequiredTogether("11", "22")
	add("18", nil).MarkFlagsOneRequired("11", "22")
	required := add("19", nil)
	require.NoError(t, required.MarkFlagRequired("11"))
	require.NoError(t, required.MarkFlagRequired("22"))
	add("20", nil).Deprecated = "10"
	root.SetArgs(strings.Fields(line))
	return root
}

func TestCobra(t *testing.T) {
	for _, line := range []string{
		"9999999", "21", "10 0", "10 --0", "10 --11=?", "11", "12", "13 0 0", "14", "15 0",
		"16 --11=1 --22=1", "17 --11=1", "18", "19", "19 --11=1",
	} {
		root := newCobra(t, line)
		var err error
		assertRussian(t, written(func(w io.Writer) {
			root.SetErr(w)
			err = root.Execute()
		}), line)
		require.Error(t, err, line)
		assertRussian(t, russian.Sprint(err), line)
		assertRussian(t, russian.Sprint(fmt.Errorf("%v", err)), line)
	}

	deprecated := newCobra(t, "20")
	assertRussian(t, written(func(w io.Writer) {
		deprecated.SetOut(w)
		require.NoError(t, deprecated.Execute())
	}), "20")
}

func newPflags(t *testing.T) *pflag.FlagSet {
	flags := pflag.NewFlagSet("0", pflag.ContinueOnError)
	flags.IntP("10", "1", 0, "")
	flags.Uint("11", 0, "")
	flags.Float64("12", 0, "")
	flags.Bool("13", false, "")
	flags.Duration("14", 0, "")
	flags.Count("15", "")
	flags.IP("16", nil, "")
	flags.IPNet("17", net.IPNet{}, "")
	flags.IPMask("18", nil, "")
	flags.IPSlice("19", nil, "")
	flags.IPNetSlice("20", nil, "")
	flags.IntSlice("21", nil, "")
	flags.BoolSlice("22", nil, "")
	flags.DurationSlice("23", nil, "")
	flags.StringToInt("24", nil, "")
	flags.Time("25", time.Time{}, []string{time.DateOnly}, "")
	flags.StringSlice("98", nil, "")
	flags.BoolP("99", "9", false, "")
	require.NoError(t, flags.MarkDeprecated("99", "--10"))
	require.NoError(t, flags.MarkShorthandDeprecated("99", "-1"))
	return flags
}

func TestPflag(t *testing.T) {
	args := []string{"--0", "-0", "--10", "-1", "---", `--98="`, "--24=1=?"}
	for name := 10; name <= 25; name++ {
		args = append(args, fmt.Sprintf("--%d=?", name))
	}
	for _, arg := range args {
		err := newPflags(t).Parse([]string{arg})
		require.Error(t, err, arg)
		assertRussian(t, russian.Sprint(err), arg)
		assertRussian(t, written(func(w io.Writer) { fmt.Fprintln(w, err) }), arg)
	}

	deprecated := newPflags(t)
	assertRussian(t, written(func(w io.Writer) {
		deprecated.SetOutput(w)
		require.NoError(t, deprecated.Parse([]string{"-9"}))
	}), "-9")
}

// Older releases of pflag pass on the errors of strconv and time.
func TestOlderPflag(t *testing.T) {
	for _, cause := range []string{
		`strconv.ParseInt: parsing "?": invalid syntax`, `strconv.ParseUint: parsing "999": value out of range`,
		`strconv.ParseBool: parsing "?": invalid syntax`, `time: missing unit in duration "1"`,
	} {
		assertRussian(t, russian.Sprint(fmt.Errorf(`invalid argument "?" for "-1, --10" flag: %s`, cause)), cause)
	}
}

func TestFlag(t *testing.T) {
	for _, arg := range []string{"-0", "-1", "-1=?", "-1=99999999999999999999", "-2=?", "---"} {
		flags := flag.NewFlagSet("0", flag.ContinueOnError)
		flags.Usage = func() {}
		flags.Int("1", 0, "")
		flags.Bool("2", false, "")
		assertRussian(t, written(func(w io.Writer) {
			flags.SetOutput(w)
			require.Error(t, flags.Parse([]string{arg}))
		}), arg)
	}
}

// Of kong and urfave/cli, only the lines around an error are shipped.

func TestKong(t *testing.T) {
	out := written(func(w io.Writer) {
		parser := kong.Must(&struct{}{}, kong.Name("0"), kong.Writers(w, w), kong.Exit(func(int) {}), kong.ShortUsageOnError())
		_, err := parser.Parse([]string{"1"})
		parser.FatalIfErrorf(err)
	})
	assert.Contains(t, out, "\nЧтобы узнать больше, выполните \"0 --help\".\n")
	assert.Contains(t, out, "\n0: ошибка: ")
}

func TestUrfave(t *testing.T) {
	args := []string{"0", "--nme"}
	const want = "Неверный вызов: неизвестный параметр: -nme\n\nВозможно, вы имели в виду \"--name\"?\n"
	assert.Contains(t, written(func(w io.Writer) {
		app := &cli2.App{Suggest: true, Writer: w, Flags: []cli2.Flag{&cli2.StringFlag{Name: "name"}}}
		require.Error(t, app.Run(args))
	}), want)
	assert.Contains(t, written(func(w io.Writer) {
		command := &cli3.Command{Suggest: true, Writer: io.Discard, ErrWriter: w, Flags: []cli3.Flag{&cli3.StringFlag{Name: "name"}}}
		require.Error(t, command.Run(t.Context(), args))
	}), want)
}

// Older releases of urfave/cli end the label with a full stop.
func TestOlderUrfave(t *testing.T) {
	const line = "Incorrect Usage. flag provided but not defined: -0"
	assertRussian(t, written(func(w io.Writer) { fmt.Fprintf(w, "%s\n\n", line) }), line)
}
