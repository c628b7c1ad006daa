package printer_test

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/printer"
)

func readAwkwardValues(t *testing.T) (values []string) {
	data, err := os.ReadFile("testdata/awkward.txt")
	require.NoError(t, err)
	unescape := strings.NewReplacer(`\\n`, `\n`, `\n`, "\n", `\r`, "\r", `\t`, "\t", `\x1b`, "\x1b")
	for line := range strings.Lines(string(data)) {
		if line = strings.TrimSpace(line); strings.HasPrefix(line, "`") {
			values = append(values, unescape.Replace(line[1:len(line)-1]))
		}
	}
	return values
}

// Each translation has words on the other side of its value, so a cut in the wrong place shows.
var awkwardCatalog = []string{
	"cannot open %s => %s IST ZU",
	"%s is missing => ES FEHLT %s",
	"unknown title: %s => TITEL %s UNBEKANNT",
	"there is no shelf '%s' => REGAL '%s' FEHLT",
	"cannot find %q => %q IST WEG",
	"copying %s took too long => ZU LANGE KOPIERT: %s!",
	"2! could not parse %s: %v => %s UNLESBAR: %v",
	"could not load %s: %w => %s NICHT GELADEN: %w",
	"query failed: %s: %w => ABFRAGE %s GESCHEITERT: %w",
	"syntax error in line %d:\n%s => ZEILE %d:\n%s\nIST FALSCH",
	"the disk is full => VOLL",
}

func throughWriter(p *printer.Printer, text string) string {
	var out strings.Builder
	io.WriteString(p.Writer(&out), text)
	return out.String()
}

var update = flag.Bool("update", false, "rewrite testdata/awkward.want")

// A text from fmt.Errorf is whole if it comes out as errfmt's does, which has kept
// the value. It may also stay English, with or without its cause. All else is wrong.
//
// awkward.want has the count of the whole ones, and lists each that is wrong. Those
// start with a label that programs put before an error: "Warning: Contents Hot is missing".
func TestAwkwardValues(t *testing.T) {
	p := printer.New(speaking("de", awkwardCatalog...))
	values := readAwkwardValues(t)
	require.GreaterOrEqual(t, len(values), 500)
	known, unknown := errors.New("the disk is full"), errors.New("who knows why")
	ways := []struct {
		name  string
		print func(error) string
	}{
		{"Sprint", func(err error) string { return p.Sprint(err) }},
		{"Writer", func(err error) string { return strings.TrimSuffix(throughWriter(p, err.Error()+"\n"), "\n") }},
	}
	var report strings.Builder
	for _, test := range []struct {
		format string
		cause  error
	}{
		{"cannot open %s", nil}, {"%s is missing", nil}, {"unknown title: %s", nil}, {"there is no shelf '%s'", nil},
		{"cannot find %q", nil}, {"copying %s took too long", nil}, {"syntax error in line %d:\n%s", nil},
		{"could not parse %s: %v", known}, {"could not parse %s: %v", unknown},
		{"could not load %s: %w", known}, {"could not load %s: %w", unknown},
		{"query failed: %s: %w", known}, {"query failed: %s: %w", unknown},
	} {
		for _, way := range ways {
			whole, wrong := 0, ""
			for _, value := range values {
				args := []any{value}
				if test.cause != nil {
					args = append(args, test.cause)
				} else if strings.Contains(test.format, "%d") {
					args = []any{3, value}
				}
				err := fmt.Errorf(test.format, args...)
				switch got := way.print(err); got {
				case p.Sprint(errfmt.Errorf(test.format, args...)):
					whole++
				case err.Error(), strings.Replace(err.Error(), ": "+known.Error(), ": VOLL", 1):
				default:
					wrong += fmt.Sprintf("\twrong: %q\n", got)
				}
			}
			fmt.Fprintf(&report, "%s of %q with the cause %v: %d whole\n%s", way.name, test.format, test.cause, whole, wrong)
		}
	}
	const path = "testdata/awkward.want"
	if *update {
		require.NoError(t, os.WriteFile(path, []byte(report.String()), 0o666))
	}
	want, err := os.ReadFile(path)
	require.NoError(t, err)
	assert.Equal(t, strings.ReplaceAll(string(want), "\r\n", "\n"), report.String())
}
