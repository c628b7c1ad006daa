package translate

import (
	"bytes"
	"cmp"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/language"
	"golang.org/x/text/message"
	"golang.org/x/text/message/catalog"

	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/printf"
)

// numbers prints values as one locale writes them. Package fmt decides what
// the digits are, and the locale only how they look: %.3g of 12.5678 is "12.6",
// and in German "12,6".
type numbers struct {
	lang language.Tag

	pickSystem sync.Once
	system     string // the set of digits, by its name in CLDR

	setUp   sync.Once
	printer *message.Printer
	symbols symbols
}

// symbols say how a locale writes a number.
type symbols struct {
	zero           rune
	decimal, group string
	// The sizes of the last group of an integer and of the others: 3 and 2 in
	// India's 12,34,567. They are 0 where digits are not grouped.
	lastGroup, otherGroups int
}

// append appends value under p's directive, with the locale's separators and digits.
func (n *numbers) append(b []byte, p *printf.Part, value any, args []any) []byte {
	if printf.IsLocaleDependent(value) {
		n.load()
		directive, operands := p.Printf(value, args)
		return append(b, n.printer.Sprintf(directive, operands...)...) //errlingo:ignore
	}
	start := len(b)
	b = p.Append(b, value, args)
	// Most numbers are small counts, which need none of x/text's tables.
	if len(b)-start <= 3 && bytes.IndexByte(b[start:], '.') < 0 && !n.hasOwnDigits() {
		return b
	}
	n.load()
	printed := string(b[start:])
	return append(b[:start], keepWidth(n.symbols.localize(strings.TrimSpace(printed)), printed, p)...)
}

// inOneKindOfDigits returns args with the plain integers in the locale's own
// digits, if the message has a number in those too. In Egypt a port is then
// ٨٠٨٠ beside a count of ٣. It gets no separators, and by itself stays 8080.
func (t *Translator) inOneKindOfDigits(w *chain.Writer, parts []printf.Part, args []any, st style) []any {
	if st.source == nil || !st.source.numbers.hasOwnDigits() {
		return args
	}
	isLocalized := func(p printf.Part) bool { return p.Arg != printf.None && t.followsLocale(w, &p, args[p.Arg], st) }
	if !slices.ContainsFunc(parts, isLocalized) {
		return args
	}
	n := st.source.numbers
	n.load()
	changed := slices.Clone(args)
	for i, arg := range args {
		isPrintedOtherwise := func(p printf.Part) bool {
			return p.Arg == i && (isLocalized(p) || p.Verb != 'd' && p.Spec != printf.Bare('v'))
		}
		_, isFrozen := arg.(*printf.Frozen)
		if isFrozen || printf.KindOf(arg) != printf.Int || slices.ContainsFunc(parts, isPrintedOtherwise) || (printf.Format{Parts: parts}).IsStar(i) {
			continue
		}
		frozen := new(printf.Frozen)
		for _, p := range parts {
			if p.Arg == i {
				text := n.symbols.inDigits(string(p.Append(nil, arg, args)))
				frozen.Texts = append(frozen.Texts, printf.FrozenText{Origin: p.Origin, Text: text})
			}
		}
		changed[i] = frozen
	}
	return changed
}

// hasOwnDigits reports whether the locale writes other digits than 0 to 9.
func (n *numbers) hasOwnDigits() bool {
	return n.digits() != latin
}

func (n *numbers) digits() string {
	n.pickSystem.Do(func() { n.system = numberingSystem(n.lang) })
	return n.system
}

// keepWidth pads number as fmt had padded it in printed. Separators take the place of blanks.
func keepWidth(number, printed string, p *printf.Part) string {
	missing := len(printed) - utf8.RuneCountInString(number)
	lead := len(printed) - len(strings.TrimLeft(printed, " "))
	if p.Flags&printf.Space != 0 && lead > 0 {
		number, missing = " "+number, missing-1 // the blank stands for the sign
	}
	padding := strings.Repeat(" ", max(missing, 0))
	if strings.HasSuffix(printed, " ") {
		return number + padding
	}
	return padding + number
}

// localize rewrites a number that fmt has printed, such as "-1234.5e+06".
func (s *symbols) localize(number string) string {
	unsigned := strings.TrimLeft(number, "+-")
	rest := strings.TrimLeft(unsigned, "0123456789")
	sign, integer := number[:len(number)-len(unsigned)], unsigned[:len(unsigned)-len(rest)]
	return s.inDigits(sign + s.grouped(integer) + strings.Replace(rest, ".", s.decimal, 1))
}

// grouped leaves digits alone that are padded with zeros: "0001" is no thousand.
func (s *symbols) grouped(digits string) string {
	if s.lastGroup == 0 || strings.HasPrefix(digits, "0") {
		return digits
	}
	var groups []string
	for size := s.lastGroup; len(digits) > size; size = s.otherGroups {
		groups = append(groups, digits[len(digits)-size:])
		digits = digits[:len(digits)-size]
	}
	groups = append(groups, digits)
	slices.Reverse(groups)
	return strings.Join(groups, s.group)
}

func (s *symbols) inDigits(text string) string {
	return strings.Map(func(r rune) rune {
		if '0' <= r && r <= '9' {
			return s.zero + r - '0'
		}
		return r
	}, text)
}

// load learns the symbols from a number that x/text writes, since it exports none.
func (n *numbers) load() {
	n.setUp.Do(func() {
		lang, err := n.lang.SetTypeForKey("nu", n.digits())
		if err != nil {
			lang = n.lang
		}
		n.printer = message.NewPrinter(lang, message.Catalog(noMessages()))
		n.symbols = readSymbols(n.printer.Sprintf("%.1f", 1e9)) //errlingo:ignore
	})
}

// noMessages stands in for x/text's default catalog, which might translate "%d".
var noMessages = sync.OnceValue(func() catalog.Catalog { return catalog.NewBuilder() })

// readSymbols takes apart a locale's "1,000,000,000.0".
func readSymbols(sample string) symbols {
	isSeparator := func(r rune) bool { return !unicode.IsDigit(r) }
	groups, separators := strings.FieldsFunc(sample, isSeparator), strings.FieldsFunc(sample, unicode.IsDigit)
	if len(groups) < 2 {
		return symbols{zero: '0', decimal: "."}
	}
	s := symbols{decimal: separators[len(separators)-1]}
	s.zero, _ = utf8.DecodeRuneInString(groups[len(groups)-1])
	if len(groups) > 3 {
		s.group = separators[0]
		s.lastGroup = utf8.RuneCountInString(groups[len(groups)-2])
		s.otherGroups = utf8.RuneCountInString(groups[len(groups)-3])
	}
	return s
}

const latin = "latn"

// numberingSystem returns the digits that CLDR 48 gives lang. The tables of
// x/text are those of CLDR 32, where Arabic with no region had its own.
func numberingSystem(lang language.Tag) string {
	if asked := lang.TypeForKey("nu"); asked != "" {
		return asked
	}
	base, script, region := lang.Raw()
	name := base.String()
	return cmp.Or(systemOf(name+"-"+script.String()), systemOf(name+"-"+region.String()), systemOf(name), latin)
}

// systemOf knows the locales whose digits are not Latin, and those that go back
// to them. Node.js tells a locale's with
//
//	new Intl.NumberFormat("ar-EG").resolvedOptions().numberingSystem
func systemOf(locale string) string {
	switch locale {
	case "ar-BH", "ar-DJ", "ar-EG", "ar-ER", "ar-IL", "ar-IQ", "ar-JO", "ar-KM", "ar-KW", "ar-LB", "ar-MR", "ar-OM",
		"ar-PS", "ar-QA", "ar-SA", "ar-SD", "ar-SO", "ar-SS", "ar-SY", "ar-TD", "ar-YE", "ars", "ckb", "sd":
		return "arab"
	case "fa", "ks", "lrc", "mzn", "pa-Arab", "pa-PK", "ps", "ur-IN", "uz-AF", "uz-Arab":
		return "arabext"
	case "bgc", "bho", "mr", "ne", "raj", "sa":
		return "deva"
	case "as", "bn", "mni":
		return "beng"
	case "ff-Adlm":
		return "adlm"
	case "ccp":
		return "cakm"
	case "my":
		return "mymr"
	case "nqo":
		return "nkoo"
	case "sat":
		return "olck"
	case "dz":
		return "tibt"
	case "ks-Deva", "sd-Deva", "sd-IN":
		return latin
	}
	return ""
}
