package translate

import (
	"slices"

	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/translate/stdlib"
)

// withPlainCause returns the arguments of m, whose text is given and which s
// translates, with plain words in place of a cause that m explains: under a
// request, "EOF" is a server that hung up. A program's own translation of m or
// of the cause comes first.
func (t *Translator) withPlainCause(m *chain.Message, text string, s *source) []any {
	last := len(m.Args) - 1
	if last < 0 {
		return m.Args
	}
	cause, isError := m.Args[last].(error)
	if !isError {
		return m.Args
	}
	plain := stdlib.RewordCause(m.Text, text, cause)
	if plain == nil {
		return m.Args
	}
	_, ours, _ := t.find(plain)
	if ours == nil || s.order < ours.order {
		return m.Args
	}
	bare := chain.Plain(chain.Text(cause))
	if _, own, _ := t.find(&bare); own != nil && own.order < ours.order {
		return m.Args
	}
	return append(slices.Clone(m.Args[:last]), &chain.Deferred{Message: *plain})
}
