package tables

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"slices"
	"sort"
	"strings"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/locale"
)

// Files is the Source of the locale files in a file system.
type Files struct {
	FS fs.FS
	// Decoder returns the decoder for a file, given its path in lower case, or
	// nil for a file that is none of this source's.
	Decoder func(path string) Decoder
	// Compare orders the files of one language, given their paths in lower
	// case. The first that has a message wins. The default is the order of paths.
	Compare func(a, b string) int

	paths  map[language.Tag][]string
	others []string // the files that Decoder does not take
}

// A Decoder is a catfile.Decoder that takes a string, so that it can keep parts
// of the file without another copy.
type Decoder func(path string, lang language.Tag, text string) (*catfile.File, []*catfile.Problem)

// OfBytes makes a Decoder of decode.
func OfBytes(decode catfile.Decoder) Decoder {
	return func(path string, lang language.Tag, text string) (*catfile.File, []*catfile.Problem) {
		return decode(path, lang, []byte(text))
	}
}

// Languages walks the file system. It reads only those locale files whose
// names do not tell their language.
func (s *Files) Languages() (languages []language.Tag, problems []error) {
	if s.FS == nil {
		return nil, []error{errors.New("the catalog has no file system; pass one to New")}
	}
	s.paths = map[language.Tag][]string{}
	names, problems := s.list()
	for _, name := range names {
		if s.Decoder(strings.ToLower(name)) == nil {
			s.others = append(s.others, name)
			continue
		}
		lang, err := s.languageOf(name)
		if err != nil {
			problems = append(problems, err)
			continue
		}
		if s.paths[lang] == nil {
			languages = append(languages, lang)
		}
		s.paths[lang] = append(s.paths[lang], name)
	}
	if len(languages) == 0 {
		problems = append(problems, misplaced(s.others)...)
	}
	return languages, problems
}

// list returns the files in order, but not hidden ones, which include the lock
// and swap files of editors.
func (s *Files) list() (names []string, problems []error) {
	_ = fs.WalkDir(s.FS, ".", func(name string, entry fs.DirEntry, err error) error {
		switch isHidden := name != "." && strings.HasPrefix(path.Base(name), "."); {
		case err != nil:
			problems = append(problems, err)
		case isHidden && entry.IsDir():
			return fs.SkipDir
		case !isHidden && !entry.IsDir():
			names = append(names, name)
		}
		return nil
	})
	return names, problems
}

// languageOf asks the header where the path names no language, or two as de/hr.po does.
func (s *Files) languageOf(name string) (language.Tag, error) {
	named := locale.Candidates(name)
	if len(named) == 1 {
		return named[0], nil
	}
	var stated language.Tag
	if file, _ := s.read(name, language.Und); file != nil {
		stated = file.Language
	}
	if lang := locale.Settle(named, stated); lang != language.Und {
		return lang, nil
	}
	return language.Und, &catfile.Problem{Path: name,
		Err: fmt.Errorf("cannot tell the language of this file; name it after its language, as in %s", "pt-BR"+path.Ext(name))}
}

// misplaced points out a locale file that another package would have read.
func misplaced(names []string) []error {
	for _, name := range names {
		lower := strings.ToLower(name)
		if _, ok := locale.OfFile(name); !ok {
			continue
		}
		var err error
		switch ext := path.Ext(lower); {
		case strings.HasSuffix(lower, ".gotext.json"):
			err = errors.New("this catalog does not read gotext JSON; use gotext.New")
		case ext == ".po" || ext == ".mo":
			err = errors.New("this catalog does not read gettext files; use catalog.New")
		case ext == ".toml" || ext == ".json" || ext == ".yaml" || ext == ".yml":
			err = errors.New("this catalog does not read go-i18n files; use goi18n.New")
		}
		if err != nil {
			return []error{&catfile.Problem{Path: name, Err: err}}
		}
	}
	return nil
}

// Open reads the files of lang.
func (s *Files) Open(lang language.Tag) (Content, []error) {
	return s.open(lang, s.paths[lang])
}

func (s *Files) open(lang language.Tag, names []string) (content Content, problems []error) {
	if s.Compare != nil {
		names = slices.Clone(names)
		sort.SliceStable(names, func(i, j int) bool { return s.Compare(strings.ToLower(names[i]), strings.ToLower(names[j])) < 0 })
	}
	for _, name := range names {
		file, found := s.read(name, lang)
		if file != nil {
			content.Files = append(content.Files, file)
		}
		for _, problem := range found {
			problems = append(problems, problem)
		}
	}
	return content, problems
}

func (s *Files) read(name string, lang language.Tag) (*catfile.File, []*catfile.Problem) {
	text, err := ReadFile(s.FS, name)
	if err != nil {
		return nil, []*catfile.Problem{{Path: name, Err: err}}
	}
	return s.Decoder(strings.ToLower(name))(name, lang, text)
}

// ReadFile reads a locale file, and refuses at once one that is over the limit.
func ReadFile(fsys fs.FS, name string) (string, error) {
	file, err := fsys.Open(name)
	if err != nil {
		return "", err
	}
	return readAndClose(file)
}

func readAndClose(file fs.File) (string, error) {
	defer file.Close()
	info, err := file.Stat()
	if err != nil {
		return "", err
	}
	if err := catfile.CheckSize(info.Size()); err != nil {
		return "", err
	}
	var text strings.Builder
	text.Grow(int(max(info.Size(), 0)))
	for buffer := make([]byte, 4<<10); err == nil; {
		var n int
		n, err = file.Read(buffer)
		text.Write(buffer[:n])
		if err == nil { // a pipe or a device does not tell its size
			err = catfile.CheckSize(int64(text.Len()))
		}
	}
	if err != io.EOF {
		return "", err
	}
	return text.String(), nil
}
