package tables

import (
	"hash/maphash"
	"math/bits"
	"sync"
	"sync/atomic"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/translate/match"
)

// A Table is one language of a Catalog. Call Load before its other methods.
//
// Its messages are numbered through all its files. They are found by an
// open-addressed hash table of these numbers, which is smaller than a map,
// and become entries only when they are looked up: most programs
// print one error and end.
type Table struct {
	Language language.Tag
	source   Source

	load     sync.Once
	content  Content
	problems []error
	seed     maphash.Seed
	slots    []int32 // a message's number plus one, or 0
	entries  []atomic.Pointer[Entry]

	index   sync.Once
	matcher *match.Index
}

// maxDuplicates bounds the entries for one key, and so the work of a search.
const maxDuplicates = 16

// Load reads t if that has not been done, and returns the problems met.
func (t *Table) Load() []error {
	t.load.Do(func() {
		t.content, t.problems = t.source.Open(t.Language)
		size := 0
		for _, file := range t.content.Files {
			size += len(file.Messages) + len(file.Stubs)
		}
		t.seed, t.entries = maphash.MakeSeed(), make([]atomic.Pointer[Entry], size)
		t.slots = make([]int32, 2<<bits.Len(uint(size)))
		for number := range size {
			key, duplicates := t.key(number), 0
			slot := t.firstSlot(key)
			for ; t.slots[slot] != 0 && duplicates < maxDuplicates; slot = t.nextSlot(slot) {
				if t.key(int(t.slots[slot]-1)) == key {
					duplicates++
				}
			}
			if t.slots[slot] == 0 {
				t.slots[slot] = int32(number + 1)
			}
		}
	})
	return t.problems
}

func (t *Table) firstSlot(key catfile.Key) int {
	hash := maphash.String(t.seed, key.ID)
	if key.Context != "" {
		hash += 31 * maphash.String(t.seed, key.Context)
	}
	return int(hash & uint64(len(t.slots)-1))
}

func (t *Table) nextSlot(slot int) int { return (slot + 1) & (len(t.slots) - 1) }

// locate returns the file of a message, and its index among the file's
// Messages followed by its Stubs.
func (t *Table) locate(number int) (*catfile.File, int) {
	for i := 0; ; i++ {
		file := t.content.Files[i]
		size := len(file.Messages) + len(file.Stubs)
		if number < size {
			return file, number
		}
		number -= size
	}
}

func (t *Table) key(number int) catfile.Key {
	file, i := t.locate(number)
	if i < len(file.Messages) {
		return file.Messages[i].Key
	}
	return catfile.Key{ID: file.Stubs[i-len(file.Messages)].ID}
}

func (t *Table) entry(number int) *Entry {
	if t.entries[number].Load() == nil {
		file, i := t.locate(number)
		e := &Entry{File: file}
		if i < len(file.Messages) {
			e.Message = file.Messages[i]
		} else {
			e.Message = file.ReadStub(file.Stubs[i-len(file.Messages)])
		}
		t.entries[number].CompareAndSwap(nil, e)
	}
	return t.entries[number].Load()
}

// Entry returns the first live entry with the key that comes after the given
// one, or the first of all if that is nil. It returns nil if there is none.
func (t *Table) Entry(key catfile.Key, after *Entry) *Entry {
	for slot := t.firstSlot(key); t.slots[slot] != 0; slot = t.nextSlot(slot) {
		number := int(t.slots[slot] - 1)
		if t.key(number) != key {
			continue
		}
		if e := t.entry(number); after == nil && e.Message.IsLive() {
			return e
		} else if e == after {
			after = nil
		}
	}
	return nil
}

// Messages yields the messages that have no context and are not obsolete.
func (t *Table) Messages(yield func(*catfile.File, *catfile.Message) bool) {
	for number := range t.entries {
		if e := t.entry(number); !e.Message.Obsolete && e.Message.Context == "" && !yield(e.File, e.Message) {
			return
		}
	}
}

// Content returns what t was made of.
func (t *Table) Content() *Content { return &t.content }

// Matcher returns the index of t's formats. Untranslated ones are in it too,
// so that their text is not taken for that of a more general format.
func (t *Table) Matcher() *match.Index {
	t.index.Do(func() {
		messages := make([]*catfile.Message, 0, len(t.entries))
		for _, m := range t.Messages {
			if !m.Foreign {
				messages = append(messages, m)
			}
		}
		t.matcher = match.NewIndex(messages)
	})
	return t.matcher
}
