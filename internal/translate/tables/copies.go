package tables

import (
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/validate"
)

// IsPadding reports whether m, a message of one of t's files, is English that
// stands in for a missing translation. Only the whole file can tell that from a
// text which is the same in both languages, so the first copy has all decoded.
func (t *Table) IsPadding(file *catfile.File, m *catfile.Message) bool {
	if !validate.IsCopy(m) {
		return false
	}
	t.findPadded.Do(func() {
		byFile := map[*catfile.File][]*catfile.Message{}
		for file, m := range t.Messages {
			byFile[file] = append(byFile[file], m)
		}
		t.isPadded = map[*catfile.File]bool{}
		for file, messages := range byFile {
			t.isPadded[file] = validate.IsPadded(t.Language, messages)
		}
	})
	return t.isPadded[file]
}
