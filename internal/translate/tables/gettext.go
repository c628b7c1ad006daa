package tables

import (
	"io/fs"
	"path"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/mo"
	"github.com/errlingo/errlingo/internal/catfile/po"
)

// Gettext returns the Source of the PO and MO files in fsys.
func Gettext(fsys fs.FS) Source {
	return gettext{&Files{FS: fsys, Decoder: gettextDecoder, Compare: searchOrder}}
}

type gettext struct{ *Files }

func gettextDecoder(name string) Decoder {
	switch {
	case path.Ext(name) == ".po":
		return po.DecodeLive
	case isCompiled(name):
		return OfBytes(mo.Decode)
	}
	return nil
}

func isCompiled(name string) bool {
	ext := strings.ToLower(path.Ext(name))
	return ext == ".mo" || ext == ".gmo"
}

// searchOrder puts PO files before MO files. After both come the dependencies'
// messages, and last the shipped ones.
func searchOrder(a, b string) int {
	rank := func(name string) int {
		switch {
		case catfile.HoldsShipped(name):
			return 3
		case catfile.HoldsDependencies(name):
			return 2
		case isCompiled(name):
			return 1
		}
		return 0
	}
	return rank(a) - rank(b)
}

func (s gettext) Open(lang language.Tag) (Content, []error) {
	all := s.paths[lang]
	names := slices.DeleteFunc(slices.Clone(all), func(name string) bool {
		source := strings.TrimSuffix(name, path.Ext(name)) + ".po"
		return isCompiled(name) && slices.ContainsFunc(all, func(other string) bool { return strings.EqualFold(other, source) })
	})
	content, problems := s.open(lang, names)
	// The dependencies' files lack the untranslated formats, which the matcher must know too.
	if at := slices.IndexFunc(names, catfile.HoldsDependencies); at >= 0 {
		if template := s.decodeTemplate(path.Join(path.Dir(names[at]), "messages.pot")); template != nil {
			content.Files = append(content.Files, template)
		}
	}
	for _, file := range content.Files {
		if isCompiled(file.Path) {
			s.completeFromTemplates(file)
		}
	}
	return content, problems
}

// completeFromTemplates gives an MO file what its PO file had and the templates
// above it still have: what the arguments are, and the untranslated messages.
func (s gettext) completeFromTemplates(file *catfile.File) {
	translated := map[catfile.Key]*catfile.Message{}
	for _, m := range file.Messages {
		translated[m.Key] = m
	}
	for _, name := range s.others {
		dir := path.Dir(name)
		isAbove := dir == "." || strings.HasPrefix(file.Path, dir+"/")
		if !isAbove || !strings.EqualFold(path.Ext(name), ".pot") {
			continue
		}
		for _, known := range s.readTemplate(name) {
			switch m := translated[known.Key]; {
			case m == nil:
				known.Forms = nil
				file.Messages = append(file.Messages, known)
			case m.Args == nil: // an MO file that our tool wrote has them itself
				m.Args, m.Plain, m.Module = known.Args, known.Plain, known.Module
			}
		}
	}
}

// decodeTemplate leaves the faults of a template to check, since they cost no translation.
func (s gettext) decodeTemplate(name string) *catfile.File {
	text, _ := ReadFile(s.FS, name)
	template, _ := po.DecodeLive(name, language.Und, text)
	return template
}

func (s gettext) readTemplate(name string) []*catfile.Message {
	template := s.decodeTemplate(name)
	if template == nil {
		return nil
	}
	messages := template.Messages
	for _, stub := range template.Stubs {
		messages = append(messages, template.ReadStub(stub))
	}
	return messages
}
