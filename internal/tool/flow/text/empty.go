package text

import (
	"slices"

	"github.com/errlingo/errlingo/internal/catfile"
)

// isEmpty reports whether v is sure to be the empty string.
func (v *Value) isEmpty() bool {
	switch v.kind {
	case literal:
		return v.text == ""
	case concat, choice:
		return !slices.ContainsFunc(v.parts, func(part *Value) bool { return !part.isEmpty() })
	}
	return false
}

// isNeverEmpty reports whether v is sure to have some text.
func (v *Value) isNeverEmpty() bool {
	switch v.kind {
	case literal:
		return v.text != ""
	case concat:
		return slices.ContainsFunc(v.parts, (*Value).isNeverEmpty)
	case choice:
		return !slices.ContainsFunc(v.parts, func(part *Value) bool { return !part.isNeverEmpty() })
	case sprintf:
		format := v.parts[0]
		return format.kind == literal && Format{Key: catfile.Key{ID: format.text}}.literalText() != ""
	}
	return false
}

// SplitByEmptiness returns what v is where a test has shown it to be empty, and
// where it has shown that it is not. Each is nil if that cannot be.
func (v *Value) SplitByEmptiness() (empty, nonEmpty *Value) {
	if !v.isNeverEmpty() {
		empty = Literal("")
	}
	if !v.isEmpty() {
		nonEmpty = v.withoutEmpty()
	}
	return empty, nonEmpty
}

// withoutEmpty returns v without the options that make all of it empty.
func (v *Value) withoutEmpty() *Value {
	parts := slices.DeleteFunc(slices.Clone(v.parts), (*Value).isEmpty)
	if v.kind != choice && (v.kind != concat || len(parts) != 1) {
		return v
	}
	for i, part := range parts {
		parts[i] = part.withoutEmpty()
	}
	return v.withParts(parts)
}
