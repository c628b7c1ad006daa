package machine

import (
	"regexp"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/words"
)

// This file finds the parts of an English text that an engine would spoil.
// Apertium turns --all into --todo, $HOME into $EN CASA, and go.mod into va.mod.

// value stands for each verb of a text while it is searched.
const value = "\ufffc"

// A span is the bytes of a text from start up to end.
type span struct{ start, end int }

// fixed matches, in its group, what has to stay as it is and is no name.
var fixed = regexp.MustCompile(strings.Join([]string{
	`( *[\pC\x{2028}\x{2029}][\pC\x{2028}\x{2029} ]*)`, // a line break or a tab, with the spaces around it
	`(?:^|[ "'(\[|])(--?[A-Za-z][\w-]*)`,               // a flag
	`(\$[A-Z_]{2,}\w*|\$\{\w+\})`,                      // a variable
	`\b([A-Za-z]\w*_\w+)`,                              // max_size
	quoted(`"`), quoted(`'`), quoted("`"),              // what the user is to type
	`([{｛] ?\d+ ?[}｝])`, // what looks like a placeholder
}, "|"))

// quoted matches a short text in quotes that has no value in it.
func quoted(quote string) string {
	return strings.NewReplacer("Q", quote, "V", value).Replace(`\B(Q[^QV\s](?:[^QV]{0,40}[^QV\s])?Q)\B`)
}

// verbatimSpans returns, in order, the parts of text that have to stay as they
// are. The keys are those of a prompt.
func verbatimSpans(text string, keys []string) []span {
	spans := nameSpans(text)
	for _, match := range fixed.FindAllStringSubmatchIndex(text, -1) {
		group := slices.DeleteFunc(match[2:], func(offset int) bool { return offset < 0 })
		spans = append(spans, span{group[0], group[1]})
	}
	for _, key := range keys {
		for _, match := range regexp.MustCompile(regexp.QuoteMeta(key)).FindAllStringIndex(text, -1) {
			spans = append(spans, span{match[0], match[1]})
		}
	}
	slices.SortFunc(spans, func(a, b span) int { return a.start - b.start })
	var joined []span
	for _, s := range spans {
		if last := len(joined) - 1; last >= 0 && s.start < joined[last].end {
			joined[last].end = max(joined[last].end, s.end)
		} else {
			joined = append(joined, s)
		}
	}
	return joined
}

var (
	// field matches a URL, or else what stands between spaces, quotes and brackets.
	field = regexp.MustCompile("\\w+://[^\\s\"'`<>]+|[^\\s\"'`()<>\\[\\],;]+")
	// nameSign matches what only a path, an address or a file's name has.
	nameSign = regexp.MustCompile(strings.Join([]string{
		`[/\\]`,
		`(?:^|[^.])\.[\pL\d_*{` + value + `]`, // go.mod and .shelfrc, but not "wait...done"
		`\w@\w|^localhost\b`,
		`^(?:[A-Z][a-z]+file|README|LICENSE|CHANGELOG)$`,
	}, "|"))
	// prose has the signs of a name. Other pairs of words may be paths, as cmd/app is.
	prose = strings.Fields("e.g i.e profile and/or either/or read/write input/output key/value on/off yes/no true/false")
)

// nameSpans returns the paths, URLs and files' names in text.
func nameSpans(text string) (spans []span) {
	for _, match := range field.FindAllStringIndex(text, -1) {
		name := strings.TrimRight(text[match[0]:match[1]], ".,:;!?)]")
		if words.HasLetter(name) && nameSign.MatchString(name) && !slices.Contains(prose, strings.ToLower(name)) {
			spans = append(spans, span{match[0], match[0] + len(name)})
		}
	}
	return spans
}

// withoutNames returns a remark for a model, without its names and keys.
func withoutNames(remark string) string {
	for _, keys := range words.Keys(remark) {
		remark = strings.ReplaceAll(remark, keys, "…")
	}
	for _, s := range slices.Backward(nameSpans(remark)) {
		remark = remark[:s.start] + "…" + remark[s.end:]
	}
	return remark
}
