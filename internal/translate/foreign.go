package translate

import (
	"fmt"
	"io"
	"reflect"
	"strings"

	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/translate/match"
)

// Most wrappers build their text anew from that of their cause, so asking each
// level of a deep chain for its text would take cubic time. A level costs 1,
// and 1 more for each KiB.
const maxSearched = 400

// WriteForeign writes an error that has kept only its text: translated if its
// format can be found again, and in any case with its causes translated.
func (t *Translator) WriteForeign(w *chain.Writer, err error, verb rune) {
	if _, ok := err.(*chain.Localized); ok {
		w.Text(chain.Text(err))
		return
	}
	if len(t.tables()) == 0 && len(t.Formatters) == 0 && w.Outline == nil {
		w.OwnText(err, verb)
		return
	}
	text := textOf(w, err, verb)
	pkg, name := typeName(err)
	cost := 1 + len(text)/1024
	if pkg == "fmt" && !chain.IsOwn(chain.UnwrapOne(err)) {
		cost = 0 // fmt stores the text
	}
	if w.Searched+cost > maxSearched || len(text) > match.MaxText {
		w.Text(text)
		return
	}
	s, _ := w.Scratch.(*search)
	if s == nil {
		s = new(search)
	}
	w.Searched, w.Scratch = w.Searched+cost, s.spare
	s.Set(err, text)
	t.writeForeign(w, &s.Search, err, pkg, name)
	s.Clear()
	s.spare, _ = w.Scratch.(*search)
	w.Searched, w.Scratch = w.Searched-cost, s
}

// A search is part of a Writer's list of those that are free.
type search struct {
	match.Search
	spare *search
}

// The commonest types, whose names are too slow to ask for each time.
var (
	newType  = reflect.TypeOf(io.EOF)
	wrapType = reflect.TypeOf(fmt.Errorf("%w", io.EOF))
)

func typeName(err error) (pkg, name string) {
	switch reflect.TypeOf(err) {
	case newType:
		return "errors", "errorString"
	case wrapType:
		return "fmt", "wrapError"
	}
	return chain.TypeName(err)
}

func textOf(w *chain.Writer, err error, verb rune) string {
	if _, formats := err.(fmt.Formatter); !formats || verb == chain.ByErrorMethod {
		return chain.Text(err)
	}
	start := len(w.Buf)
	w.OwnText(err, verb)
	text := string(w.Buf[start:])
	w.Buf = w.Buf[:start]
	return text
}

func (t *Translator) writeForeign(w *chain.Writer, s *match.Search, err error, pkg, name string) {
	text := &s.Text
	_, isPart := err.(*match.Text)
	if len(text.Causes) == 1 && text.Causes[0].End-text.Causes[0].Start == len(text.Text) {
		w.Error(text.Causes[0].Err) // the wrapper adds nothing to the text
		return
	}
	if op := match.Operation(err, pkg, name, text); op != nil && t.writeMatched(w, op) {
		return
	}
	// What stands before the cause of a PathError is a path, whatever it looks like.
	mayMatch := pkg != "io/fs" && (!t.NoMatching || isPart || pkg == "syscall")
	if mayMatch && (t.writeText(w, s, !isPart && len(text.Causes) == 0) || pkg == "github.com/pkg/errors" && t.writeHead(w, text)) {
		return
	}
	if t.OnProblem != nil && mayMatch {
		t.reportMissing(text.Format())
	}
	at := 0
	for _, cause := range text.Causes {
		w.Text(text.Text[at:cause.Start])
		w.Error(cause.Err)
		at = cause.End
	}
	w.Text(text.Text[at:])
}

// writeText writes the translation of text, if it has one.
func (t *Translator) writeText(w *chain.Writer, s *match.Search, whole bool) bool {
	text := &s.Text
	// Trying the text as it is spares most programs the building of an index.
	// With a percent sign it might be taken for a format.
	isLeaf := len(text.Causes) == 0
	writePlain := func() bool {
		plain := chain.Plain(text.Text)
		return t.writeMatched(w, &plain)
	}
	if isLeaf && (!t.indexed.Load() || t.hasUnlisted) && !strings.Contains(text.Text, "%") && writePlain() {
		return true
	}
	matcher := t.matcherOfTables()
	if isLeaf && matcher.IsExact(text.Text) {
		return writePlain()
	}
	return matcher.Find(s, whole, func(m *chain.Message) bool { return t.writeMatched(w, m) }) ||
		!isLeaf && matcher.IsExact(text.Text) && writePlain()
}

func (t *Translator) matcherOfTables() match.Matcher {
	if !t.indexed.Load() {
		for _, s := range t.tables() {
			t.load(s)
		}
		t.index.Do(func() {
			for _, s := range t.sources {
				t.matcher, t.hasUnlisted = append(t.matcher, s.Matcher()), t.hasUnlisted || s.Content().Find != nil
			}
			t.indexed.Store(true)
		})
	}
	return t.matcher
}

// writeHead serves catalogs that have the "x" of a pkg/errors "x: cause" by itself.
func (t *Translator) writeHead(w *chain.Writer, text *match.Text) bool {
	if len(text.Causes) != 1 || text.Causes[0].End != len(text.Text) {
		return false
	}
	cause := text.Causes[0]
	head, ok := strings.CutSuffix(text.Text[:cause.Start], ": ")
	if !ok || !t.writeText(w, &match.Search{Text: match.Text{Text: head}}, true) {
		return false
	}
	w.Separator()
	w.Error(cause.Err)
	return true
}

func (t *Translator) writeMatched(w *chain.Writer, m *chain.Message) bool {
	parts, s, _ := t.find(m)
	if s == nil {
		return false
	}
	w.Changes++
	t.writeParts(w, parts, m.Args, style{source: s, matched: m.Context != chain.Operation})
	return true
}
