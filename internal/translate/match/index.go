package match

import (
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/translate/stdlib"
	"github.com/errlingo/errlingo/internal/words"
)

// Messages are what an Index searches, numbered from 0.
type Messages interface {
	Len() int
	// English returns a message's ID and its plural, if any. It is called for
	// every message, so it should not have to read one.
	English(number int) (id, plural string)
	Message(number int) *catfile.Message
}

// An Index finds the messages whose wording stands in a text. It is safe for
// concurrent use.
//
// Most processes print one error, so the first searches pass over all messages.
// Once that has cost about as much as a tree of their wordings, it builds one.
type Index struct {
	messages  Messages
	isShipped bool
	compiled  []atomic.Pointer[[]pattern]

	passed atomic.Int64 // what the passes have cost
	build  sync.Once
	tree   *tree
}

// NewIndex returns the Index of messages, without looking at any. Those that
// are shipped count as translated.
func NewIndex(messages Messages, isShipped bool) *Index {
	return &Index{messages: messages, isShipped: isShipped, compiled: make([]atomic.Pointer[[]pattern], messages.Len())}
}

// A pass costs 1, and 1 more for each bytesPerPass of its text.
const passesPerTree, bytesPerPass = 16, 128

// appendCandidates appends, in order, the patterns whose wording stands in text.
func (x *Index) appendCandidates(found []*pattern, text string, causes []Cause) []*pattern {
	if x.passed.Load() <= passesPerTree {
		x.passed.Add(int64(1 + len(text)/bytesPerPass))
	}
	if x.passed.Load() <= passesPerTree {
		pairs := pairsIn(text)
		for number := range x.compiled {
			if id, plural := x.messages.English(number); pairs.mayStart(id) || plural != "" && pairs.mayStart(plural) {
				found = x.appendIfStands(found, number, text)
			}
		}
		return found
	}
	x.build.Do(func() { x.tree = newTree(x.messages) })
	var room [16]int
	for _, number := range x.tree.appendNumbers(room[:0], text, causes) {
		found = x.appendIfStands(found, number, text)
	}
	return found
}

func (x *Index) appendIfStands(found []*pattern, number int, text string) []*pattern {
	id, plural := x.messages.English(number)
	if !standsIn(text, id) && !standsIn(text, plural) {
		return found
	}
	if x.compiled[number].Load() == nil {
		compiled := compile(x.messages.Message(number), x.isShipped)
		x.compiled[number].Store(&compiled)
	}
	patterns := *x.compiled[number].Load()
	for i := range patterns {
		found = append(found, &patterns[i])
	}
	return found
}

// standsIn reports whether format has literal text, and all of it is in text.
func standsIn(text, format string) (stands bool) {
	for literal := range literals(format) {
		if !strings.Contains(text, literal) {
			return false
		}
		stands = true
	}
	return stands
}

// literals yields the texts between the directives of format. They are part of
// what it prints even if it proves to be plain text, as "100% full" does.
func literals(format string) func(yield func(string) bool) {
	return func(yield func(string) bool) {
		// Most formats fail on their first text, which needs no scanner.
		first, _, hasMore := strings.Cut(format, "%")
		if first != "" && !yield(first) || !hasMore {
			return
		}
		s := printf.Scan(format[len(first):])
		for s.Next() {
			if s.Part.Text != "" && !yield(s.Part.Text) {
				return
			}
		}
		if s.Malformed { // "%AppData% is not defined"
			yield(format)
		}
	}
}

// A Matcher reads texts by the messages of its indexes. Of messages that
// differ in their verbs alone, the earlier is preferred.
type Matcher []*Index

func (m Matcher) appendCandidates(found []*pattern, text string, causes []Cause) []*pattern {
	for _, x := range m {
		found = x.appendCandidates(found, text, causes)
	}
	return found
}

// MayHaveMessage reports whether a message may stand anywhere in a line: one with
// no context, or with the given one. It costs much less than a reading.
func (m Matcher) MayHaveMessage(line, context string) bool {
	mayRead := func(p *pattern) bool { return !p.isFaint && (p.message.Context == "" || p.message.Context == context) }
	hasWording := func(text string) bool {
		var room [8]*pattern
		return slices.ContainsFunc(m.appendCandidates(room[:0], text, nil), mayRead)
	}
	if hasWording(line) || hasOperation(line) {
		return true
	}
	lowered := decapitalizeAll(line)
	return len(lowered) > 0 && hasWording(lowered)
}

// hasOperation reports whether an operation of the standard library starts at any word of line.
func hasOperation(line string) bool {
	lastColon := strings.LastIndex(line, ": ")
	for at := 0; at < lastColon; at += len(words.FirstField(line[at:])) {
		if _, ok := stdlib.ReadHead(line[at:]); ok {
			return true
		}
	}
	return false
}

// MayHaveLongMessage reports whether a message of several lines may stand in text.
func (m Matcher) MayHaveLongMessage(text string) bool {
	return slices.ContainsFunc(m.appendCandidates(nil, text, nil), func(p *pattern) bool { return p.hasLineBreak })
}
