package catalog_test

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile/mo"
	"github.com/errlingo/errlingo/internal/locale"
	"github.com/errlingo/errlingo/internal/testkit/corpus"
	"github.com/errlingo/errlingo/internal/words"
	"github.com/errlingo/errlingo/printer"
)

var directive = regexp.MustCompile(`%[-+#0-9.]*[a-zA-Z%]`)

// samples returns a value for each verb of a source, by other means than our parser.
func samples(source string) (args []any) {
	for i, verb := range directive.FindAllString(source, -1) {
		switch verb[len(verb)-1] {
		case '%':
		case 'w':
			args = append(args, fmt.Errorf("<%d>", i))
		case 'd', 'x', 'o':
			args = append(args, 700+i)
		case 'f', 'g', 't', 'c':
			return nil // floats follow the locale; the printer's tests cover them
		default:
			args = append(args, fmt.Sprintf("<%d>", i))
		}
	}
	return args
}

// Each file is compiled by GNU msgfmt, and fmt says what its translations print.
func TestCorpusPrintsAsGettextReadsIt(t *testing.T) {
	msgfmt, ourErrorf, fmtErrorf := corpus.Gettext(t, "msgfmt"), errfmt.Errorf, fmt.Errorf
	sound, faulty := 0, 0
	for _, path := range corpus.Files(t, ".po", ".mo") {
		data, err := os.ReadFile(path)
		require.NoError(t, err)
		compiled := data
		if filepath.Ext(path) == ".po" {
			compiled, err = exec.Command(msgfmt, "-o", "-", path).Output()
			require.NoError(t, err)
		}
		gnu, _ := mo.Decode(path, language.Und, compiled)
		name := filepath.ToSlash(strings.TrimPrefix(path, corpus.Dir(t)+string(filepath.Separator)))
		lang, ok := locale.OfFile(name)
		require.True(t, ok, name)
		p := printer.New(printer.Catalog(catalog.New(fstest.MapFS{name: {Data: data}})), printer.Language(lang), printer.OnProblem(func(err error) {
			if !errors.Is(err, printer.ErrUntranslated) {
				t.Log(err)
			}
		}))

		for _, m := range gnu.Messages {
			args, translation := samples(m.ID), m.Forms[0].Text
			if m.Slots {
				args = append([]any{1}, args[min(1, len(args)):]...)
			}
			english := fmtErrorf(m.ID, args...).Error()
			if strings.Contains(english, "%!") {
				assert.NotContains(t, p.Sprint(errfmt.New(m.ID)), "%!", name)
				continue
			}
			want := fmtErrorf(translation, args...).Error()
			for _, arg := range args {
				if strings.Contains(english, fmt.Sprint(arg)) && !strings.Contains(want, fmt.Sprint(arg)) {
					want = "%!(LOST)"
				}
			}
			for _, keys := range words.Keys(english) {
				if !words.HasKeys(want, keys) {
					want = "%!(KEYS)" // the program would not understand "oui"
				}
			}
			if sound++; strings.Contains(want, "%!") {
				want, sound, faulty = english, sound-1, faulty+1
			}
			assert.Equal(t, want, p.Sprint(ourErrorf(m.ID, args...)), "%s: %q", name, m.ID)
		}
	}
	t.Logf("%d sound translations, %d faulty", sound, faulty)
	assert.Greater(t, sound, 1000)
}
