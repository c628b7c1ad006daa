package tables

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/locale"
	"github.com/errlingo/errlingo/internal/smallsort"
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

	paths map[language.Tag][]string
}

// A Decoder is a model.Decoder that takes a string, so that it can keep parts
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
	var others []string
	walk(s.FS, ".", func(name string, err error) {
		switch {
		case err != nil:
			problems = append(problems, err)
		case s.Decoder(strings.ToLower(name)) == nil:
			others = append(others, name)
		default:
			lang, err := s.languageOf(name)
			if err != nil {
				problems = append(problems, err)
				return
			}
			if s.paths[lang] == nil {
				languages = append(languages, lang)
			}
			s.paths[lang] = append(s.paths[lang], name)
		}
	})
	if len(languages) == 0 {
		problems = append(problems, misplaced(others)...)
	}
	return languages, problems
}

func (s *Files) languageOf(name string) (language.Tag, error) {
	if lang, ok := locale.OfFile(name); ok {
		return lang, nil
	}
	if file, _ := s.read(name, language.Und); file != nil && file.Language != language.Und {
		return file.Language, nil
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
func (s *Files) Open(lang language.Tag) (content Content, problems []error) {
	names := slices.Clone(s.paths[lang])
	if s.Compare != nil {
		smallsort.Stable(names, func(a, b string) bool { return s.Compare(strings.ToLower(a), strings.ToLower(b)) < 0 })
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
	// io.Copy would link every way in which package os can copy a file.
	for buf := make([]byte, 8<<10); err == nil; {
		var n int
		n, err = file.Read(buf)
		text.Write(buf[:n])
		if tooLarge := catfile.CheckSize(int64(text.Len())); tooLarge != nil {
			return "", tooLarge
		}
	}
	if err != io.EOF {
		return "", err
	}
	return text.String(), nil
}

// walk yields the files below dir in order, but not hidden ones, which include
// the lock and swap files of editors. fs.WalkDir would link a sort of its own.
func walk(fsys fs.FS, dir string, yield func(name string, err error)) {
	entries, err := readDir(fsys, dir)
	if err != nil {
		yield(dir, err)
	}
	smallsort.Stable(entries, func(a, b fs.DirEntry) bool { return a.Name() < b.Name() })
	for _, entry := range entries {
		switch name := path.Join(dir, entry.Name()); {
		case strings.HasPrefix(entry.Name(), "."):
		case entry.IsDir():
			walk(fsys, name, yield)
		default:
			yield(name, nil)
		}
	}
}

func readDir(fsys fs.FS, dir string) ([]fs.DirEntry, error) {
	if lister, ok := fsys.(fs.ReadDirFS); ok {
		return lister.ReadDir(dir)
	}
	file, err := fsys.Open(dir)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	if lister, ok := file.(fs.ReadDirFile); ok {
		return lister.ReadDir(-1)
	}
	return nil, &fs.PathError{Op: "readdir", Path: dir, Err: fs.ErrInvalid}
}
