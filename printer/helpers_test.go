package printer_test

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"testing/fstest"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/printer"
)

// poFile writes entries of the form "source => translation", with " | " between
// plural forms. A source that starts with "N! " has an error as argument N.
func poFile(entries ...string) *fstest.MapFile {
	var b strings.Builder
	for _, entry := range entries {
		if len(entry) > 3 && entry[1:3] == "! " {
			fmt.Fprintf(&b, "#. %%[%c]v: err (error), a wrapped error\n", entry[0])
			entry = entry[3:]
		}
		source, translation, _ := strings.Cut(entry, " => ")
		one, other, isPlural := strings.Cut(source, " | ")
		fmt.Fprintf(&b, "msgid %s\n", quote(one))
		if !isPlural {
			fmt.Fprintf(&b, "msgstr %s\n\n", quote(translation))
			continue
		}
		fmt.Fprintf(&b, "msgid_plural %s\n", quote(other))
		for i, form := range strings.Split(translation, " | ") {
			fmt.Fprintf(&b, "msgstr[%d] %s\n", i, quote(form))
		}
		b.WriteString("\n")
	}
	return &fstest.MapFile{Data: []byte(b.String())}
}

// quote leaves directional marks as they are, since PO has no \u escapes.
func quote(s string) string {
	return unicodeEscape.ReplaceAllStringFunc(strconv.QuoteToGraphic(s), func(escape string) string {
		mark, _ := strconv.Unquote(`"` + escape + `"`)
		return mark
	})
}

var unicodeEscape = regexp.MustCompile(`\\u[0-9a-f]{4}`)

func withHeader(pluralForms string, file *fstest.MapFile) *fstest.MapFile {
	return &fstest.MapFile{Data: append(fmt.Appendf(nil, "msgid \"\"\nmsgstr \"Plural-Forms: %s\\n\"\n\n", pluralForms), file.Data...)}
}

func speaking(lang string, entries ...string) printer.Option {
	files, tag := fstest.MapFS{lang + ".po": poFile(entries...)}, language.MustParse(lang)
	return func(p *printer.Printer) {
		printer.Catalog(catalog.New(files))(p)
		printer.Language(tag)(p)
	}
}

func collect(problems *[]string) printer.Option {
	return printer.OnProblem(func(err error) { *problems = append(*problems, err.Error()) })
}

// custom is an error type with a FormatError method.
type custom struct {
	format string
	args   []any
	next   error
}

func (e *custom) Error() string                 { return fmt.Sprint(e) }
func (e *custom) Unwrap() error                 { return e.next }
func (e *custom) Format(s fmt.State, verb rune) { errfmt.FormatError(e, s, verb) }
func (e *custom) FormatError(p errfmt.Printer) error {
	p.Printf(e.format, e.args...)
	if p.Detail() {
		p.Printf("tried %d times", errfmt.Count(3))
	}
	return e.next
}

// foreign is an error type of a package that knows nothing of us.
type foreign struct {
	text string
	err  error
}

func (e *foreign) Error() string { return e.text }
func (e *foreign) Unwrap() error { return e.err }

// uncomparable panics when it is compared or used as a key.
type uncomparable []string

func (e uncomparable) Error() string { return strings.Join(e, " ") }
