package match

// The filters in this file say "no" quickly, and "perhaps" for little else.

// pairs is the set of the pairs of bytes in a text, and of a few others that
// share their places. It refuses most formats within their first word.
type pairs [1 << 12]bool

func placeOfPair(first, second byte) int { return (int(first)<<5 ^ int(second)) % len(pairs{}) }

func pairsIn(text string) *pairs {
	p := new(pairs)
	for i := 1; i < len(text); i++ {
		p[placeOfPair(text[i-1], text[i])] = true
	}
	return p
}

// mayStart reports whether the text may have what format has before its first verb.
func (p *pairs) mayStart(format string) bool {
	for i := 1; i < len(format) && format[i-1] != '%' && format[i] != '%'; i++ {
		if !p[placeOfPair(format[i-1], format[i])] {
			return false
		}
	}
	return true
}

// starts is the set of the first bytes of a tree's keys. It spares a walk of the
// tree at most places of a text.
type starts struct {
	ofShort [256]bool // keys of less than four bytes, by their first
	ofLong  [1 << startBits]bool
}

const startBits = 14

func placeOfStart(s string) uint32 {
	const goldenRatio = 0x9e3779b9
	return (uint32(s[0]) | uint32(s[1])<<8 | uint32(s[2])<<16 | uint32(s[3])<<24) * goldenRatio >> (32 - startBits)
}

func (s *starts) add(key string) {
	if len(key) < 4 {
		s.ofShort[key[0]] = true
	} else {
		s.ofLong[placeOfStart(key)] = true
	}
}

// mayHave reports whether a key may start text, which is not empty.
func (s *starts) mayHave(text string) bool {
	return s.ofShort[text[0]] || len(text) >= 4 && s.ofLong[placeOfStart(text)]
}
