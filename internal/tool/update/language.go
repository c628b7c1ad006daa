package update

import (
	"path"
	"regexp"
	"strings"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/locale"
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

// newName returns the name of a new file for l.
func (t *target) newName(l Language) string {
	switch t.format.Name {
	case "po":
		return l.name + ".po"
	case "go-i18n": // as the English file, be that active.en.json or en.yaml
		if t.templateFile != nil {
			english := t.templateFile.Name
			i := strings.LastIndex(strings.ToLower(strings.TrimSuffix(english, path.Ext(english))), "en")
			if name := english[:max(i, 0)] + l.Tag.String() + english[i+len("en"):]; names(name, l.Tag) {
				return name
			}
		}
	}
	return t.format.Path(l.Tag)
}
