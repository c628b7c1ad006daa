package chain

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// Branches returns the items of an error list of any kind, and nil for any
// other error. A foreign error is a list only if its text tells of every item,
// since it may have been made to hide them.
func Branches(err error) []error {
	if branches := knownBranches(err); branches != nil {
		return branches
	}
	return readList(err).items
}

// HasListType reports whether the type of a foreign error says that it is a
// list. An Unwrap() []error does not: it may be that of "%w: %w".
func HasListType(err error) bool {
	if e, ok := err.(*Remote); ok {
		return e.IsList
	}
	return mayHaveItems(err)
}

// A foreignList is a list as its text shows it.
type foreignList struct {
	items []error // nil if the error is no list
	// hasOwnWords is set if the text says more than the items and their number.
	hasOwnWords bool
}

func readList(err error) foreignList {
	list := readItems(err)
	if len(list.items) == 1 && list.hasOwnWords {
		return foreignList{} // a wrapper, such as go-multierror's Prefix makes
	}
	return list
}

func readItems(err error) foreignList {
	_, wrapsSeveral := err.(interface{ Unwrap() []error })
	hasListType := HasListType(err)
	if !hasListType && (!wrapsSeveral || IsOwn(err) || isFromFmt(err)) {
		return foreignList{}
	}
	items := slices.DeleteFunc(slices.Clone(Unwrap(err)), func(err error) bool { return err == nil })
	if len(items) == 0 || len(items) == 1 && !hasListType {
		return foreignList{}
	}
	text := Text(err)
	if head, ok := cutItems(text, items, Text); ok {
		return foreignList{items, !isStockHeading(head, len(items))}
	}
	if countsOthers(text, items) {
		return foreignList{items, false}
	}
	// As in "name: too long; port: not a number". Where an item has the whole
	// text, as in errwrap's Wrap, the error only stands for that one.
	isMissing := func(item error) bool { return !Shows(text, Text(item)) || Text(item) == text }
	if hasListType && !slices.ContainsFunc(items, isMissing) {
		return foreignList{items, true}
	}
	return foreignList{}
}

// isFromFmt reports whether err is from fmt.Errorf, and so a sentence like one of ours.
func isFromFmt(err error) bool {
	pkg, _ := TypeName(err)
	return pkg == "fmt"
}

// Shows reports whether text has each line of part, however it is indented.
func Shows(text, part string) bool {
	for line := range strings.Lines(part) {
		if !strings.Contains(text, strings.TrimSpace(line)) {
			return false
		}
	}
	return part != ""
}

// countsOthers reports whether text is the first item and the number of the
// others, as in go/scanner's "a.go:1: bad (and 2 more errors)".
func countsOthers(text string, items []error) bool {
	rest, ok := strings.CutPrefix(text, Text(items[0]))
	fields := words(rest)
	return ok && rest != text && len(fields) <= 5 && slices.Contains(fields, strconv.Itoa(len(items)-1))
}

// cutItems returns what stands in text before the items, without its colon.
// It reports false unless the rest is the items and what sets them apart.
func cutItems(text string, items []error, textOf func(error) string) (head string, ok bool) {
	texts := itemTexts(nil, text, items, textOf, 0)
	if head, ok := cutTexts(text, texts); ok {
		return head, true
	}
	// Kubernetes prints equal items once.
	seen := map[string]bool{}
	var distinct []string
	for _, itemText := range texts {
		if !seen[itemText] {
			distinct = append(distinct, itemText)
		}
		seen[itemText] = true
	}
	return cutTexts(text, distinct)
}

// itemTexts appends the texts of items. It looks into a list among them that
// text has flattened, as "[a, b, c]" has "[b, c]".
func itemTexts(texts []string, text string, items []error, textOf func(error) string, depth int) []string {
	const maxFlattened = 8
	for _, item := range items {
		itemText := textOf(item)
		if bare := Bare(item); depth < maxFlattened && HasListType(bare) && !Shows(text, itemText) {
			if inner := Unwrap(bare); len(inner) > 0 {
				texts = itemTexts(texts, text, inner, textOf, depth+1)
				continue
			}
		}
		texts = append(texts, itemText)
	}
	return texts
}

// cutTexts works from the end, since a heading may have an item's words too.
func cutTexts(text string, items []string) (head string, ok bool) {
	for i, item := range slices.Backward(items) {
		before, after, found := cutLastLines(text, item)
		isLast := i == len(items)-1
		if !found || !isBullet(after, i+1) || !isLast && !strings.ContainsAny(after, "\n;,|；，、،؛") {
			return "", false
		}
		text = before
	}
	// The first bullet follows a line break, or else a colon.
	for _, end := range []string{"\n", ":", "："} {
		if i := strings.LastIndex(text, end); i >= 0 && isBullet(text[i:], 0) {
			return strings.TrimRight(text[:i], ":： \t\n\u00a0\u202f"), true
		}
	}
	return "", isBullet(text, 0)
}

// cutLastLines cuts text around the last place where it has the lines of item.
func cutLastLines(text, item string) (before, after string, found bool) {
	before = text
	for _, line := range slices.Backward(strings.Split(item, "\n")) {
		line = strings.TrimSpace(line)
		if line == "" {
			continue
		}
		start := strings.LastIndex(before, line)
		if start < 0 {
			return "", "", false
		}
		gap := before[start+len(line):]
		if !found {
			after = gap
		} else if len(words(gap)) > 0 {
			return "", "", false
		}
		before, found = before[:start], true
	}
	return before, after, found
}

// isBullet reports whether s says no more than that the item with this index
// follows, as "\n\t* " and "\n2. " do.
func isBullet(s string, index int) bool {
	fields := words(s)
	return len(fields) == 0 || len(fields) == 1 && (fields[0] == strconv.Itoa(index) || fields[0] == strconv.Itoa(index+1))
}

// isStockHeading reports whether head says no more than our own heading would,
// as "2 errors occurred" does.
func isStockHeading(head string, n int) bool {
	const stock = " error errors s occurred found encountered multiple several the following there was were "
	return !slices.ContainsFunc(words(strings.ToLower(head)), func(word string) bool {
		return word != strconv.Itoa(n) && !strings.Contains(stock, " "+word+" ")
	})
}

func words(s string) []string {
	return strings.FieldsFunc(s, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// foreignOrList writes a foreign error in a report, where a list leaves its
// items to the branches.
func (w *Writer) foreignOrList(err error, verb rune) {
	switch list := readList(err); {
	case len(list.items) == 0:
		w.translator.WriteForeign(w, err, verb)
	case len(list.items) == 1:
		w.Error(list.items[0])
	case list.hasOwnWords:
		w.Outline.Lists = append(w.Outline.Lists, err)
		w.ownHeading(err, list.items)
		w.Changes++
	default:
		w.translator.WriteList(w, err, len(list.items))
	}
}

// ownHeading writes what a foreign list says before its items, or its whole
// text if it says more between them. The heading is cut from the translation,
// since a catalog has it as part of the list's format.
func (w *Writer) ownHeading(list error, items []error) {
	outline := &Outline{Escape: w.Outline.Escape}
	textOf := func(err error) string { return outline.Sprint(w.translator, err) }
	text := textOf(list)
	if head, ok := cutItems(text, items, textOf); ok && head != "" {
		text = head
	}
	w.Buf = append(w.Buf, strings.TrimSpace(text)...)
}
