// Package charset finds out how the text of a PO or MO file is encoded. It
// trusts the bytes over the header, since editors change one and not the other.
package charset

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/language"
)

// Invalid stands in converted text for bytes that meant nothing. It is not
// valid UTF-8 either, so that the entry that holds it is seen to be damaged.
const Invalid = "\xff"

// A Converter turns text into UTF-8.
type Converter func(text string) string

// A Finder returns the Converter for a declared charset other than Unicode and Latin-1.
type Finder func(name string) (Converter, error)

// Refuse is the Finder of the run time, which links no charset tables.
func Refuse(name string) (Converter, error) {
	return nil, fmt.Errorf("the charset %s is not read at run time; run gotext-extract or msgconv --to-code=UTF-8 to get UTF-8", name)
}

// Declared returns the charset that follows "charset=" in text, or "".
func Declared(text string) string {
	_, name, _ := strings.Cut(strings.Map(unicode.ToUpper, text), "CHARSET=")
	name = strings.TrimLeft(name, ` '"\`)
	if end := strings.IndexAny(name, " \t\r\n;'\"\\"); end >= 0 {
		return name[:end]
	}
	return name
}

// Detect returns the Converter for text, which is in lang and claims to be in
// the declared charset. For UTF-8, even if damaged here and there, it changes nothing.
func Detect(text, declared string, lang language.Tag, find Finder) (Converter, error) {
	name := squeeze(declared)
	unstated := name == "" || name == "CHARSET" || name == "ASCII" || name == "USASCII" || name == "ANSIX3.41968" ||
		strings.HasPrefix(name, "UTF") || strings.HasPrefix(name, "UCS")
	switch {
	case utf8.ValidString(text) && !passesForUTF8(text, name):
		return unchanged, nil
	case slices.Contains([]string{"ISO88591", "LATIN1", "CP1252", "WINDOWS1252"}, name):
		return fromWindows1252, nil
	case !unstated:
		return find(declared)
	case isMostlyUTF8(text):
		return unchanged, nil
	case isWestern(text, lang):
		return fromWindows1252, nil
	}
	return nil, errors.New("the file is not UTF-8 and its header names no other charset; save it as UTF-8, or name its charset in Content-Type")
}

func unchanged(text string) string { return text }

// squeeze drops the punctuation that differs between spellings of a name.
func squeeze(name string) string {
	return strings.ReplaceAll(strings.ReplaceAll(name, "-", ""), "_", "")
}

// passesForUTF8 reports whether text is valid UTF-8 only by chance. That befalls
// a few words in an East Asian charset, whose characters would in UTF-8 take
// three bytes and not two.
func passesForUTF8(text, name string) bool {
	isEastAsian := slices.ContainsFunc([]string{"GB", "EUC", "BIG5", "CP93", "CP949", "CP950", "SHIFTJIS"},
		func(prefix string) bool { return strings.HasPrefix(name, prefix) })
	return isEastAsian &&
		strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf }) &&
		!strings.ContainsFunc(text, func(r rune) bool { return r >= 0x800 })
}

func isMostlyUTF8(text string) bool {
	valid, invalid := 0, 0
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		if size > 1 {
			valid++
		} else if r == utf8.RuneError {
			invalid++
		}
		text = text[size:]
	}
	return 2*valid >= invalid
}

// isWestern reports whether Latin-1 is a safe guess: it can spell the language,
// and the bytes above ASCII stand among letters and do not make whole words.
func isWestern(text string, lang language.Tag) bool {
	base, _ := lang.Base()
	script, _ := lang.Script()
	if script.String() != "Latn" || slices.Contains(strings.Fields("az bs cs eo hr hu lt lv mt pl ro sk sl sr tr vi"), base.String()) {
		return false
	}
	high, inWords, run := 0, 0, 0
	for i := range len(text) {
		if text[i] < utf8.RuneSelf {
			run = 0
			continue
		}
		high++
		run++
		if run >= 4 {
			inWords++
		}
	}
	return 8*inWords < high
}

// fromWindows1252 also reads Latin-1, which has only control codes where the two differ.
func fromWindows1252(text string) string {
	differing := []rune("€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ")
	out := make([]byte, 0, len(text)+len(text)/8)
	for i := range len(text) {
		r := rune(text[i])
		if 0x80 <= r && r < 0xa0 {
			r = differing[r-0x80]
		}
		out = utf8.AppendRune(out, r)
	}
	return string(out)
}

// Repair returns text as valid UTF-8. It takes stray bytes, as an editor leaves
// them in a comment, for Windows-1252.
func Repair(text []byte) []byte {
	var out []byte
	for len(text) > 0 {
		r, size := utf8.DecodeRune(text)
		if r == utf8.RuneError && size == 1 {
			out = append(out, fromWindows1252(string(text[:1]))...)
		} else {
			out = append(out, text[:size]...)
		}
		text = text[size:]
	}
	return out
}
