package goi18n

import (
	"maps"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/locale"
	"github.com/errlingo/errlingo/internal/plural"
)

// The line "errlingo: KIND" marks a description as ours.
const (
	marker       = "errlingo"
	formatKind   = "Go format"
	plainKind    = "plain text"
	settingsKind = "settings" // no message
)

const (
	argSeparator    = " | "
	wrappedMark     = argSeparator + "wrapped"
	constantMark    = argSeparator + "fixed text"
	maxArgs         = 1000
	ruleSetting     = "Plural-Forms" // of the PO file that was converted, for the way back
	languageSetting = "Language"     // of a file whose name does not tell it
)

// A description has one "label: value" a line. Any other line is a comment.
type description struct {
	message  *catfile.Message
	file     *catfile.File
	kind     string
	withheld wordings // a fuzzy or obsolete translation
}

func (d *description) read(text string) {
	if text == "" {
		return
	}
	lines := strings.Split(strings.TrimSuffix(text, "\n"), "\n")
	for i, line := range lines { // a copy from a web page has other spaces
		if plain := strings.TrimSpace(strings.ReplaceAll(line, "\u00a0", " ")); strings.HasPrefix(plain, marker+": ") {
			lines[i] = plain
		}
	}
	isOurs := slices.ContainsFunc(lines, func(line string) bool { return strings.HasPrefix(line, marker+": ") })
	for _, line := range lines {
		if !isOurs || !d.readLine(line) {
			d.message.Comments = append(d.message.Comments, line)
		}
	}
}

func (d *description) readLine(line string) bool {
	label, value, ok := strings.Cut(line, ": ")
	if !ok {
		return false
	}
	if unquoted, err := strconv.Unquote(value); err == nil && value[0] == '"' {
		value = unquoted
	}
	m := d.message
	if text := textField(m, label); text != nil {
		*text = value
		return true
	}
	if list := listField(m, label); list != nil {
		*list = append(*list, value)
		return true
	}
	switch label, detail, _ := strings.Cut(label, " "); label {
	case marker:
		d.kind, m.Plain = value, value == plainKind
	case "state":
		m.Fuzzy, m.Obsolete = strings.Contains(value, "fuzzy"), strings.Contains(value, "obsolete")
		return m.Fuzzy || m.Obsolete
	case "unused":
		category, ok := plural.ParseCategory(detail)
		if ok {
			d.withheld[category] = value
		}
		return ok
	case "argument":
		arg := d.arg(detail)
		if arg != nil {
			readArg(arg, value)
		}
		return arg != nil
	case "words":
		arg := d.arg(detail)
		if arg != nil {
			arg.Words = value
		}
		return arg != nil
	case "setting":
		d.readSetting(detail, value)
	default:
		return false
	}
	return true
}

func textField(m *catfile.Message, label string) *string {
	switch label {
	case "id":
		return &m.ID
	case "context":
		return &m.Context
	case "plural":
		return &m.Plural
	case "module":
		return &m.Module
	case "previous":
		return &m.Previous
	case "previous plural":
		return &m.PreviousPlural
	}
	return nil
}

func listField(m *catfile.Message, label string) *[]string {
	switch label {
	case "note":
		return &m.Notes
	case "source":
		return &m.Positions
	case "flag":
		return &m.Flags
	case "comment":
		return &m.Comments
	}
	return nil
}

// arg returns the argument that has a number, from 1, or nil if that is no number.
func (d *description) arg(number string) *catfile.Arg {
	n, err := strconv.Atoi(number)
	if err != nil || n < 1 || n > maxArgs {
		return nil
	}
	m := d.message
	m.Args = append(m.Args, make([]catfile.Arg, max(n-len(m.Args), 0))...)
	return &m.Args[n-1]
}

// readArg reads a value such as "err | error | wrapped".
func readArg(arg *catfile.Arg, value string) {
	value, arg.Constant = strings.CutSuffix(value, constantMark)
	value, arg.Wrapped = strings.CutSuffix(value, wrappedMark)
	arg.Expr, arg.Type = value, ""
	if i := strings.LastIndex(value, argSeparator); i >= 0 {
		arg.Expr, arg.Type = value[:i], value[i+len(argSeparator):]
	}
}

func (d *description) readSetting(name, value string) {
	switch f := d.file; {
	case name == ruleSetting:
		if rule, err := plural.Parse(value); err == nil {
			f.Rule = rule
		}
	case name == languageSetting: // see statedLanguage
	case f.Language != language.Und: // "goi18n merge" has copied it from the template
	case f.Settings == nil:
		f.Settings = map[string]string{name: value}
	default:
		f.Settings[name] = value
	}
}

type lines []string

func (l *lines) add(label string, values ...string) {
	for _, value := range values {
		if value == "" || value[0] == '"' || strings.TrimSpace(value) != value || !isPrintable(value) {
			value = strconv.Quote(value)
		}
		*l = append(*l, label+": "+value)
	}
}

func (l *lines) addArg(number string, arg catfile.Arg) {
	if arg == (catfile.Arg{}) {
		return
	}
	value := arg.Expr + argSeparator + arg.Type
	if arg.Wrapped {
		value += wrappedMark
	}
	if arg.Constant {
		value += constantMark
	}
	l.add("argument "+number, value)
	if arg.Words != "" {
		l.add("words "+number, arg.Words)
	}
}

func isPrintable(text string) bool {
	return utf8.ValidString(text) && !strings.ContainsFunc(text, unicode.IsControl)
}

// describe returns the description of m, which is stored under key.
func describe(m *catfile.Message, key string, withheld wordings) string {
	var l lines
	if m.Plain {
		l.add(marker, plainKind)
	} else {
		l.add(marker, formatKind)
	}
	if key != m.ID {
		l.add("id", m.ID)
	}
	for _, label := range []string{"context", "plural", "module", "previous", "previous plural"} {
		if value := *textField(m, label); value != "" {
			l.add(label, value)
		}
	}
	l.add("note", m.Notes...)
	for i, arg := range m.Args {
		l.addArg(strconv.Itoa(i+1), arg)
	}
	l.add("source", m.Positions...)
	l.add("flag", m.Flags...)
	l.add("comment", m.Comments...)
	switch {
	case m.Fuzzy && m.Obsolete:
		l.add("state", "fuzzy, obsolete")
	case m.Fuzzy:
		l.add("state", "fuzzy")
	case m.Obsolete:
		l.add("state", "obsolete")
	}
	for _, category := range plural.Order {
		if withheld[category] != "" {
			l.add("unused "+category.String(), withheld[category])
		}
	}
	return strings.Join(l, "\n")
}

// statedLanguage returns the language that describeSettings has noted in doc, or language.Und.
func statedLanguage(doc *document) language.Tag {
	for _, u := range doc.units {
		for line := range strings.Lines(u.node.TextOf("description")) {
			if code, ok := strings.CutPrefix(line, "setting "+languageSetting+": "); ok {
				lang, _ := locale.Parse(strings.TrimSpace(code))
				return lang
			}
		}
	}
	return language.Und
}

// mustStateLanguage reports whether the name of f, which is written with the
// shape of doc, may not tell its language. Most words of three letters are some
// language's code, so pam.toml does not.
func mustStateLanguage(f *catfile.File, doc *document) bool {
	isAsFound := doc.path == f.Path && statedLanguage(doc) == language.Und
	if f.Language == language.Und || isAsFound {
		return false
	}
	_, isKnownCode := locale.OfFile(f.Language.String() + ".toml")
	_, isInPath := locale.OfFile(filepath.ToSlash(f.Path))
	return !isKnownCode || !isInPath
}

// describeSettings returns the lines that hold what belongs to the file as a whole.
func describeSettings(f *catfile.File, doc *document) string {
	var l lines
	for _, name := range slices.Sorted(maps.Keys(f.Settings)) {
		l.add("setting "+name, f.Settings[name])
	}
	if mustStateLanguage(f, doc) {
		l.add("setting "+languageSetting, f.Language.String())
	}
	if f.Rule != nil && f.Language != language.Und && f.Rule.String() != plural.For(f.Language).String() {
		l.add("setting "+ruleSetting, f.Rule.String())
	}
	return strings.Join(l, "\n")
}
