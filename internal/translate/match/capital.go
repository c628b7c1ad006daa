package match

// Many programs put the first letter of an error in upper case before they print it.

// Decapitalized returns text with its first letter in lower case, and reports
// whether that was the capital of an English word.
func Decapitalized(text string) (string, bool) {
	if !startsWithCapital(text) {
		return text, false
	}
	return string(text[0]-'A'+'a') + text[1:], true
}

// decapitalizeAll returns text with all such capitals in lower case, or "" if it has none.
func decapitalizeAll(text string) string {
	var lowered []byte
	for i := range len(text) {
		if startsWithCapital(text[i:]) {
			if lowered == nil {
				lowered = []byte(text)
			}
			lowered[i] += 'a' - 'A'
		}
	}
	return string(lowered)
}

func startsWithCapital(s string) bool {
	return len(s) > 1 && 'A' <= s[0] && s[0] <= 'Z' && 'a' <= s[1] && s[1] <= 'z'
}

// orCapitalized returns r, or the reading of its text with a small first letter
// if that starts with wording and explains more.
func orCapitalized(r *Reading, read func(text string) *Reading) *Reading {
	text, isCapitalized := Decapitalized(r.Text)
	if !isCapitalized || r.start == wording {
		return r
	}
	other := read(text)
	if other.start != wording || other.explained <= r.explained {
		return r
	}
	return other.capitalized()
}

// capitalized returns r with the capital that Decapitalized took from its text.
func (r *Reading) capitalized() *Reading {
	restored := r.withInner(r.firstInner(), (*Reading).capitalized)
	restored.Text = string(r.Text[0]-'a'+'A') + r.Text[1:]
	restored.Capitalized = true
	return restored
}
