package mo

import (
	"bytes"
	"encoding/binary"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/po"
	"github.com/errlingo/errlingo/internal/testkit/corpus"
)

const sample = `msgid ""
msgstr ""
"Language: de\n"
"Content-Type: text/plain; charset=UTF-8\n"
"Plural-Forms: nplurals=2; plural=n>1;\n"

msgid "open"
msgstr "öffnen"

msgctxt "state"
msgid "open"
msgstr "offen"

msgid "%d file"
msgid_plural "%d files"
msgstr[0] "eine Datei"
msgstr[1] "%d Dateien"

#, fuzzy
msgid "fuzzy"
msgstr "unscharf"

msgid "new"
msgstr ""

#~ msgid "gone"
#~ msgstr "weg"
`

func run(t *testing.T, input []byte, program string, args ...string) []byte {
	t.Helper()
	cmd := exec.Command(corpus.Gettext(t, program), args...)
	cmd.Stdin = bytes.NewReader(input)
	out, err := cmd.Output()
	require.NoError(t, err)
	return out
}

func read(t testing.TB, decode catfile.Decoder, data []byte) *catfile.File {
	t.Helper()
	f, problems := decode("x", language.Und, data)
	require.Empty(t, problems)
	return f
}

// live returns what an MO file keeps of f.
func live(f *catfile.File) map[catfile.Key]catfile.Message {
	all := map[catfile.Key]catfile.Message{}
	for _, m := range f.Messages {
		if m.IsLive() {
			all[m.Key] = catfile.Message{Plural: m.Plural, Forms: m.Forms, Slots: m.Slots}
		}
	}
	return all
}

func TestReadsWhatMsgfmtWrites(t *testing.T) {
	want := live(read(t, po.Decode, []byte(sample)))
	require.Len(t, want, 3)
	for _, order := range []string{"big", "little"} {
		for _, charset := range []string{"UTF-8", "ISO-8859-1"} {
			source := run(t, []byte(sample), "msgconv", "-t", charset)
			f := read(t, Decode, run(t, source, "msgfmt", "--endianness="+order, "-o", "-", "-"))
			assert.Equal(t, want, live(f))
			assert.Equal(t, language.German, f.Language)
			assert.Equal(t, "nplurals=2; plural=n>1;", f.Rule.String())
		}
	}
}

func TestGettextReadsWhatWeWrite(t *testing.T) {
	dir := t.TempDir()
	require.NoError(t, os.MkdirAll(filepath.Join(dir, "de", "LC_MESSAGES"), 0o777))
	require.NoError(t, os.WriteFile(filepath.Join(dir, "de", "LC_MESSAGES", "app.mo"), Encode(read(t, po.Decode, []byte(sample))), 0o666))
	t.Setenv("TEXTDOMAINDIR", dir)
	t.Setenv("TEXTDOMAIN", "app")
	t.Setenv("LC_ALL", "C.UTF-8")
	t.Setenv("LANGUAGE", "de")
	assert.Equal(t, "öffnen", string(run(t, nil, "gettext", "open")))
	assert.Equal(t, "offen", string(run(t, nil, "gettext", "--context=state", "open")))
	assert.Equal(t, "fuzzy", string(run(t, nil, "gettext", "fuzzy")))
	assert.Equal(t, "eine Datei", string(run(t, nil, "ngettext", "%d file", "%d files", "0")))
	assert.Equal(t, "%d Dateien", string(run(t, nil, "ngettext", "%d file", "%d files", "2")))
}

func TestCorpusReadsAsInGettext(t *testing.T) {
	for _, path := range corpus.Files(t, ".po", ".mo") {
		data, err := os.ReadFile(path)
		require.NoError(t, err)
		var ours, gnu *catfile.File
		if filepath.Ext(path) == ".po" {
			ours, gnu = read(t, po.Decode, data), read(t, Decode, run(t, data, "msgfmt", "-o", "-", "-"))
		} else {
			ours, gnu = read(t, Decode, data), read(t, po.Decode, run(t, data, "msgunfmt"))
		}
		require.NotEmpty(t, live(ours), path)
		assert.Equal(t, live(gnu), live(ours), path)
		assert.Equal(t, gnu.Rule.String(), ours.Rule.String(), path)
		assert.Equal(t, live(ours), live(read(t, po.Decode, run(t, Encode(ours), "msgunfmt"))), path)
	}
}

func TestEncodeLeavesOutWhatItCannotHold(t *testing.T) {
	f := &catfile.File{}
	for _, pair := range [][2]string{{"a", "first"}, {"a", "second"}, {"", "x"}, {"a\x00b", "x"}, {"a\x04b", "x"}, {"b", "x\x00y"}} {
		f.Messages = append(f.Messages, &catfile.Message{Key: catfile.Key{ID: pair[0]}, Forms: []catfile.Form{{Text: pair[1]}}})
	}
	assert.Equal(t, f.Messages[:1], read(t, Decode, Encode(f)).Messages)
}

func TestDamagedFiles(t *testing.T) {
	sound := Encode(read(t, po.Decode, []byte(sample)))
	with := func(at int, n uint32) []byte {
		data := bytes.Clone(sound)
		binary.LittleEndian.PutUint32(data[at:], n)
		return data
	}
	overlapping := layOut(make([]pair, 1000))
	for row := range 2000 {
		binary.LittleEndian.PutUint64(overlapping[prefixSize+row*rowSize:], uint64(len(overlapping)))
	}
	for _, c := range []struct {
		data []byte
		left int
		want string
	}{
		{nil, 0, "not an MO file"},
		{[]byte(sample), 0, "not an MO file"},
		{with(4, 2<<16), 0, "revision 2"},
		{with(8, 1<<32-1), 0, "past its end"},
		{with(16, 1<<32-4), 0, "past its end"},
		{overlapping, 0, "overlap"},
		{append(bytes.Clone(sound), make([]byte, catfile.MaxFileSize)...), 0, "64 MiB"},
		{with(prefixSize+rowSize, 1<<32-1), 2, "before 1 of its messages"},
		{sound[:len(sound)-3], 2, "before 1 of its messages"},
		{bytes.Replace(sound, []byte("offen"), []byte("of\xffen"), 1), 2, `"open" has bytes`},
		{layOut([]pair{{"a\x00b", strings.Repeat("\x00", 200), ""}, {"c", "d", ""}}), 1, "too many plural forms"},
		{layOut([]pair{{"", "Content-Type: text/plain; charset=KOI8-R\n", ""}, {"no", "\xce\xc5\xd4", ""}}), 0, "msgconv"},
	} {
		f, problems := Decode("de.mo", language.German, c.data)
		require.Len(t, problems, 1, c.want)
		assert.ErrorContains(t, problems[0], c.want)
		if c.left == 0 {
			assert.Nil(t, f, c.want)
		} else {
			assert.Len(t, f.Messages, c.left, c.want)
		}
	}
}

func FuzzDecode(f *testing.F) {
	f.Add(Encode(read(f, po.Decode, []byte(sample))))
	f.Fuzz(func(t *testing.T, data []byte) {
		file, problems := Decode("de.mo", language.German, data)
		if file == nil {
			require.NotEmpty(t, problems)
			return
		}
		again, _ := Decode("de.mo", language.German, Encode(file))
		require.NotNil(t, again)
		had := live(file)
		for key := range live(again) {
			require.Contains(t, had, key)
		}
	})
}
