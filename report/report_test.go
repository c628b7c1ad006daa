package report

import (
	"os"
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestColourOnlyAddsEscapeCodes(t *testing.T) {
	m := &Message{
		Label: "error", Name: "N", Text: "two\nlines", Position: &Position{File: "f", Line: 1, Column: 2, Source: "ab"},
		Notes:    []Note{{Role: Original, Label: "in English", Text: "x"}, {Role: Detail}, {Role: Hint, Label: "hint", Text: "h"}},
		Branches: []*Message{{Warning: true, Label: "warning", Text: "w"}},
	}
	coloured := m.draw(true)
	assert.Contains(t, coloured, "\x1b[1;31merror[N]\x1b[0m")
	assert.Contains(t, coloured, "\x1b[1;33mwarning\x1b[0m")
	assert.Contains(t, coloured, " f:1:2\n")
	assert.Equal(t, m.String(), regexp.MustCompile("\x1b\\[[0-9;]+m").ReplaceAllString(coloured, ""))
}

func TestPositionString(t *testing.T) {
	for want, p := range map[string]Position{"f:1:2": {"f", 1, 2, ""}, "f:1": {"f", 1, 0, ""}, "f": {"f", 0, 2, ""}, "1:2": {"", 1, 2, ""}} {
		assert.Equal(t, want, p.String())
	}
}

func ExampleMessage_WriteTo() {
	m := &Message{Label: "error", Text: "no port", Position: &Position{File: "app.conf"}}
	m.Notes = append(m.Notes, Note{Role: Hint, Label: "see", Text: "app help config"})
	m.WriteTo(os.Stdout)
	// Output:
	// error: no port
	//   --> app.conf
	//   see: app help config
}
