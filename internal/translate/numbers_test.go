package translate

import (
	"testing"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/printf"
)

// A process's first number pays for the set-up.
func BenchmarkFirstNumber(b *testing.B) {
	p := &printf.Part{Spec: printf.Bare('v')}
	for name, value := range map[string]any{"count": 3, "float": 1234.5} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				(&numbers{lang: language.German}).append(nil, p, value, nil)
			}
		})
	}
}
