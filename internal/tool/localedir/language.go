package localedir

import (
	"slices"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/fileformat"
)

// A Language is the files of one language and file format. Mostly there is one.
// Those that hold the shipped messages come last.
type Language struct {
	Tag    language.Tag
	Format *fileformat.Format
	Files  []*File

	folder *Folder
}

// Languages returns the languages of d in a file format. If that is nil it
// returns those in every one, without the MO files that have a PO file's language.
func (d *Folder) Languages(format *fileformat.Format) (languages []*Language) {
	type identity struct {
		tag    language.Tag
		format *fileformat.Format
		home   string
	}
	index := map[identity]*Language{}
	edited := map[language.Tag]bool{}
	hasTemplate := slices.ContainsFunc(d.Files, func(f *File) bool { return f.IsTemplate })
	for _, f := range shippedLast(d.Files) {
		if f.IsTemplate || format != nil && f.Format != format || f.Language() == language.Und {
			continue
		}
		id := identity{tag: f.Language(), format: f.Format}
		if format == nil && !hasTemplate {
			id.home = f.Home() // nothing says that they belong together
		}
		if index[id] == nil {
			index[id] = &Language{Tag: id.tag, Format: f.Format, folder: d}
			languages = append(languages, index[id])
		}
		index[id].Files = append(index[id].Files, f)
		edited[id.tag] = edited[id.tag] || f.isCompilable()
	}
	return slices.DeleteFunc(languages, func(l *Language) bool { return l.Files[0].IsCompiled() && edited[l.Tag] })
}

func shippedLast(files []*File) []*File {
	var own, shipped []*File
	for _, f := range files {
		if f.HoldsShipped() {
			shipped = append(shipped, f)
		} else {
			own = append(own, f)
		}
	}
	return append(own, shipped...)
}

// learnFrom tells the entries that were written by hand, or by another tool,
// what template knows of their source.
func (l *Language) learnFrom(template *File) {
	for _, f := range l.Files {
		formats := slices.DeleteFunc(slices.Clone(f.Content().Messages), func(m *catfile.Message) bool { return m.Named })
		l.Format.Align(f.Content(), template.Content())
		for _, m := range formats {
			m.Named = false // it may be printed, although a merge would leave it alone
		}
	}
}

// trimOutput leaves an out.gotext.json, which mostly repeats the language's
// other files, only the translations that these lack.
func (l *Language) trimOutput() {
	at := slices.IndexFunc(l.Files, (*File).IsOutput)
	if at < 0 || len(l.Files) == 1 {
		return
	}
	translated := map[catfile.Key]bool{}
	for _, f := range slices.Concat(l.Files[:at], l.Files[at+1:]) {
		for _, m := range f.Content().Messages {
			translated[m.Key] = translated[m.Key] || m.IsLive()
		}
	}
	output := l.Files[at].Content()
	output.Messages = slices.DeleteFunc(output.Messages, func(m *catfile.Message) bool { return !m.IsLive() || translated[m.Key] })
}
