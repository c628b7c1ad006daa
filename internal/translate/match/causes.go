package match

import (
	"slices"
	"strings"

	"golang.org/x/xerrors"

	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/smallsort"
)

// A Text is an error's text, or a part of it that was an error's text.
type Text struct {
	Text   string
	Causes []Cause // in order, and not overlapping
}

func (t *Text) Error() string { return t.Text }

// Format returns t as a format with %w for each cause.
func (t *Text) Format() string {
	var b strings.Builder
	at := 0
	for _, c := range t.Causes {
		b.WriteString(printf.Escape(t.Text[at:c.Start]) + "%w")
		at = c.End
	}
	return b.String() + printf.Escape(t.Text[at:])
}

// A Cause is a wrapped error and where its text stands in its wrapper's.
type Cause struct {
	Start, End int
	Err        error
}

// slice returns the error that t.Text[start:end] stands for.
func (t *Text) slice(start, end int) error {
	var inside []Cause
	for _, c := range t.Causes {
		if c.Start == start && c.End == end {
			return c.Err
		}
		if start <= c.Start && c.End <= end {
			inside = append(inside, Cause{c.Start - start, c.End - start, c.Err})
		}
	}
	return &Text{t.Text[start:end], inside}
}

// Set makes err, whose text is given, the subject of s.
func (s *Search) Set(err error, text string) {
	if part, ok := err.(*Text); ok {
		s.Text = *part
		return
	}
	// Nearly every wrapper has one cause, at its end.
	if cause := chain.UnwrapOne(err); cause != nil {
		causeText := chain.Text(cause)
		head, ok := strings.CutSuffix(text, causeText)
		if ok && causeText != "" && (head == "" || strings.HasSuffix(head, ": ") && !strings.HasPrefix(head, causeText)) {
			s.cause[0] = Cause{len(head), len(text), cause}
			s.Text.Text, s.Causes = text, s.cause[:]
			return
		}
	}
	s.Text.Text, s.Causes = text, findCauses(err, text)
}

// findCauses returns the errors that err wraps and whose text is part of text.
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
		found, missing = place(found, rest, errs)
		errs = nil
		for _, err := range missing {
			errs = append(errs, below(err)...)
		}
	}
	smallsort.Stable(found, func(a, b Cause) bool { return a.Start < b.Start })
	return found
}

func below(err error) []error {
	if _, ok := err.(xerrors.Formatter); ok && chain.IsFormattedByXerrors(err) {
		return chain.Shown(err) // its ": %v" hides the cause from Unwrap alone
	}
	return chain.Unwrap(err)
}

// place finds errs in rest, the longest text first, and blanks out what it finds.
func place(causes []Cause, rest []byte, errs []error) (_ []Cause, missing []error) {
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
	smallsort.Stable(texts, func(a, b string) bool { return len(a) > len(b) })
	for _, text := range texts {
		current := string(rest)
		same, starts := byText[text], occurrences(current, text)
		if len(starts) == 0 {
			missing = append(missing, same...)
		} else if len(same) == 1 && len(starts) > 1 {
			starts = atColon(current, starts, len(text))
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

// atColon keeps the places where causes usually stand: last, after a colon,
// or first, before one.
func atColon(s string, starts []int, size int) []int {
	return slices.DeleteFunc(starts, func(start int) bool {
		isLast := start+size == len(s) && strings.HasSuffix(s[:start], ": ")
		isFirst := start == 0 && strings.HasPrefix(s[size:], ": ")
		return !isLast && !isFirst
	})
}

// hasDoubtfulCause reports whether the text of a cause stands elsewhere in t
// too, so that the place taken for the cause may be a value's.
func (t *Text) hasDoubtfulCause() bool {
	return slices.ContainsFunc(t.Causes, func(c Cause) bool {
		text := t.Text[c.Start:c.End]
		return strings.Contains(t.Text[:c.Start], text) || strings.Contains(t.Text[c.End:], text)
	})
}
