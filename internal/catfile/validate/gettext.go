package validate

import (
	"maps"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/printf"
)

// FitsGoFormat reports whether m may have the flag go-format in a PO file.
//
// Since gettext 0.25, msgfmt -c refuses a flagged entry, and msgmerge makes it
// fuzzy, unless each form has the very arguments of the source, under verbs for
// the same types. That is stricter than Check: it rules out %2$s, %s for %q,
// and "one file" for "%d files". So that a form may leave out the count, no
// plural entry has the flag.
func FitsGoFormat(m *catfile.Message) bool {
	if m.Plain || m.IsPlural() || slices.Contains(m.Flags, "no-go-format") {
		return false
	}
	source, err := printf.Parse(m.ID)
	if err != nil || !strings.Contains(m.ID, "%") {
		return false
	}
	wanted, isChecked := gettextTypes(source)
	if !isChecked || !m.HasTranslation() {
		return true
	}
	translation, err := printf.Parse(m.Forms[0].Text)
	got, ok := gettextTypes(translation)
	return err == nil && ok && maps.Equal(got, wanted)
}

// A gettextType is a set of the types that gettext tells apart.
type gettextType uint8

const (
	boolean gettextType = 1 << iota
	character
	text
	float
	integer
	pointer
	composite
	typeName
)

// gettextTypes returns what gettext takes each argument of f for. It reports
// false if f is no Go format to gettext, which knows neither %w nor %p.
func gettextTypes(f printf.Format) (map[int]gettextType, bool) {
	types, ok := map[int]gettextType{}, true
	use := func(arg int, t gettextType) {
		if earlier, isUsed := types[arg]; isUsed {
			t &= earlier
		}
		types[arg], ok = t, ok && t != 0
	}
	for _, p := range f.Parts {
		if p.Arg == printf.None {
			continue
		}
		if p.Width == printf.Star {
			use(p.WidthArg, integer)
		}
		if p.Precision == printf.Star {
			use(p.PrecisionArg, integer)
		}
		use(p.Arg, gettextTypeOf(p.Verb))
	}
	return types, ok
}

func gettextTypeOf(verb rune) gettextType {
	switch verb {
	case 'v':
		return boolean | character | text | float | integer | pointer | composite
	case 'T':
		return typeName
	case 't':
		return boolean
	case 'c', 'U':
		return character
	case 's':
		return text
	case 'q':
		return character | text
	case 'e', 'E', 'f', 'F', 'g', 'G':
		return float
	case 'O':
		return integer
	case 'd', 'o':
		return integer | pointer
	case 'b':
		return integer | float | pointer
	case 'x', 'X':
		return integer | float | text | pointer
	}
	return 0
}
