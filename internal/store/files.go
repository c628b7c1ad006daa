package store

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"iter"
	"path"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/locale"
	"github.com/errlingo/errlingo/internal/model"
)

// Files is the Source of the locale files in a file system.
type Files struct {
	FS fs.FS
	// Decoder returns the decoder for a file, given its path in lower case, or
	// nil for a file that is none of this source's.
	Decoder func(path string) model.Decoder
	// Compare orders the files of one language, given their paths in lower
	// case. The first that has a message wins. The default is the order of paths.
	Compare func(a, b string) int

	paths map[language.Tag][]string
}

// Languages walks the file system. It reads only those locale files whose
// names do not tell their language.
func (s *Files) Languages() (languages []language.Tag, problems []error) {
	if s.FS == nil {
		return nil, []error{errors.New("the catalog has no file system; pass one to New")}
	}
	s.paths = map[language.Tag][]string{}
	var others []string
	for name, err := range walk(s.FS) {
		switch {
		case err != nil:
			problems = append(problems, err)
		case s.Decoder(strings.ToLower(name)) == nil:
			others = append(others, name)
		default:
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
	}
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
	return language.Und, &model.Problem{Path: name,
		Err: fmt.Errorf("cannot tell the language of this file; name it after its language, as in %s", "pt-BR"+path.Ext(name))}
}

// misplaced points out a locale file that another package would have read.
func misplaced(names []string) []error {
	for _, name := range names {
		lower := strings.ToLower(name)
		var kind, pkg string
		switch ext := path.Ext(lower); {
		case strings.HasSuffix(lower, ".gotext.json"):
			kind, pkg = "gotext JSON", "gotext"
		case ext == ".po" || ext == ".mo":
			kind, pkg = "gettext", "catalog"
		case ext == ".toml" || ext == ".json" || ext == ".yaml" || ext == ".yml":
			kind, pkg = "go-i18n", "goi18n"
		}
		if _, ok := locale.OfFile(name); ok && kind != "" {
			return []error{&model.Problem{Path: name,
				Err: fmt.Errorf("this is a %s file, which this catalog does not read; use %s.New", kind, pkg)}}
		}
	}
	return nil
}

// Open reads the files of lang.
func (s *Files) Open(lang language.Tag) (content Content, problems []error) {
	names := slices.Clone(s.paths[lang])
	if s.Compare != nil {
		slices.SortStableFunc(names, func(a, b string) int { return s.Compare(strings.ToLower(a), strings.ToLower(b)) })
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

func (s *Files) read(name string, lang language.Tag) (*model.File, []*model.Problem) {
	data, err := ReadFile(s.FS, name)
	if err != nil {
		return nil, []*model.Problem{{Path: name, Err: err}}
	}
	return s.Decoder(strings.ToLower(name))(name, lang, data)
}

// ReadFile reads a locale file, and refuses at once one that is over the limit.
func ReadFile(fsys fs.FS, name string) ([]byte, error) {
	file, err := fsys.Open(name)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	info, err := file.Stat()
	if err != nil {
		return nil, err
	}
	if info.Size() <= model.MaxFileSize {
		buf := bytes.NewBuffer(make([]byte, 0, max(info.Size(), 0)+bytes.MinRead))
		if n, err := buf.ReadFrom(io.LimitReader(file, model.MaxFileSize+1)); n <= model.MaxFileSize {
			return buf.Bytes(), err
		}
	}
	return nil, fmt.Errorf("the file is over the limit of %d MiB; split it", model.MaxFileSize>>20)
}

// walk yields the files of fsys at any depth, but not hidden ones, which
// include the lock and swap files of editors.
func walk(fsys fs.FS) iter.Seq2[string, error] {
	return func(yield func(string, error) bool) {
		_ = fs.WalkDir(fsys, ".", func(name string, entry fs.DirEntry, err error) error {
			switch hidden := name != "." && strings.HasPrefix(path.Base(name), "."); {
			case hidden && entry != nil && entry.IsDir():
				return fs.SkipDir
			case hidden, err == nil && entry.IsDir():
			case !yield(name, err):
				return fs.SkipAll
			}
			return nil
		})
	}
}
