// Package plural picks the plural form for a count.
//
// Locale files name their forms in two ways. CLDR gives each number a
// [Category]: in Russian 21 is One, 22 is Few, 25 is Many and 1.5 is Other.
// A PO file numbers its forms, here called slots, and its Plural-Forms header is
// a C expression that gives the slot of an integer: that is a [Rule].
//
// table.go, which is generated from CLDR's data, has both for each language.
// [For] is the Rule for a new file, and [Categories] says what its slots mean.
// A file's own header may differ, and is followed.
package plural

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"sync"
)

// MaxSlots is the largest nplurals that a header may have.
const MaxSlots = 100

// A Rule maps a count to one of a message's slots. It is safe for concurrent use.
type Rule struct {
	slots  int
	source string
	root   *node

	sample  sync.Once
	samples [][]uint64
}

// Parse parses the value of a Plural-Forms header.
func Parse(header string) (*Rule, error) {
	count, source := field(header, "nplurals"), field(header, "plural")
	if count == "" || source == "" {
		return nil, errors.New("nplurals or plural is missing")
	}
	slots, err := strconv.Atoi(count)
	if err != nil || slots < 1 || slots > MaxSlots {
		return nil, fmt.Errorf("nplurals is %.20q, not a number from 1 to %d", count, MaxSlots)
	}
	root, err := parseExpression(source)
	if err != nil {
		return nil, err
	}
	return &Rule{slots: slots, source: strings.Join(strings.Fields(source), " "), root: root}, nil
}

// field returns the value of "name=value" in a header.
func field(header, name string) string {
	for part := range strings.SplitSeq(header, ";") {
		key, value, _ := strings.Cut(part, "=")
		if strings.EqualFold(strings.TrimSpace(key), name) {
			return strings.TrimSpace(value)
		}
	}
	return ""
}

// Slots returns the number of slots.
func (r *Rule) Slots() int { return r.slots }

// Slot returns the slot for n, or false if the expression gives none that exists.
func (r *Rule) Slot(n uint64) (int, bool) {
	slot, ok := r.root.eval(n)
	if !ok || slot >= uint64(r.slots) {
		return 0, false
	}
	return int(slot), true
}

// Samples returns, for each slot, a few small counts that reach it; none for a slot that no integer reaches.
// The result must not be changed.
func (r *Rule) Samples() [][]uint64 {
	r.sample.Do(func() { r.samples = r.findSamples() })
	return r.samples
}

func (r *Rule) findSamples() [][]uint64 {
	const perSlot = 4
	samples := make([][]uint64, r.slots)
	try := func(n uint64) {
		if slot, ok := r.Slot(n); ok && len(samples[slot]) < perSlot {
			samples[slot] = append(samples[slot], n)
		}
	}
	for n := range uint64(1200) {
		try(n)
	}
	for _, n := range [...]uint64{1e4, 1e5, 1e6, 2e6, 3e6, 1e9} {
		try(n)
	}
	return samples
}

// String returns r as the value of a Plural-Forms header.
func (r *Rule) String() string {
	return "nplurals=" + strconv.Itoa(r.slots) + "; plural=" + r.source + ";"
}
