package match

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
