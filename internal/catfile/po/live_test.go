package po

import (
	"fmt"
	"os"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/testkit/corpus"
)

// withStubsRead returns f with all its messages, in the order of their lines.
func withStubsRead(f *catfile.File) *catfile.File {
	for _, stub := range f.Stubs {
		f.Messages = append(f.Messages, f.ReadStub(stub))
	}
	slices.SortStableFunc(f.Messages, func(a, b *catfile.Message) int { return a.Line - b.Line })
	return f
}

// printed returns what printing needs of the messages that are not obsolete.
func printed(f *catfile.File) (all []catfile.Message) {
	for _, m := range f.Messages {
		if !m.Obsolete {
			all = append(all, catfile.Message{Key: m.Key, Plural: m.Plural, Forms: m.Forms, Fuzzy: m.Fuzzy, Plain: m.Plain, Args: m.Args, Line: m.Line})
		}
	}
	return all
}

func TestDecodeLive(t *testing.T) {
	f, problems := DecodeLive("x.po", language.Und, sample)
	require.Empty(t, problems)
	require.NotEmpty(t, f.Stubs)
	assert.Equal(t, printed(mustDecode(t, sample)), printed(withStubsRead(f)))
}

func FuzzDecodeLive(f *testing.F) {
	f.Add([]byte(sample))
	f.Add([]byte("msgid\"a\"msgstr\"b\"#c\r\n<<<<<<<\n\n>>>>>>>\n#~ msgid \"\\1\"\n#~ msgstr \"\""))
	f.Fuzz(func(t *testing.T, data []byte) {
		file, problems := Decode("de.po", language.German, data)
		live, liveProblems := DecodeLive("de.po", language.German, string(data))
		require.Equal(t, problems, liveProblems)
		require.Equal(t, file == nil, live == nil)
		if file != nil {
			require.ElementsMatch(t, printed(file), printed(withStubsRead(live)))
		}
	})
}

func TestCorpusReadsLiveAsInFull(t *testing.T) {
	for _, path := range corpus.Files(t, ".po") {
		data, err := os.ReadFile(path)
		require.NoError(t, err)
		live, _ := DecodeLive(path, language.Und, string(data))
		assert.Equal(t, printed(mustDecode(t, string(data))), printed(withStubsRead(live)), path)
	}
}

func typicalFile(entries int) []byte {
	data := []byte(germanHeader)
	for i := range entries {
		data = fmt.Appendf(data, `
#. %%[1]q: path (string)
#. %%[2]w: err (error), a wrapped error
#: internal/profile/load.go:%[1]d
#, go-format
msgid "cannot load profile %[1]d from %%q: %%w"
msgstr "Profil %[1]d lässt sich nicht aus %%q laden: %%w"
`, i)
	}
	return data
}

func TestDecodeLiveAllocatesLittle(t *testing.T) {
	data := typicalFile(2000)
	assert.Less(t, testing.AllocsPerRun(3, func() { DecodeLive("de.po", language.German, string(data)) }), 100.0)
}

func BenchmarkDecode(b *testing.B) {
	for _, entries := range []int{2000, 20000} {
		data := typicalFile(entries)
		run := func(name string, work func()) {
			b.Run(fmt.Sprintf("%s/%d", name, entries), func(b *testing.B) {
				for b.Loop() {
					work()
				}
			})
		}
		run("live", func() { DecodeLive("de.po", language.German, string(data)) })
		run("all", func() { Decode("de.po", language.German, data) })
		run("and encode", func() { Encode(mustDecode(b, string(data))) })
	}
}
