package goi18n

import (
	"cmp"
	"fmt"
	"strings"
	"unicode/utf8"

	"go.yaml.in/yaml/v3"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/doctree"
)

// YAML needs no quotes, so a typo in its punctuation is often valid, and means
// something else. With a no-break space after "other:", or none at all,
//
//	Greeting:
//	  other:"Hallo"
//
// is the text `other:"Hallo"`. This file finds such typos, and names them.

// typoIn returns the typo in a key or its value, without a path, or nil.
func typoIn(key, value *yaml.Node) *catfile.Problem {
	if isUnquoted(key) {
		_, size := utf8.DecodeLastRuneInString(key.Value)
		last := key.Value[len(key.Value)-size:]
		err := cmp.Or(catfile.OddSpace(key.Value), catfile.OddSpace(last))
		if err == nil && key.Column > 1 { // an ID may be "id:%d"
			err = fieldWithoutSpace(key.Value)
		}
		if err != nil {
			return &catfile.Problem{Line: key.Line, Err: err}
		}
	}
	if !isUnquoted(value) {
		return nil
	}
	var err error
	_, size := utf8.DecodeRuneInString(value.Value)
	rest := strings.TrimLeft(value.Value[size:], " ")
	if strings.HasPrefix(rest, `"`) || strings.HasPrefix(rest, "'") {
		err = catfile.OddSpace(value.Value)
	}
	if err == nil && value.Line > key.Line {
		err = fieldWithoutSpace(value.Value)
	}
	if err == nil {
		return nil
	}
	return &catfile.Problem{Line: value.Line, Err: err}
}

func isUnquoted(y *yaml.Node) bool { return y.Kind == yaml.ScalarNode && y.Style == 0 }

// fieldWithoutSpace explains a text that was meant as a field and its value.
func fieldWithoutSpace(text string) error {
	end := strings.IndexAny(text, ":：")
	if end < 0 || !isReserved(text[:end]) {
		return nil
	}
	rest := strings.TrimPrefix(text[end:], ":")
	if err := catfile.OddSpace(rest); err != nil {
		return err
	}
	return fmt.Errorf(`%s is not followed by an ordinary colon and a space; write "%s: "`, text[:end], text[:end])
}

// oddSpaceBehind returns the odd space that has caused a syntax error, or nil.
// The parser often names another line, so it is tried again without that space.
func oddSpaceBehind(name, text string, syntax error) *catfile.Problem {
	odd := doctree.FindOddSpace(text)
	if odd == nil {
		return nil
	}
	mended := strings.Map(func(r rune) rune {
		if catfile.OddSpace(string(r)) != nil {
			return ' '
		}
		return r
	}, text)
	if err := yaml.Unmarshal([]byte(mended), new(yaml.Node)); err != nil && err.Error() == syntax.Error() {
		return nil
	}
	odd.Path = name
	return odd
}
