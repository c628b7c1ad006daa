package merge_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/po"
	"github.com/errlingo/errlingo/internal/plural"
	"github.com/errlingo/errlingo/internal/tool/merge"
)

// run returns a run that finds messages, each written as "one" or "one|other",
// and that does not look into the folder b.
func run(messages ...string) merge.Run {
	r := merge.Run{
		Covers:    func(position string) bool { return !strings.HasPrefix(position, "b/") },
		IsShipped: func(id string) bool { return id == "permission denied" },
	}
	for _, text := range messages {
		id, other, _ := strings.Cut(text, "|")
		r.Messages = append(r.Messages, &catfile.Message{Key: catfile.Key{ID: id}, Plural: other})
	}
	return r
}

// entries returns the PO text of file without its header and its format flags.
func entries(file *catfile.File) string {
	_, text, _ := strings.Cut(string(po.Encode(file)), "\n\n")
	return strings.NewReplacer("#, go-format\n", "", ", go-format", "").Replace(text)
}

func german(t *testing.T, text string) *catfile.File {
	const header = "msgid \"\"\nmsgstr \"Plural-Forms: nplurals=2; plural=(n != 1);\\n\"\n\n"
	file, problems := po.Decode("de.po", language.German, []byte(header+text))
	require.Empty(t, problems)
	return file
}

const (
	cantOpen = "msgid \"cant open\"\nmsgstr \"geht nicht auf\"\n"
	gone     = "#~ msgid \"cant open\"\n#~ msgstr \"geht nicht auf\"\n"
	oneFile  = "msgid \"a file\"\nmsgstr \"eine Datei\"\n"
	files    = "msgid \"a file\"\nmsgid_plural \"%d files\"\nmsgstr[0] \"eine Datei\"\nmsgstr[1] \"%d Dateien\"\n"
	added    = "msgid \"%d left\"\nmsgid_plural \"%d left\"\nmsgstr[0] \"%d bleibt\"\nmsgstr[1] \"%d bleiben\"\n"
	override = "msgid \"permission denied\"\nmsgstr \"nein\"\n\nmsgctxt \"errlingo\"\nmsgid \"hint\"\nmsgstr \"Tipp\"\n"
)

func TestLanguage(t *testing.T) {
	for _, c := range []struct {
		name, old string
		sources   []string // the source of each update in turn, with commas between messages
		want      string
		summary   merge.Summary // of the last update
	}{
		{"new", cantOpen, []string{"cant open,disk full"},
			cantOpen + "\nmsgid \"disk full\"\nmsgstr \"\"\n", merge.Summary{New: 1, Untranslated: 1}},
		{"reworded", cantOpen, []string{"can't open"},
			"#, fuzzy\n#| msgid \"cant open\"\nmsgid \"can't open\"\nmsgstr \"geht nicht auf\"\n\n" + gone,
			merge.Summary{Changed: 1, Obsolete: 1, Untranslated: 1}},
		{"gains a line break", cantOpen, []string{"cant open\n"},
			"msgid \"cant open\\n\"\nmsgstr \"geht nicht auf\\n\"\n\n" + gone, merge.Summary{New: 1, Obsolete: 1}},
		{"reworded twice", cantOpen, []string{"can't open", "can't open it"},
			"#, fuzzy\n#| msgid \"cant open\"\nmsgid \"can't open it\"\nmsgstr \"geht nicht auf\"\n\n" + gone,
			merge.Summary{Changed: 1, Obsolete: 1, Untranslated: 1}},
		{"reworded and back", cantOpen, []string{"can't open", "can't open it", "cant open"}, cantOpen, merge.Summary{New: 1, Obsolete: 1}},
		{"back after a purge", "#, fuzzy\n#| msgid \"cant open\"\nmsgid \"can't open\"\nmsgstr \"geht nicht auf\"\n", []string{"cant open"},
			cantOpen, merge.Summary{New: 1, Obsolete: 1}},
		{"both translated", "msgid \"can't open\"\nmsgstr \"zu\"\n\n" + gone, []string{"cant open"},
			cantOpen + "\n#~ msgid \"can't open\"\n#~ msgstr \"zu\"\n", merge.Summary{New: 1, Obsolete: 1}},
		{"no suggestion from what stays", cantOpen, []string{"cant open,can't open"},
			cantOpen + "\nmsgid \"can't open\"\nmsgstr \"\"\n", merge.Summary{New: 1, Untranslated: 1}},
		{"removed", cantOpen + "\nmsgid \"x\"\nmsgstr \"\"\n\n# why?\nmsgid \"y\"\nmsgstr \"\"\n", []string{""},
			gone + "\n# why?\n#~ msgid \"y\"\n#~ msgstr \"\"\n", merge.Summary{Obsolete: 3}},
		{"not covered", "#: b/b.go:3\n" + cantOpen, []string{""}, "#: b/b.go:3\n" + cantOpen, merge.Summary{}},
		{"overrides", override, []string{""}, override, merge.Summary{}},
		{"a translator's plural", added, []string{"%d left"}, added, merge.Summary{}},
		{"gains a plural", oneFile, []string{"a file|%d files"},
			"#, fuzzy\n#| msgid \"a file\"\n" + strings.Replace(files, "%d Dateien", "eine Datei", 1), merge.Summary{Changed: 1, Untranslated: 1}},
		{"gains a plural and back", oneFile, []string{"a file|%d files", "a file"}, oneFile, merge.Summary{}},
		{"loses its plural", files, []string{"a file"},
			"# Earlier plural form 0: \"eine Datei\"\n# Earlier plural form 1: \"%d Dateien\"\n#, fuzzy\n#| msgid \"a file\"\n#| msgid_plural \"%d files\"\n" + oneFile,
			merge.Summary{Changed: 1, Untranslated: 1}},
		{"loses its plural and back", files, []string{"a file", "a file|%d files"}, files, merge.Summary{}},
		{"changes its plural", files, []string{"a file|%d documents"},
			"#, fuzzy\n#| msgid \"a file\"\n#| msgid_plural \"%d files\"\n" + strings.Replace(files, "%d files", "%d documents", 1),
			merge.Summary{Changed: 1, Untranslated: 1}},
		{"changes its plural and back", files, []string{"a file|%d documents", "a file|%d files"}, files, merge.Summary{}},
	} {
		t.Run(c.name, func(t *testing.T) {
			text, summary := c.old, merge.Summary{}
			for _, source := range c.sources {
				r := run(strings.FieldsFunc(source, func(r rune) bool { return r == ',' })...)
				old := german(t, text)
				before := po.Encode(old)
				var merged *catfile.File
				merged, summary = r.Language(r.Template(&catfile.File{}), old, true)
				require.Equal(t, before, po.Encode(old), "the argument is unchanged")
				text = entries(merged)
			}
			assert.Equal(t, c.want, text)
			assert.Equal(t, c.summary, summary)
		})
	}
}

func TestTemplateKeepsWhatARunDidNotSee(t *testing.T) {
	old := german(t, `#: a/a.go:1 b/b.go:2
msgid "moved"
msgstr ""

#: a/a.go:2
msgid "removed"
msgstr ""

#: a/a.go:3 b/b.go:10
msgid "only in b now"
msgstr ""

#. From module x.org/y.
#: b/x.org/y/y.go
msgid "a dependency's"
msgstr ""
`)
	r := run("moved", "last")
	r.Messages[0].Positions, r.Messages[1].Positions = []string{"a/a.go:9"}, []string{"c.go:1"}
	var got []string
	for _, m := range r.Template(old).Messages {
		got = append(got, fmt.Sprint(m.ID, m.Positions))
	}
	assert.Equal(t, []string{"moved[a/a.go:9 b/b.go:2]", "only in b now[b/b.go:10]", "last[c.go:1]", "a dependency's[b/x.org/y/y.go]"}, got)
}

// BenchmarkAllReworded is the worst case: every message needs a suggestion.
func BenchmarkAllReworded(b *testing.B) {
	for _, size := range []int{2000, 20000} {
		old := &catfile.File{Language: language.German, Rule: plural.For(language.German)}
		var ids []string
		for i := range size {
			id := fmt.Sprintf("cant open volume %d of the archive %%s: %%w", i*7919)
			old.Messages = append(old.Messages, &catfile.Message{Key: catfile.Key{ID: id}, Forms: []catfile.Form{{Text: id}}})
			ids = append(ids, strings.Replace(id, "cant", "can't", 1))
		}
		r := run(ids...)
		b.Run(fmt.Sprint(size), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				_, summary := r.Language(r.Template(&catfile.File{}), old, true)
				require.Equal(b, size, summary.Changed)
			}
		})
	}
}
