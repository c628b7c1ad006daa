package translate

import (
	"strings"

	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/match"
)

// WriteForeign writes an error that has kept only its text: translated if its
// format can be found again, and in any case with its causes translated.
func (t *Translator) WriteForeign(w *chain.Writer, err error, text string) {
	if len(text) > match.MaxText || len(t.tables()) == 0 && len(t.Formatters) == 0 && !w.IsOutline() {
		w.Text(text)
		return
	}
	var room [1]match.Cause
	whole := match.Text{Text: text}
	part, isPart := err.(*match.Text)
	if isPart {
		whole = *part
	} else {
		whole.Causes = match.AppendCauses(room[:0], err, text)
	}
	if len(whole.Causes) == 1 && whole.Causes[0].End-whole.Causes[0].Start == len(text) {
		w.Error(whole.Causes[0].Err) // err adds nothing to the text
		return
	}

	if op := match.Operation(err, whole); op != nil && t.writeMatched(w, op) {
		return
	}
	// What stands before the cause of a PathError is a path, whatever it looks like.
	pkg, name := chain.TypeName(err)
	isErrno := pkg == "syscall" && name == "Errno"
	if pkg != "io/fs" && (!t.NoMatching || isErrno || isPart) && t.writeText(w, whole, !isPart && len(whole.Causes) == 0) {
		return
	}
	if pkg == "github.com/pkg/errors" && !t.NoMatching && t.writeHead(w, whole) {
		return
	}
	if t.OnProblem != nil && !t.NoMatching {
		t.reportMissing(whole.Format())
	}
	at := 0
	for _, cause := range whole.Causes {
		w.Text(text[at:cause.Start])
		w.Error(cause.Err)
		at = cause.End
	}
	w.Text(text[at:])
}

// writeText writes the translation of text, if it has one.
func (t *Translator) writeText(w *chain.Writer, text match.Text, whole bool) bool {
	// Trying the text as it is spares most programs the building of an index.
	// With a percent sign it might be taken for a format.
	if len(text.Causes) == 0 && !strings.Contains(text.Text, "%") && t.writePlain(w, text.Text) {
		return true
	}
	t.index.Do(func() {
		for _, s := range t.sources {
			s.Load()
			t.matcher = append(t.matcher, s.Matcher())
		}
	})
	if t.matcher.IsExact(text.Text) {
		return t.writePlain(w, text.Text)
	}
	return t.matcher.Find(text, whole, func(m *chain.Message) bool { return t.writeMatched(w, m) })
}

func (t *Translator) writePlain(w *chain.Writer, text string) bool {
	m := chain.Plain(text)
	return t.writeMatched(w, &m)
}

// writeHead serves catalogs that have the "x" of a pkg/errors "x: cause" by itself.
func (t *Translator) writeHead(w *chain.Writer, text match.Text) bool {
	if len(text.Causes) != 1 || text.Causes[0].End != len(text.Text) {
		return false
	}
	cause := text.Causes[0]
	head, ok := strings.CutSuffix(text.Text[:cause.Start], ": ")
	if !ok || !t.writeText(w, match.Text{Text: head}, true) {
		return false
	}
	w.Separator()
	w.Error(cause.Err)
	return true
}

func (t *Translator) writeMatched(w *chain.Writer, m *chain.Message) bool {
	wording, ok, _ := t.find(m)
	if ok {
		wording.Numbers = nil // captured values stay as they are
		wording.Matched = m.Context != chain.Operation
		w.Wording(m, wording)
	}
	return ok
}
