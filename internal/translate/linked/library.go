package linked

import (
	"compress/flate"
	"io"
	"iter"
	"strconv"
	"strings"
	"sync"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/po"
	"github.com/errlingo/errlingo/internal/plural"
	"github.com/errlingo/errlingo/internal/translate/tables"
)

// A Library is the packed translations of one library. It is a row of sections,
// each after a line with its name and its length in bytes:
//
//	yaml 5210
//	...a PO template, as it is, so that its English can be searched...
//	ar 2304
//	...the Arabic texts, compressed...
//
// The first is named for the library. Each of the others is a language, whose
// texts are in the order of [Sources], with a Separator between them.
type Library string

// Separator stands between the texts of a language.
const Separator = "\x00"

// Sections yields the name and the content of each section of l.
func (l Library) Sections() iter.Seq2[string, string] {
	return func(yield func(name, content string) bool) {
		for rest := string(l); rest != ""; {
			head, body, _ := strings.Cut(rest, "\n")
			name, length, _ := strings.Cut(head, " ")
			n, _ := strconv.Atoi(length) // generated, and tested
			if !yield(name, body[:n]) {
				return
			}
			rest = body[n:]
		}
	}
}

// Sources returns the entries of a template as stubs, whose Offset is their
// number, and a function that decodes one.
func Sources(template string) ([]catfile.Stub, func(number int) *catfile.Message) {
	file, _ := po.DecodeLive("", language.Und, template)
	decoded, undecoded := file.Messages, file.Stubs
	stubs := make([]catfile.Stub, 0, len(decoded)+len(undecoded))
	for _, m := range decoded {
		stubs = append(stubs, catfile.Stub{ID: m.ID, Offset: int32(len(stubs))})
	}
	for _, stub := range undecoded {
		stubs = append(stubs, catfile.Stub{ID: stub.ID, Offset: int32(len(stubs))})
	}
	return stubs, func(number int) *catfile.Message {
		if number < len(decoded) {
			return decoded[number]
		}
		return file.ReadStub(undecoded[number-len(decoded)])
	}
}

// Open returns the messages of l in lang, all as stubs. The texts are inflated
// when the first stub is read, so a library that has not failed costs little.
func (l Library) Open(lang language.Tag) *catfile.File {
	var library, template, compressed string
	for name, content := range l.Sections() {
		if library == "" {
			library, template = name, content
		} else if name == lang.String() {
			compressed = content
		}
	}
	texts := sync.OnceValue(func() []string {
		data, _ := io.ReadAll(flate.NewReader(strings.NewReader(compressed)))
		return strings.Split(string(data), Separator)
	})
	stubs, sourceOf := Sources(template)
	file := &catfile.File{Path: "libraries/" + library, Language: lang, Rule: plural.For(lang)}
	file.Stubs = stubs
	file.ReadStub = func(stub catfile.Stub) *catfile.Message {
		m := *sourceOf(int(stub.Offset))
		m.Module = library
		m.Forms = []catfile.Form{{Text: texts()[stub.Offset]}}
		return &m
	}
	return file
}

// A source is some libraries. They all have the same languages.
type source []Library

func (s source) Languages() (languages []language.Tag, _ []error) {
	var names []string
	for name := range s[0].Sections() {
		names = append(names, name)
	}
	for _, name := range names[1:] {
		languages = append(languages, language.Raw.Make(name))
	}
	return languages, nil
}

func (s source) Open(lang language.Tag) (content tables.Content, _ []error) {
	for _, l := range s {
		content.Files = append(content.Files, l.Open(lang))
	}
	return content, nil
}
