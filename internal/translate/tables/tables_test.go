package tables

import (
	"fmt"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/mo"
	"github.com/errlingo/errlingo/internal/catfile/po"
)

func poFile(text string) *fstest.MapFile { return &fstest.MapFile{Data: []byte(text)} }

func saying(translation string) string { return fmt.Sprintf("msgid \"a\"\nmsgstr %q\n", translation) }

// moFile compiles a PO file that has no comments, as msgfmt does.
func moFile(t *testing.T, text string) *fstest.MapFile {
	file, problems := po.Decode("de.po", language.German, []byte(text))
	require.Empty(t, problems)
	return &fstest.MapFile{Data: mo.Encode(file)}
}

func german(t *testing.T, files fstest.MapFS) *Table {
	c := Of(New[Handle](Gettext(files)))
	serving := c.Serving(language.German)
	require.Len(t, serving, 1)
	table := serving[0]
	require.Empty(t, table.Load())
	return table
}

func translations(table *Table, key catfile.Key) (texts []string) {
	for e := range table.Entries(key) {
		texts = append(texts, e.Message.Forms[0].Text)
	}
	return texts
}

func TestFilesOfOneLanguage(t *testing.T) {
	compiled := moFile(t, saying("mo"))
	for name, c := range map[string]struct {
		files fstest.MapFS
		want  []string
	}{
		"in the order of paths":    {fstest.MapFS{"de/b.po": poFile(saying("b")), "de/a.po": poFile(saying("a"))}, []string{"a", "b"}},
		"PO before MO":             {fstest.MapFS{"de/a.mo": compiled, "de/b.po": poFile(saying("po"))}, []string{"po", "mo"}},
		"no MO beside its PO":      {fstest.MapFS{"de.mo": compiled, "de.po": poFile(saying(""))}, []string{""}},
		"shipped messages last":    {fstest.MapFS{"errlingo-shipped.de.po": poFile(saying("ours")), "x/de.mo": compiled}, []string{"mo", "ours"}},
		"no hidden files":          {fstest.MapFS{".#de.po": poFile("x"), ".git/de.po": poFile("x"), "de.po": poFile(saying("po"))}, []string{"po"}},
		"the header settles de/hr": {fstest.MapFS{"de/hr.po": poFile("msgid \"\"\nmsgstr \"Language: de\\n\"\n" + saying("po"))}, []string{"po"}},
	} {
		assert.Equal(t, c.want, translations(german(t, c.files), catfile.Key{ID: "a"}), name)
	}
}

func TestTheTemplateCompletesAnMOFile(t *testing.T) {
	table := german(t, fstest.MapFS{
		"de.mo":        moFile(t, "msgid \"bad: %v\"\nmsgstr \"schlecht: %v\"\n"),
		"messages.pot": poFile("#. %[1]v: err (error), a wrapped error\nmsgid \"bad: %v\"\nmsgstr \"\"\n\nmsgid \"new\"\nmsgstr \"\"\n"),
	})
	assert.Equal(t, []catfile.Arg{{Expr: "err", Type: "error", Wrapped: true}}, table.Listed(catfile.Key{ID: "bad: %v"}).Args)
	assert.False(t, table.Listed(catfile.Key{ID: "new"}).IsLive())
}

func TestEntriesAreTheSameByPassAndByMap(t *testing.T) {
	table := german(t, fstest.MapFS{
		"de/a.po": poFile("msgctxt \"c\"\n" + saying("in c") + saying("first") + "#~ msgid \"b\"\n#~ msgstr \"old\"\n"),
		"de/b.po": poFile(saying("second")),
	})
	for round := range passesPerMap {
		assert.Equal(t, []string{"first", "second"}, translations(table, catfile.Key{ID: "a"}))
		assert.Equal(t, []string{"in c"}, translations(table, catfile.Key{Context: "c", ID: "a"}))
		assert.Empty(t, translations(table, catfile.Key{ID: "b"}))
		if round == 0 {
			assert.Nil(t, table.first)
		}
	}
	assert.NotNil(t, table.first)
}

func TestLanguagesNamesWhatItCannotUse(t *testing.T) {
	for name, want := range map[string]string{"app.po": "cannot tell the language", "de.toml": "use goi18n.New", "de.gotext.json": "use gotext.New"} {
		c := Of(New[Handle](Gettext(fstest.MapFS{name: poFile(saying("x"))})))
		languages, problems := c.Languages(), c.Problems()
		assert.Empty(t, languages)
		require.Len(t, problems, 1, name)
		assert.ErrorContains(t, problems[0], want)
	}
}
