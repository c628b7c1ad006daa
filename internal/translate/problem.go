package translate

import (
	"fmt"
	"strings"
	"sync/atomic"
	"unicode"

	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/printf"
)

// maxNestedReports ends a handler that makes a new printer, with itself as the handler, each time.
const maxNestedReports = 8

// reports counts the calls of any Translator's OnProblem that are under way.
var reports atomic.Int32

// report drops the problems that t's OnProblem itself causes by printing with t.
func (t *Translator) report(problems ...error) {
	if t.OnProblem == nil || len(problems) == 0 {
		return
	}
	own, all := t.reporting.Add(1), reports.Add(1)
	defer t.reporting.Add(-1)
	defer reports.Add(-1)
	if all > 1 {
		// The other calls may be those of other goroutines.
		nested := chain.Recursions(0)
		if own > 1 && nested > 0 || nested > maxNestedReports {
			return
		}
	}
	for _, problem := range problems {
		chain.Guard(func() { t.OnProblem(problem) })
	}
}

func (t *Translator) reportMissing(text string) {
	if t.OnProblem == nil || !hasWords(text) {
		return
	}
	if sources := t.tables(); len(sources) > 0 && !sources[0].isSource {
		t.report(fmt.Errorf("%s: %w of %q", sources[0].Language, t.Untranslated, text))
	}
}

// hasWords reports whether a format has anything to translate.
func hasWords(text string) bool {
	s := printf.Scan(text)
	for s.Next() {
		if strings.ContainsFunc(s.Part.Text, unicode.IsLetter) {
			return true
		}
	}
	return s.Malformed
}
