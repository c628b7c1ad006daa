package library

import (
	"io/fs"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/po"
	"github.com/errlingo/errlingo/internal/catfile/validate"
	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/testkit/corpus"
	"github.com/errlingo/errlingo/locales"
)

func decodeCatalog(t *testing.T, name string) *catfile.File {
	data, err := catalogFiles.ReadFile("catalogs/" + name)
	require.NoError(t, err)
	assert.Contains(t, string(data), "Last-Translator: model-translated")
	f, problems := po.Decode(name, language.Und, data)
	require.Empty(t, problems)
	return f
}

func TestEveryShippedLanguageHasEveryEntryAndPassesTheJudge(t *testing.T) {
	names, err := fs.Glob(locales.FS(), "*.po")
	require.NoError(t, err)
	require.Len(t, embedded(), len(names))
	entries := template().messages
	require.NotEmpty(t, entries)

	for _, name := range names {
		t.Run(name, func(t *testing.T) {
			f := decodeCatalog(t, name)
			assert.Equal(t, name, f.Language.String()+path.Ext(name))
			require.Len(t, f.Messages, len(entries))
			for i, m := range f.Messages {
				require.Equal(t, entries[i].Key, m.Key)
				assert.True(t, m.IsLive(), m.ID)
				assert.Empty(t, validate.Check(f, m), m.ID)
				assert.Empty(t, validate.Doubts(f, m), m.ID)
			}
		})
	}
}

func TestTheTemplateIsSound(t *testing.T) {
	x := template()
	for _, entry := range x.messages {
		assert.Equal(t, entry.Context == kindContext, entry.Positions == nil, "the libraries of %q", entry.ID)
		if _, err := printf.Parse(entry.ID); !entry.Plain {
			assert.NoError(t, err, entry.ID)
		}
		for _, note := range entry.Notes {
			if note == takesPart {
				continue
			}
			base, err := strconv.Unquote(strings.TrimPrefix(note, comesWith))
			require.NoError(t, err, note)
			assert.Contains(t, x.entries, catfile.Key{ID: base})
		}
	}
}

func TestMsgfmtAcceptsTheCatalogs(t *testing.T) {
	msgfmt := corpus.Gettext(t, "msgfmt")
	names, err := filepath.Glob("catalogs/*.po")
	require.NoError(t, err)
	for _, name := range names {
		out, err := exec.Command(msgfmt, "-c", "-o", filepath.Join(t.TempDir(), "out.mo"), name).CombinedOutput()
		assert.NoError(t, err, name)
		assert.Empty(t, string(out), name)
	}
}

// Without a left-to-right mark on each side, '}' is laid out as '{' and --all as all--.
func TestArabicLiteralsAreMarked(t *testing.T) {
	marked := regexp.MustCompile("\u200e[ -~]+\u200e")
	literal := regexp.MustCompile("['`<{}$]|--")
	for _, m := range decodeCatalog(t, "ar.po").Messages {
		assert.NotRegexp(t, literal, marked.ReplaceAllString(m.Forms[0].Text, ""), m.ID)
	}
}
