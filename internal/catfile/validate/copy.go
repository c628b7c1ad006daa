package validate

import (
	"slices"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/locale"
	"github.com/errlingo/errlingo/internal/words"
)

// IsCopy reports whether m is live, and its translation only repeats English words.
// That may be meant, as for "Status: %s" in German; see [IsPadded].
func IsCopy(m *catfile.Message) bool {
	differs := func(f catfile.Form) bool { return f.Text != m.ID && f.Text != m.Plural }
	return m.IsLive() && !slices.ContainsFunc(m.Forms, differs) && numWords(m) > 0
}

// IsPadded reports whether a file in lang, with these messages, holds the English
// wherever it lacks a translation, as some translation services export it. Its
// copies then count as untranslated.
//
// A single word is often the same in two languages, so only longer texts are
// evidence: half of them must be copies, or a tenth and at least three.
func IsPadded(lang language.Tag, messages []*catfile.Message) bool {
	if locale.IsSource(lang) {
		return false
	}
	var all, copies int
	for _, m := range messages {
		if !m.IsLive() || numWords(m) < 2 {
			continue
		}
		all++
		if IsCopy(m) {
			copies++
		}
	}
	return copies > 0 && 2*copies >= all || copies >= 3 && 10*copies >= all
}

func numWords(m *catfile.Message) (n int) {
	for _, part := range SignatureOf(m).One.Parts {
		inPart, _ := words.Count(part.Text)
		n += inPart
	}
	return n
}
