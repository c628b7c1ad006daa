package translate

import (
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/validate"
	"github.com/errlingo/errlingo/internal/helptext"
	"github.com/errlingo/errlingo/internal/printf"
)

// HelpEntries yields the key of each help entry in the user's languages, best
// first, with its translation, or "" if it has none that can be printed.
func (t *Translator) HelpEntries(yield func(catfile.Key, string) bool) {
	for _, s := range t.tables() {
		t.load(s)
		for e := range s.All {
			if helptext.Is(e.Message.Context) && !yield(e.Message.Key, t.helpTranslation(e.File, e.Message)) {
				return
			}
		}
	}
}

func (t *Translator) helpTranslation(file *catfile.File, m *catfile.Message) string {
	if !m.IsLive() {
		return ""
	}
	if faults := validate.Check(file, m); faults != nil {
		t.report(&catfile.Problem{Path: file.Path, Line: m.Line, Err: faults[0]})
		return ""
	}
	text, _ := printf.TranslatePlain(m.ID, m.Forms[0].Text)
	return text
}
