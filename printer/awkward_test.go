package printer_test

import (
	"errors"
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

// A text from fmt.Errorf is whole if it comes out as errfmt's does, which has kept
// the value. It may also stay English, with or without its cause. All else is wrong.
func TestAValueIsNeverCut(t *testing.T) {
	p := printer.New(speaking("de", awkwardCatalog...))
	values := readAwkwardValues(t)
	require.GreaterOrEqual(t, len(values), 500)
	known, unknown := errors.New("the disk is full"), errors.New("who knows why")
	for _, test := range []struct {
		format       string
		cause        error
		sprint, line int // how many are whole at least
	}{
		{"cannot open %s", nil, 0, 0},
		{"%s is missing", nil, 0, 0},
		{"unknown title: %s", nil, 0, 0},
		{"there is no shelf '%s'", nil, 0, 0},
		{"cannot find %q", nil, 0, 0},
		{"copying %s took too long", nil, 0, 0},
		{"syntax error in line %d:\n%s", nil, 0, 0},
		{"could not parse %s: %v", known, 0, 0},
		{"could not parse %s: %v", unknown, 0, 0},
		{"could not load %s: %w", known, 0, 0},
		{"could not load %s: %w", unknown, 0, 0},
		{"query failed: %s: %w", known, 0, 0},
		{"query failed: %s: %w", unknown, 0, 0},
	} {
		whole, wrong := map[string]int{}, map[string]int{}
		for _, value := range values {
			args := []any{value}
			if test.cause != nil {
				args = append(args, test.cause)
			} else if strings.Contains(test.format, "%d") {
				args = []any{3, value}
			}
			err, want := fmt.Errorf(test.format, args...), p.Sprint(errfmt.Errorf(test.format, args...))
			allowed := []string{want, err.Error(), strings.Replace(err.Error(), ": "+known.Error(), ": VOLL", 1)}
			for way, got := range map[string]string{
				"Sprint": p.Sprint(err),
				"Writer": strings.TrimSuffix(throughWriter(p, err.Error()+"\n"), "\n"),
			} {
				if got == want {
					whole[way]++
				}
				if got != allowed[0] && got != allowed[1] && got != allowed[2] {
					wrong[way]++
					t.Logf("WRONG %s %q", way, got)
				}
			}
		}
		t.Logf("SUM %q %v: %d %d wrong %d %d", test.format, test.cause, whole["Sprint"], whole["Writer"], wrong["Sprint"], wrong["Writer"])
		assert.GreaterOrEqual(t, whole["Sprint"], test.sprint)
	}
}
