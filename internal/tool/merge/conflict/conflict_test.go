package conflict_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/po"
	"github.com/errlingo/errlingo/internal/tool/merge/conflict"
)

func decode(data []byte) (*catfile.File, []*catfile.Problem) {
	return po.Decode("de.po", language.German, data)
}

// resolve returns each entry as "id=text", or else the problems. A "|" in lines ends a line.
func resolve(lines, lineEnd string) (results []string) {
	data := strings.NewReplacer("|", lineEnd, "<<", "<<<<<<< HEAD", "==", "=======", ">>", ">>>>>>> topic", "BASE", "||||||| base").Replace(lines)
	file, problems := conflict.Resolve("de.po", []byte(data), decode)
	for _, p := range problems {
		results = append(results, p.Error())
	}
	if problems != nil {
		return results
	}
	for _, m := range file.Messages {
		result := m.ID + "="
		if m.HasTranslation() {
			result += m.Forms[0].Text
		}
		if m.Fuzzy {
			result += "?"
		}
		results = append(results, result)
	}
	return results
}

func TestResolve(t *testing.T) {
	for lines, want := range map[string][]string{
		`<<|msgid "a"|==|msgid "b"|>>|msgstr ""|`:                                                       {"a=", "b="},
		`<<|msgid "a"|msgstr "A"||msgid "b"|msgstr ""|==|msgid "a"|msgstr ""||msgid "b"|msgstr "B"|>>|`: {"a=A", "b=B"},
		`<<|#, fuzzy|==|>>|msgid "a"|msgstr "A"|`:                                                       {"a=A"},
		`msgid "a"|<<|msgstr "old"|BASE|msgstr "old"|==|msgstr "new"|>>|`:                               {"a=new"},
		`msgid "a"|<<|msgstr "A"|==|msgstr "B"|>>|`: {
			`de.po:1: the two sides of a merge conflict translate "a" differently, as "A" and as "B"; keep one of them`},
		`msgid "a"|<<|msgstr "A"|>>|`: {"de.po:2: this merge conflict lacks one of its markers; resolve it by hand"},
	} {
		assert.ElementsMatch(t, want, resolve(lines, "\n"), lines)
		assert.ElementsMatch(t, want, resolve(lines, "\r\n"), lines)
	}
}
