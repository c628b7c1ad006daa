package match

import (
	"slices"

	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/printf"
)

// smallMessage has room for the arguments of most messages.
type smallMessage struct {
	chain.Message
	args   [3]any
	frozen [2]printf.Frozen
	texts  [2]printf.FrozenText
}

// fill makes m the message that r reads t as.
func (r *reading) fill(m *smallMessage, t *Text) {
	m.Message = chain.Message{Text: r.message.ID, Plural: r.message.Plural, IsPlural: r.isPlural}
	clear(m.args[:])
	if r.numArgs <= len(m.args) {
		m.Args = m.args[:r.numArgs]
	} else {
		m.Args = make([]any, r.numArgs)
	}
	values := 0
	for i := range r.captures {
		c, start, end := &r.captures[i], int(r.split[i].start), int(r.split[i].end)
		text := t.Text[start:end]
		if m.Args[c.Arg] == nil && (c.isError || r.isUnmarkedCause(c, t, start, end)) {
			m.Args[c.Arg] = t.slice(start, end)
			continue
		}
		frozen, ok := m.Args[c.Arg].(*printf.Frozen)
		if !ok {
			if values < len(m.frozen) {
				frozen = &m.frozen[values]
				frozen.Texts = m.texts[values : values : values+1]
			} else {
				frozen = new(printf.Frozen)
			}
			frozen.Value, frozen.Parse = m.Args[c.Arg], c.parser()
			m.Args[c.Arg], values = frozen, values+1
		}
		frozen.Texts = append(frozen.Texts, printf.FrozenText{Origin: c.Origin, Text: text})
	}
}

// isUnmarkedCause reports whether Unwrap shows a capture to be an error,
// although the catalog does not say so.
func (r *reading) isUnmarkedCause(c *capture, t *Text, start, end int) bool {
	return !r.hasCause && c.isFree() && c.IsBare() && c.kind != printf.String &&
		slices.ContainsFunc(t.Causes, func(cause Cause) bool { return cause.Start == start && cause.End == end })
}
