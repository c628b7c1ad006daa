package shipped

import (
	"sync"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/po"
	"github.com/errlingo/errlingo/internal/translate/match"
)

// Index returns the matcher's index of the shipped messages. Every language
// translates them all, so one serves for all.
var Index = sync.OnceValue(func() *match.Index { return match.NewIndex(english(sources()), true) })

// english gives the matcher the entries of the template.
type english []catfile.Stub

func (e english) Len() int { return len(e) }

// English leaves out the plural, which only errlingo's own headings have.
func (e english) English(number int) (id, plural string) { return e[number].ID, "" }

func (e english) Message(number int) *catfile.Message {
	return po.DecodeEntry(untranslated(sourceOf(e[number])))
}

// untranslated completes a source to an entry.
func untranslated(source string) string {
	if isPlural(source) {
		return source + translationStart + `[0] ""` + translationStart + `[1] ""`
	}
	return source + translationStart + ` ""`
}
