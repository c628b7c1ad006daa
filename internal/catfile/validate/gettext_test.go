package validate_test

import (
	"cmp"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/po"
	"github.com/errlingo/errlingo/internal/catfile/validate"
	"github.com/errlingo/errlingo/internal/plural"
	"github.com/errlingo/errlingo/internal/testkit/corpus"
)

const root = "../../.."

var polishHeader = fmt.Sprintf("msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\nPlural-Forms: %s\\n\"\n\n", plural.For(language.Polish))

// msgfmt checks a PO file as Poedit does when it saves one.
func msgfmt(t *testing.T, text string) (complaints string, ok bool) {
	cmd := exec.Command(corpus.Gettext(t, "msgfmt"), "-c", "-o", filepath.Join(t.TempDir(), "out.mo"), "-")
	cmd.Stdin, cmd.Env = strings.NewReader(text), append(cmd.Environ(), "LC_ALL=C")
	output, err := cmd.CombinedOutput()
	return string(output), err == nil
}

func flagged(source, translation string) string {
	return fmt.Sprintf("#, go-format\nmsgctxt %[2]q\nmsgid %[1]q\nmsgstr %[2]q\n\n", source, translation)
}

func TestFitsGoFormatAsMsgfmtDoes(t *testing.T) {
	if _, ok := msgfmt(t, polishHeader+flagged("%d", "none")); ok {
		t.Skip("msgfmt checks Go formats from 0.25 on")
	}
	formats := strings.Split("%v|%T|%t|%c|%U|%s|%q|%e|%f|%.1f|%G|%O|%d|%-5d|%o|%b|%x|%X|%p|%w|%%|% s|%s %[1]q|%d %[1]x|"+
		"%d %s|%s %d|%[2]s %[1]d|%[2]s %d|%*d|%[1]*[2]d|%[2]d|%.*f|%s: %w|%[2]w %[1]s", "|")
	text := polishHeader
	fits := map[int]bool{} // by the line of the msgstr
	for _, source := range formats {
		for _, translation := range append(formats, "none", "5%", "%1$s") {
			text += flagged(source, translation)
			m := &catfile.Message{Key: catfile.Key{ID: source}, Forms: []catfile.Form{{Text: translation}}}
			fits[strings.Count(text, "\n")-1] = validate.FitsGoFormat(m)
		}
	}
	complaints, _ := msgfmt(t, text)
	lines := strings.Split(text, "\n")
	for line, want := range fits {
		isRefused := strings.Contains(complaints, fmt.Sprintf(">:%d: ", line))
		assert.Equal(t, !isRefused, want, "%s %s", lines[line-2], lines[line-1])
	}
}

func assertGettextTakes(t *testing.T, name, text string) {
	complaints, ok := msgfmt(t, text)
	assert.True(t, ok, "%s:\n%s", name, complaints)
}

func TestGettextTakesEveryFileOfOurs(t *testing.T) {
	found := 0
	require.NoError(t, filepath.WalkDir(root, func(path string, d fs.DirEntry, err error) error {
		// What is packed is cut down to what the run time reads.
		if err != nil || d.IsDir() && slices.Contains([]string{".git", "testdata", "packed"}, d.Name()) {
			return cmp.Or(err, fs.SkipDir)
		}
		if extension := filepath.Ext(path); extension != ".po" && extension != ".pot" {
			return nil
		}
		data, err := os.ReadFile(path)
		assertGettextTakes(t, path, string(data))
		found++
		return err
	}))
	assert.Greater(t, found, 30)
}

// The guide's examples are in Polish.
func TestWhatTheGuideRecommendsPassesUsAndGettext(t *testing.T) {
	guide, err := os.ReadFile(filepath.Join(root, "docs", "translators.md"))
	require.NoError(t, err)
	examples := regexp.MustCompile("(?s)```po\r?\n(.*?)```").FindAllStringSubmatch(string(guide), -1)
	require.NotEmpty(t, examples)
	for _, example := range examples {
		text := polishHeader + example[1]
		file, problems := po.Decode("pl.po", language.Polish, []byte(text))
		require.Empty(t, problems)
		for _, m := range file.Messages {
			assert.Empty(t, append(validate.Check(file, m), validate.Doubts(file, m)...), m.ID)
			// An update brings in the template's flag.
			isFlagged := validate.FitsGoFormat(&catfile.Message{Key: m.Key, Plural: m.Plural})
			assert.Equal(t, isFlagged, validate.FitsGoFormat(m), m.ID)
		}
		assertGettextTakes(t, "pl.po", text)
	}
}
