package extract

import (
	"slices"

	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/tool/flow"
	"github.com/errlingo/errlingo/internal/tool/flow/text"
	"github.com/errlingo/errlingo/internal/tool/scope"
)

// maxRespelled bounds the verbs whose spellings are tried.
const maxRespelled = 4

// shipped tells the formats that errlingo has translations for. It may be nil.
type shipped func(id string) bool

// has reports whether a foreign format at s is left out as shipped. A
// dependency's is also left out if it would compete at run time for the texts
// of a shipped one.
func (isShipped shipped) has(f text.Format, s *flow.Step) bool {
	return isShipped != nil && !f.Marked && (isShipped(f.ID) || s.Unit.Role != scope.Named && isShipped.hasTwin(f))
}

// withoutGeneral returns the formats of a message. If one of a dependency's is
// shipped, the general one is left out, which would compete for its texts.
func (isShipped shipped) withoutGeneral(formats []text.Format, s *flow.Step) []text.Format {
	if s.Unit.Role == scope.Named || !slices.ContainsFunc(formats, func(f text.Format) bool { return isShipped.has(f, s) }) {
		return formats
	}
	return slices.DeleteFunc(formats, func(f text.Format) bool { return f.IsGeneral })
}

// hasTwin reports whether f is shipped with %s, %v and %w in each other's places.
func (isShipped shipped) hasTwin(f text.Format) bool {
	parsed, err := printf.Parse(f.ID)
	if err != nil || f.Plain {
		return false
	}
	var verbs []*rune
	for i, part := range parsed.Parts {
		if part.Arg != printf.None && (part.Verb == 's' || part.Verb == 'v' || part.Verb == 'w') {
			verbs = append(verbs, &parsed.Parts[i].Verb)
		}
	}
	var try func(verbs []*rune) bool
	try = func(verbs []*rune) bool {
		if len(verbs) == 0 {
			return isShipped(parsed.String())
		}
		return slices.ContainsFunc([]rune("svw"), func(verb rune) bool {
			*verbs[0] = verb
			return try(verbs[1:])
		})
	}
	return len(verbs) <= maxRespelled && try(verbs)
}
