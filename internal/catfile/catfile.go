// Package catfile is the one in-memory form of a locale file, shared by the run
// time, the extractor, the merger, the checker and every file format.
//
// A [File] is a list of Messages. Each [Message] has its source (Key, Plural),
// what the extractor knows of it (Args, Notes, Positions), and what belongs to the
// translator (Forms, Comments, Fuzzy). What only one file format understands is
// kept in Native, so that a file can be written back with its bytes unchanged.
//
// Below this folder, each file format has a package with a [Decoder] and an
// Encode function: po, mo, gotextjson and goi18n. They share charset, for text
// that is not UTF-8, doctree, for JSON and its like, and validate, the judge of
// translations. None of them knows the run time. To add a file format, see
// package internal/tool/fileformat.
package catfile

import (
	"slices"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/plural"
)

// Limits on what a locale file may hold.
const (
	MaxFileSize = 64 << 20
	MaxNesting  = 100
)

// A File is the messages of one language, or a template that has no translations.
type File struct {
	Path     string
	Language language.Tag // language.Und in a template
	// Rule picks the slot of a message that has Slots. It is nil if the file's
	// Plural-Forms header cannot be used.
	Rule     *plural.Rule
	Messages []*Message
	Unread
	// Settings are the extractor's choices that a later run must repeat, such
	// as "Deps" and "Keywords". Only a template has them.
	Settings map[string]string
	// Preface is the lines of the comment that a new file starts with, if its
	// file format has a place for one.
	Preface []string
	// Native is what the file format needs to write the file back unchanged, such
	// as a PO header. Other file formats ignore it.
	Native Native
}

// Native is data that only the file format that made it understands.
type Native interface {
	// FileFormat names that file format: "po", "gotext" or "go-i18n".
	FileFormat() string
}

// A Key identifies a message within a File.
type Key struct {
	Context string // PO's msgctxt: an errfmt.Context, or Arg.Words for a word that stands in a sentence
	ID      string // the Go format, or the text itself if the message is Plain
}

// Joined returns k as one string, such as "book|not found", for the libraries
// that have no contexts.
func (k Key) Joined() string {
	if k.Context == "" {
		return k.ID
	}
	return k.Context + "|" + k.ID
}

// A Message is a source text and its translation.
type Message struct {
	Key
	Plural string // the source's plural form, if the message has one

	// Forms holds the translation. With Slots it is indexed by the file's
	// Rule. Otherwise the first form whose conditions hold is the one to print.
	Forms []Form
	Slots bool

	Fuzzy    bool // a suggestion: kept, but not printed
	Obsolete bool // no longer in the source: kept, but not printed
	// Previous and PreviousPlural are the source that a Fuzzy translation was made for.
	Previous, PreviousPlural string

	// Named marks a message that an application knows by a name of its own, such as
	// Greeting. The ID is no format, so the message is not ours to merge or to judge.
	Named bool
	// Fault is why the translation cannot be used, where only its file format
	// can tell, as with an unknown placeholder. It does not stop a merge.
	Fault error

	// What the extractor knows. It is replaced by each extraction.
	Plain     bool     // ID is no format: % has no special meaning
	Args      []Arg    // by argument index; may be short or empty
	Module    string   // the dependency that the message is from; empty for the program's own
	Notes     []string // lines for the translator, from the source
	Positions []string // as "cmd/app/main.go:31"

	// What the translator owns.
	Comments []string
	Flags    []string // PO flags other than fuzzy and go-format

	Line   int // where the message starts in its file, or 0
	Native Native
}

// An Arg describes an argument of a format. Any field may be unknown.
type Arg struct {
	Expr string // as written in the source
	Type string // as "int" or "errfmt.Count"; an integer of a named type is "Port, an integer"
	// Wrapped says that the value is an error or an error's text, and so may be
	// translated in turn.
	Wrapped bool
	// Constant says that only constants of the source can stand here, and never
	// the user's input. The message with its Constant arguments filled in, as
	// "refusing to move a shelf" for "refusing to %s a shelf", is then preferred.
	Constant bool
	// Words is the Context of the Plain messages that translate a Constant
	// argument's values one by one. It is empty if there are none.
	Words string
}

// A Form is one wording of a translation, as a Go format or, for a Plain
// message, as text. An empty one is untranslated.
type Form struct {
	Text string
	When []Condition // all must hold
}

// A Condition tests a numeric argument.
type Condition struct {
	Arg  int // argument index from 0, or TheCount
	Test Test
	N    int // for Equal and Less
	// Category is the CLDR category for InCategory. A catch-all form has no
	// Condition, so plural.Other here means that category alone.
	Category plural.Category
}

// TheCount as a Condition's Arg stands for the message's count.
const TheCount = -1

// A Test is the kind of a Condition.
type Test uint8

// The tests.
const (
	InCategory Test = iota
	Equal
	Less
)

// HasTranslation reports whether any form of m has text.
func (m *Message) HasTranslation() bool {
	return slices.ContainsFunc(m.Forms, func(f Form) bool { return f.Text != "" })
}

// IsLive reports whether m has a translation that is meant to be printed.
func (m *Message) IsLive() bool { return !m.Fuzzy && !m.Obsolete && m.HasTranslation() }

// IsPlural reports whether m has plural forms, in its source or its translation.
func (m *Message) IsPlural() bool {
	isConditional := len(m.Forms) == 1 && len(m.Forms[0].When) > 0
	return m.Slots || m.Plural != "" || len(m.Forms) > 1 || isConditional
}
