package locales_test

import (
	"bytes"
	"flag"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/po"
	"github.com/errlingo/errlingo/internal/catfile/validate"
	"github.com/errlingo/errlingo/internal/translate/shipped"
	"github.com/errlingo/errlingo/locales"
)

var update = flag.Bool("update", false, "rewrite the packed files")

var languages = strings.Fields("ar de es fr it ja ko nl pl pt-BR ru tr uk zh-Hans zh-Hant")

func read(t *testing.T, name string) *catfile.File {
	data, err := os.ReadFile(name)
	require.NoError(t, err)
	file, problems := po.Decode(name, language.Und, data)
	require.Empty(t, problems)
	return file
}

var idleHeaders = regexp.MustCompile(`(Project-Id-Version|PO-Revision-Date|Last-Translator|Language-Team|MIME-Version|Content-Transfer-Encoding): .*?\\n`)

// stripped returns a file without what the run time does not need.
func stripped(t *testing.T, name string) []byte {
	file := read(t, name)
	for _, m := range file.Messages {
		m.Notes, m.Comments, m.Native = nil, nil, nil
	}
	data := bytes.ReplaceAll(po.Encode(file), []byte("\"\n\""), nil) // unwrapped
	data = idleHeaders.ReplaceAll(data, nil)
	return data[bytes.Index(data, []byte("msgid")):]
}

func TestPackedFilesAreCurrent(t *testing.T) {
	names, err := filepath.Glob("*.po*")
	require.NoError(t, err)
	for _, name := range names {
		want := stripped(t, name)
		if !*update {
			got, _ := fs.ReadFile(locales.FS(), name)
			require.True(t, bytes.Equal(got, want), "the packed %s is out of date; run go generate ./locales", name)
			continue
		}
		path, stored := shipped.Pack(name, string(want))
		require.NoError(t, os.WriteFile(filepath.Join("../internal/translate/shipped", path), stored, 0o666))
	}
	if !*update {
		served, err := fs.Glob(locales.FS(), "*")
		require.NoError(t, err)
		assert.Equal(t, names, served)
	}
}

func TestEveryLanguageIsCompleteAndSound(t *testing.T) {
	template := read(t, "messages.pot")
	for _, lang := range languages {
		data, err := os.ReadFile(lang + ".po")
		require.NoError(t, err)
		assert.Contains(t, string(data[:500]), "Model-translated", lang)

		file := read(t, lang+".po")
		require.Len(t, file.Messages, len(template.Messages), lang)
		for i, m := range file.Messages {
			assert.Equal(t, template.Messages[i].Key, m.Key, lang)
			assert.Equal(t, template.Messages[i].Args, m.Args, "%s: %s", lang, m.ID)
			assert.True(t, m.IsLive(), "%s: %s", lang, m.ID)
			assert.Empty(t, validate.Check(file, m), "%s: %s", lang, m.ID)
		}
	}
}
