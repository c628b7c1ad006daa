package library

import (
	"fmt"
	"hash/crc32"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
)

// renewedWhile begins the comment that has the checksum of a text that was filled in.
const renewedWhile = "Taken anew at each update, until someone edits it. Checksum: "

// Refresh is Fill for a program that keeps its own messages apart. It also fills
// an own message that has the very text of a carried one. And an entry that it
// has filled follows its origin from then on, until someone changes its text.
func (s *Set) Refresh(f *catfile.File, slots bool, beside []language.Tag) (filled int) {
	if hasParent(f.Language, beside) {
		return 0
	}
	forOwn := ownCatalogs(f)
	for i, m := range f.Messages {
		catalogs := forOwn
		if m.Module != "" {
			catalogs = serving(f.Language, s.ofModule(m.Module))
		}
		// With no catalogs nothing is withdrawn, since a vendor folder has no PO files.
		if m.Obsolete || m.Named || catalogs == nil {
			continue
		}
		fresh := translate(f, m, slots, catalogs)
		switch {
		case fresh == nil && isUnedited(m):
			f.Messages[i] = withdrawn(m)
		case fresh == nil:
		case isUnedited(m), isFilled(m) && m.IsLive() && sameTexts(m, fresh):
			f.Messages[i] = withChecksum(fresh)
		case mayBeFilled(m):
			f.Messages[i] = withChecksum(keepingGuess(fresh, m, f))
			filled++
		}
	}
	return filled
}

// ownCatalogs returns errlingo's catalogs, set to find the own messages of f.
func ownCatalogs(f *catfile.File) (catalogs []*catalog) {
	copies := findCopies(f.Messages)
	for _, ours := range serving(f.Language, embedded()) {
		c := *ours
		c.find = func(c content, m *catfile.Message) *catfile.Message { return copies.recipeOfOwn(m).translate(c) }
		catalogs = append(catalogs, &c)
	}
	return catalogs
}

func checksumComment(m *catfile.Message) string {
	sum := crc32.NewIEEE()
	for _, form := range m.Forms {
		fmt.Fprintf(sum, "%s\x00", form.Text)
	}
	return fmt.Sprintf("%s%08x", renewedWhile, sum.Sum32())
}

func withChecksum(m *catfile.Message) *catfile.Message {
	m.Comments = append(m.Comments, checksumComment(m))
	return m
}

// isUnedited reports whether m is as Refresh left it. To mark it fuzzy is to edit it.
func isUnedited(m *catfile.Message) bool {
	return !m.Fuzzy && slices.Contains(m.Comments, checksumComment(m))
}

func withdrawn(m *catfile.Message) *catfile.Message {
	empty := *m
	empty.Forms = slices.Clone(m.Forms)
	for i := range empty.Forms {
		empty.Forms[i].Text = ""
	}
	empty.Comments = slices.DeleteFunc(slices.Clone(m.Comments), isOurComment)
	return &empty
}

func isOurComment(comment string) bool {
	return strings.HasPrefix(comment, filledFrom) || strings.HasPrefix(comment, renewedWhile)
}

func isFilled(m *catfile.Message) bool { return slices.ContainsFunc(m.Comments, isOurComment) }

func sameTexts(a, b *catfile.Message) bool {
	return slices.EqualFunc(a.Forms, b.Forms, func(x, y catfile.Form) bool { return x.Text == y.Text })
}

// IsCarried reports whether m, an entry in lang, has nothing but a text of
// errlingo's catalogs, as they are or as they were. To drop it loses no work.
func IsCarried(m *catfile.Message, lang language.Tag) bool {
	isPersons := func(comment string) bool { return !isOurComment(comment) }
	if m.Fuzzy || !isFilled(m) || slices.ContainsFunc(m.Comments, isPersons) {
		return false
	}
	for _, c := range serving(lang, embedded()) {
		for _, l := range carried {
			r := l.recipeFor(m)
			for _, donor := range []*catfile.Message{r.translate(c.content()), r.translate(c.released())} {
				if donor != nil && sameTexts(m, donor) {
					return true
				}
			}
		}
	}
	return false
}
