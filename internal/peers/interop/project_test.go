package interop

import (
	"io"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/po"
	"github.com/errlingo/errlingo/internal/locale"
	"github.com/errlingo/errlingo/internal/testkit/corpus"
	"github.com/errlingo/errlingo/internal/tool/convert/adapt"
	"github.com/errlingo/errlingo/internal/tool/fileformat"
)

// french holds what is awkward for the other tools.
const french = `
msgid ""
msgstr "Plural-Forms: nplurals=3; plural=n < 2 ? 0 : n % 1000000 == 0 ? 1 : 2;\n"

#. %[1]s: src (string)
#. %[2]s: dst (string)
#. %[3]d: share (int)
msgid "copy %s to %s at %d percent\n"
msgstr "%2$s vient de %1$s, à %3$d %%\n"

#. %[1]d: n (int)
msgid "%d files"
msgid_plural "%d files"
msgstr[0] "un fichier"
msgstr[1] "%d de fichiers"
msgstr[2] "%d fichiers"

msgid "%d cat"
msgid_plural "%d cats"
msgstr[0] ""
msgstr[1] ""
msgstr[2] ""

#, fuzzy
#| msgid "cant stop"
msgid "cannot stop"
msgstr "arrêt impossible"

msgid "expected '{'"
msgstr "« { » attendu"

msgid "set ${HOME} or {{.Home}}"
msgstr "définir ${HOME} ou {{.Home}}"

msgid "other"
msgstr "autre"

msgid "id"
msgstr "identifiant"

msgid "translation"
msgstr "traduction"

msgctxt "menu"
msgid "other"
msgstr "autres"

#~ msgid "gone"
#~ msgstr "parti"
`

func TestMain(m *testing.M) {
	log.SetOutput(io.Discard) // x/text logs each missing translation
	m.Run()
}

func decodePO(t *testing.T, name string, data []byte) *catfile.File {
	lang, _ := locale.OfFile(filepath.ToSlash(name))
	f, problems := po.Decode(name, lang, data)
	require.Empty(t, problems)
	return f
}

// writeProject returns a folder with f and its template in the named format.
func writeProject(t *testing.T, formatName string, f *catfile.File) string {
	format, _ := fileformat.ByName(formatName)
	template := &catfile.File{Settings: map[string]string{"Deps": "all"}}
	for _, m := range f.Messages {
		if !m.Obsolete {
			template.Messages = append(template.Messages, &catfile.Message{Key: m.Key, Plural: m.Plural, Plain: m.Plain, Args: m.Args})
		}
	}
	dir := t.TempDir()
	for name, file := range map[string]*catfile.File{format.TemplatePath: template, format.Path(f.Language): f} {
		converted, _ := adapt.To(format, file)
		converted.Path = filepath.Join(dir, name)
		data, err := format.Encode(converted)
		require.NoError(t, err)
		require.NoError(t, os.MkdirAll(filepath.Dir(converted.Path), 0o777))
		require.NoError(t, os.WriteFile(converted.Path, data, 0o666))
	}
	return dir
}

// forEachProject tests a folder made of french, and one for each PO file of the corpus.
func forEachProject(t *testing.T, format string, test func(t *testing.T, dir string)) {
	t.Run("awkward", func(t *testing.T) { test(t, writeProject(t, format, decodePO(t, "fr.po", []byte(french)))) })
	t.Run("corpus", func(t *testing.T) {
		for _, path := range corpus.Files(t, ".po") {
			name, _ := filepath.Rel(corpus.Dir(t), path)
			data, err := os.ReadFile(path)
			require.NoError(t, err)
			t.Run(name, func(t *testing.T) { test(t, writeProject(t, format, decodePO(t, name, data))) })
		}
	})
}

func run(t *testing.T, name string, args ...string) string {
	var stderr strings.Builder
	cmd := exec.Command(name, args...)
	cmd.Stderr = &stderr
	out, err := cmd.Output()
	require.NoError(t, err, stderr.String())
	return string(out)
}
