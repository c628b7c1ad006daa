//lint:file-ignore SA1000 The calls are meant to fail.

package locales_test

import (
	"encoding/json"
	"errors"
	"io/fs"
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/testkit/corpus"
	"github.com/errlingo/errlingo/printer"
)

// laidOut returns each line in the order in which it is drawn, from the left.
func laidOut(t *testing.T, direction string, lines []string) []string {
	fribidi := exec.Command(corpus.Program(t, "fribidi"), direction, "--clean", "--nopad", "--nobreak")
	fribidi.Stdin = strings.NewReader(strings.Join(lines, "\n") + "\n")
	out, err := fribidi.Output()
	require.NoError(t, err)
	drawn := strings.Split(strings.TrimSuffix(string(out), "\n"), "\n")
	require.Len(t, drawn, len(lines))
	return drawn
}

func TestArabicErrorsShowValuesAsTyped(t *testing.T) {
	p := printer.New(printer.Language(language.Arabic))
	var lines, typed []string
	for want, err := range map[string]error{
		`'}'`:         json.Unmarshal([]byte(`}`), new(any)),
		`/etc/x`:      &fs.PathError{Op: "open", Path: "/etc/x", Err: fs.ErrNotExist},
		`../a (1)/`:   &fs.PathError{Op: "mkdir", Path: "../a (1)/", Err: fs.ErrExist},
		`--all`:       errors.New("unknown flag: --all"),
		`$PATH`:       exec.Command("no-such-program").Run(),
		`%AppData%`:   errors.New("%AppData% is not defined"),
		`[::1]:53`:    errors.New("lookup db on [::1]:53: no such host"),
		`']'`:         errors.New("missing ']' in address"),
		"`(a|b`":      second(regexp.Compile("(a|b")),
		`[json yaml]`: errors.New("at least one of the flags in the group [json yaml] is required"),
	} {
		if !strings.Contains(err.Error(), want) {
			continue // Windows has %PATH%
		}
		text := p.Sprint(err)
		require.NotEqual(t, err.Error(), text)
		lines, typed = append(lines, text), append(typed, want)
	}
	for _, direction := range []string{"--rtl", "--ltr"} {
		for i, drawn := range laidOut(t, direction, lines) {
			assert.Contains(t, drawn, typed[i], direction)
		}
	}
}

// Signs at the ends of a value would otherwise take the direction of the sentence.
func TestEveryArabicValueIsShownAsTyped(t *testing.T) {
	const value = "-/x)"
	var lines []string
	var counts []int
	eachTranslation(t, []string{"ar"}, func(_ string, m *catfile.Message, text string) {
		f, err := printf.Parse(text)
		if err != nil || m.Plain || m.ID == "%s error" || m.ID == "%s warning" { // these take a word
			return
		}
		line, count := "", 0
		for _, part := range f.Parts {
			line += strings.ReplaceAll(part.Text, "\n", " ")
			isCause := part.Verb == 'w' || part.Arg != printf.None && part.Arg < len(m.Args) && m.Args[part.Arg].Wrapped
			switch {
			case part.Arg == printf.None:
			case isCause || part.Verb == 'd':
				line += "1"
			default:
				line += value
				count++
			}
		}
		lines, counts = append(lines, line), append(counts, count)
	})
	for i, drawn := range laidOut(t, "--rtl", lines) {
		assert.Equal(t, counts[i], strings.Count(drawn, value), lines[i])
	}
}
