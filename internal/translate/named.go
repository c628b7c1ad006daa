package translate

import (
	"fmt"

	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/format"
)

// WriteNamed writes err by its name, if a source has a message for that and
// no earlier source has one for its format.
func (t *Translator) WriteNamed(w *chain.Writer, err *chain.Noted) bool {
	name := err.Name()
	if name == "" {
		return false
	}
	own := chain.AsDeferred(chain.Bare(err))
	for _, s := range t.tables() {
		if s.isShipped {
			continue
		}
		t.load(s)
		if own != nil {
			if _, ok, _ := s.wording(&own.Message); ok {
				return false
			}
		}
		if text := t.named(s, name, err, own); text != "" {
			w.Translated(text)
			if next := chain.Next(chain.Bare(err)); next != nil {
				w.Separator()
				w.Error(next)
			}
			return true
		}
	}
	return false
}

func (t *Translator) named(s *source, name string, err error, own *chain.Deferred) (text string) {
	named := s.Content().Named
	if named == nil {
		return ""
	}
	var count any
	if own != nil {
		if arg := own.Count(); arg != format.None {
			count, _ = format.Integer(own.Args[arg])
		}
	}
	var problem error
	if panicked := chain.Guard(func() {
		text, problem = named(name, func() map[string]any { return chain.Info(err) }, count)
	}); panicked != nil {
		problem = fmt.Errorf("%s: looking up %q panicked: %v", s.Language, name, panicked)
	}
	if problem != nil {
		t.report(problem)
		return ""
	}
	return text
}
