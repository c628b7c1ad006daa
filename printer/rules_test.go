package printer_test

import (
	"bufio"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/errlingo/errlingo/printer"
)

// Each text here needs one of the matcher's smaller rules, which its name gives.
func TestRulesOfTheMatcher(t *testing.T) {
	p := printer.New(speaking("de",
		"disk full => VOLL", "cannot open %s => %s ZU", "cannot open %s: %w => ", "2! could not parse %s: %v => %s UNLESBAR: %v",
		"row %*d is short => ZEILE %*d KURZ", "ratio %f is high => QUOTE %f",
		"no key in (%s) at all => (%s) OHNE", "%s is missing => ES FEHLT %s",
	))
	for name, c := range map[string]struct {
		err  error
		want string
	}{
		"a star needs no argument of its own":  {fmt.Errorf("row %*d is short", 3, 7), "ZEILE   7 KURZ"},
		"a float is a number":                  {errors.New("ratio 1.2.3 is high"), "ratio 1.2.3 is high"},
		"brackets nest within a value":         {errors.New("no key in (f(x) + 1) at all"), "(f(x) + 1) OHNE"},
		"an untranslated format takes nothing": {fmt.Errorf("cannot open %s: %w", "a.txt", errors.New("disk full")), "a.txt ZU: VOLL"},
		"a position starts the next error":     {errors.New("could not parse work: a.txt:3: disk full"), "work UNLESBAR: a.txt:3: VOLL"},
		"a whole name ends before more words":  {errors.New("could not parse a.txt: reading rows: who knows"), "a.txt UNLESBAR: reading rows: who knows"},
		"a loose list starts with a message":   {errors.New("who knows why, disk full"), "who knows why, disk full"},
	} {
		assert.Equal(t, c.want, p.Sprint(c.err), name)
	}
	assert.Equal(t, "a.txt ZU\nwho knows\n", throughWriter(p, "cannot open a.txt\nwho knows\n"), "a file's name ends at its extension")
}

func TestLinesThroughABufferAreWholeOrUntouched(t *testing.T) {
	var out strings.Builder
	buffered := bufio.NewWriter(printer.New(speaking("de", "cannot open %s => %s ZU")).Writer(&out))
	const lines = 2000
	for i := range lines {
		fmt.Fprintf(buffered, "cannot open report-%d.txt\n", i)
	}
	require.NoError(t, buffered.Flush())
	written := strings.Split(out.String(), "\n")
	require.Len(t, written, lines+1)
	for i, line := range written[:lines] {
		assert.Contains(t, []string{fmt.Sprintf("report-%d.txt ZU", i), fmt.Sprintf("cannot open report-%d.txt", i)}, line)
	}
	assert.Greater(t, strings.Count(out.String(), "ZU"), lines*9/10)
}

func TestAnErrorIsPaddedByColumns(t *testing.T) {
	p := printer.New(speaking("ja", "disk full => 満杯"))
	assert.Equal(t, "満杯      |", p.Sprintf("%-10s|", errors.New("disk full")))
}

func TestALastValueOfSeveralLinesStaysWhole(t *testing.T) {
	const format, source = "%s\nfile: %s:%d:%d\n%s", "  1 | a: b\n> 2 | c: [\n    |    ^"
	p := printer.New(speaking("de", "1! "+format+" => %s\nDATEI %s:%d:%d\n%s\nENDE", "disk full => VOLL"))
	assert.Equal(t, "VOLL\nDATEI a.yml:2:4\n"+source+"\nENDE", p.Sprint(fmt.Errorf(format, errors.New("disk full"), "a.yml", 2, 4, source)))
}

func TestAnEmptyNameIsAValue(t *testing.T) {
	p := printer.New(speaking("de", "2! template: %s: %v => VORLAGE %s: %v", "3! template: %s:%d: %s => VORLAGE %s, ZEILE %d: %s", "unclosed action => OFFEN"))
	assert.Equal(t, "VORLAGE , ZEILE 1: OFFEN", p.Sprint(errors.New("template: :1: unclosed action")))
}
