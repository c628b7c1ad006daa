package shipped

import (
	"bufio"
	"compress/flate"
	"strings"
	"sync"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/po"
)

func languages() (tags []language.Tag) {
	entries, _ := files.ReadDir(dir)
	for _, entry := range entries {
		if name, ok := strings.CutSuffix(entry.Name(), ".po"+suffix); ok {
			tags = append(tags, language.Raw.Make(name))
		}
	}
	return tags
}

// open returns the file of a language, with every message a stub.
func open(lang language.Tag) (*catfile.File, error) {
	name := lang.String() + ".po"
	stored, err := openLanguage(name)
	if err != nil {
		return nil, err
	}
	file, _ := po.DecodeLive(name, lang, stored.header())
	file.Stubs = sources()
	file.ReadStub = func(stub catfile.Stub) *catfile.Message { return po.DecodeEntry(stored.entry(stub)) }
	return file, nil
}

// A storedLanguage is inflated as far as it is needed. It is safe for concurrent use.
type storedLanguage struct {
	mu    sync.Mutex
	rest  *bufio.Reader
	parts []string
}

func openLanguage(name string) (*storedLanguage, error) {
	stored, err := files.Open(dir + "/" + name + suffix)
	if err != nil {
		return nil, err
	}
	return &storedLanguage{rest: bufio.NewReader(flate.NewReader(stored))}, nil
}

func (l *storedLanguage) header() string { return l.part(0) }

// entry returns the whole text of an entry.
func (l *storedLanguage) entry(stub catfile.Stub) string {
	source, translation := sourceOf(stub), l.part(int(stub.Line)+1)
	if !isPlural(source) { // then it was stored without its quotes
		translation = ` "` + translation + `"`
	}
	return source + translationStart + translation
}

func (l *storedLanguage) part(i int) string {
	l.mu.Lock()
	defer l.mu.Unlock()
	for len(l.parts) <= i {
		part, _ := l.rest.ReadString(partEnd[0]) // embedded, and tested
		l.parts = append(l.parts, strings.TrimSuffix(part, partEnd))
	}
	return l.parts[i]
}
