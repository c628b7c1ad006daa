package update

import (
	"cmp"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/locale"
	"github.com/errlingo/errlingo/internal/tool/localedir"
)

// A Language is a language as the user named it.
type Language struct {
	Tag  language.Tag
	name string // safe as the name of a file
}

// localeName leaves no way to name another folder. Its groups leave out a charset.
var localeName = regexp.MustCompile(`^([\w-]+)(?:\.[\w-]+)?(@\w+)?$`)

// ParseLanguage parses a name such as de, pt-BR or sr_RS@latin.
func ParseLanguage(name string) (Language, error) {
	if parts := localeName.FindStringSubmatch(name); parts != nil {
		if tag, ok := locale.Parse(name); ok && names(parts[1]+parts[2]+".po", tag) {
			return Language{tag, parts[1] + parts[2]}, nil
		}
	}
	return Language{}, errfmt.Errorf("%q is not a language; write a code such as de or pt-BR", name)
}

// names reports whether a catalog would take the file for one in lang.
func names(file string, lang language.Tag) bool {
	tag, ok := locale.OfFile(file)
	return ok && tag == lang
}

// A destination is where a language is kept.
type destination struct {
	Language
	files       []*localedir.File // none if the language is new
	shippedFile *localedir.File   // not among files; mostly nil
}

// languages returns those that are there and those to add, by name.
func (t *target) languages(added []Language) (all []destination) {
	for _, l := range t.Languages(t.format) {
		d := destination{Language: Language{l.Tag, l.Tag.String()}, files: l.Files}
		if i := slices.IndexFunc(l.Files, (*localedir.File).HoldsShipped); i >= 0 {
			d.files, d.shippedFile = l.Files[:i], l.Files[i]
		}
		all = append(all, d)
	}
	for _, l := range added {
		if !t.isTemplateLanguage(l.Tag) && !slices.ContainsFunc(all, func(d destination) bool { return d.Tag == l.Tag }) {
			all = append(all, destination{Language: l})
		}
	}
	slices.SortFunc(all, func(a, b destination) int { return cmp.Compare(a.Tag.String(), b.Tag.String()) })
	return all
}

// isTemplateLanguage reports whether a file for lang would be the template, or take its place.
func (t *target) isTemplateLanguage(lang language.Tag) bool {
	if !t.format.EnglishIsTemplate {
		return false
	}
	return lang == language.English || t.templateFile != nil && names(t.templateFile.Name, lang)
}

func (t *target) newPath(l destination) string { return filepath.Join(t.Dir, t.newName(l.Language)) }

// newName returns the name of a new file for l.
func (t *target) newName(l Language) string {
	usual := t.format.Path(l.Tag)
	switch {
	case t.format.IsGettext: // gettext itself would not find pt_BR under the name pt-BR
		return l.name + path.Ext(usual)
	case t.format.EnglishIsTemplate && t.templateFile != nil:
		return cmp.Or(namedLike(t.templateFile.Name, l.Tag), usual)
	}
	return usual
}

var englishCode = regexp.MustCompile(`(?i)en([-_][a-z]{2}\b)?`)

// namedLike returns the name of an English file with lang in the place of English,
// or "": active.en.json gives active.pt-BR.json, and en_US.yaml gives pt_BR.yaml.
func namedLike(english string, lang language.Tag) string {
	for _, span := range slices.Backward(englishCode.FindAllStringIndex(english, -1)) {
		code := lang.String()
		if strings.Contains(english[span[0]:span[1]], "_") {
			code = strings.ReplaceAll(code, "-", "_")
		}
		if name := english[:span[0]] + code + english[span[1]:]; names(name, lang) {
			return name
		}
	}
	return ""
}
