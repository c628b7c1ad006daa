package match

import (
	"sort"
	"strings"

	"golang.org/x/xerrors"

	"github.com/errlingo/errlingo/internal/chain"
)

// A Cause is an error, and where its text stands in that of the error around it.
type Cause struct {
	Start, End int
	Err        error
}

func (c Cause) span() span { return span{c.Start, c.End} }

// causesOf returns, in order, the errors that err wraps and that can be found in its text.
func causesOf(err error, text string) []Cause {
	// Nearly every wrapper has one cause, at its end.
	if cause := chain.UnwrapOne(err); cause != nil {
		causeText := chain.Text(cause)
		head, isLast := strings.CutSuffix(text, causeText)
		isSetOff := head == "" || strings.HasSuffix(head, ": ") && !strings.HasPrefix(head, causeText)
		if isLast && isSetOff && causeText != "" {
			return []Cause{{len(head), len(text), cause}}
		}
	}
	return findCauses(err, text)
}

func findCauses(err error, text string) []Cause {
	errs := below(err)
	if len(errs) == 0 {
		return nil
	}

	// A wrapper may skip a level and print a deeper cause.
	const maxLevels, maxCauses = 4, 4096
	var found []Cause
	rest := []byte(text)
	for level := 0; level < maxLevels && 0 < len(errs) && len(errs) <= maxCauses; level++ {
		var missing []error
		found, missing = locate(found, rest, errs)
		errs = nil
		for _, err := range missing {
			errs = append(errs, below(err)...)
		}
	}
	sort.SliceStable(found, func(i, j int) bool { return found[i].Start < found[j].Start })
	return found
}

func below(err error) []error {
	if _, ok := err.(xerrors.Formatter); ok && chain.IsFormattedByXerrors(err) {
		return chain.Shown(err) // its ": %v" hides the cause from Unwrap alone
	}
	return chain.Unwrap(err)
}

// locate finds errs in rest, the longest text first, and blanks out what it finds.
func locate(causes []Cause, rest []byte, errs []error) (_ []Cause, missing []error) {
	var texts []string
	byText := map[string][]error{}
	for _, err := range errs {
		if err == nil {
			continue
		}
		text := chain.Text(err)
		if byText[text] == nil {
			texts = append(texts, text)
		}
		byText[text] = append(byText[text], err)
	}
	sort.SliceStable(texts, func(i, j int) bool { return len(texts[i]) > len(texts[j]) })
	for _, text := range texts {
		current := string(rest)
		same, starts := byText[text], occurrences(current, text)
		if len(starts) == 0 {
			missing = append(missing, same...)
		} else if len(same) == 1 && len(starts) > 1 {
			starts = lastAfterColon(current, starts, len(text))
		}
		if len(starts) != len(same) {
			continue
		}
		for i, start := range starts {
			causes = append(causes, Cause{start, start + len(text), same[i]})
			clear(rest[start : start+len(text)])
		}
	}
	return causes, missing
}

// occurrences returns the places where text stands by itself in s, and so is
// not part of a path or a quoted value.
func occurrences(s string, text string) (starts []int) {
	for at := 0; text != ""; {
		i := strings.Index(s[at:], text)
		if i < 0 {
			break
		}
		start, end := at+i, at+i+len(text)
		after := strings.TrimPrefix(s[end:], ".")
		if (start == 0 || strings.IndexByte(" \t\n([{<:=;,|", s[start-1]) >= 0) &&
			(len(after) == 0 || strings.IndexByte(" \t\n)]}>:;,|!?", after[0]) >= 0) {
			starts, at = append(starts, start), end
		} else {
			at = start + 1
		}
	}
	return starts
}

// lastAfterColon keeps the place where a cause usually stands, unless its text
// also leads: "EOF in section a: EOF" may be "%w in section %s".
func lastAfterColon(s string, starts []int, size int) []int {
	last := starts[len(starts)-1]
	if starts[0] > 0 && last+size == len(s) && strings.HasSuffix(s[:last], ": ") {
		return []int{last}
	}
	return nil
}
