package tables

import (
	"iter"
	"strings"
	"sync"
	"sync/atomic"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/validate"
	"github.com/errlingo/errlingo/internal/translate/match"
)

// A Table is one language of a Catalog. Call Load before its other methods.
// Its messages are numbered through all its files, and become entries only
// when they are looked up.
type Table struct {
	Language language.Tag
	source   Source

	load     sync.Once
	content  Content
	problems []error
	entries  []atomic.Pointer[Entry]
	beside   []*Catalog // those that may describe its messages

	// Most processes look up a few messages, which a pass over all does sooner than a map is made.
	passes   atomic.Int32
	makeByID sync.Once
	first    map[string]int32 // the number of the first message with an ID
	next     []int32          // by number, that of the next message with the same ID

	makeIndex sync.Once
	index     *match.Index

	findPadded sync.Once
	isPadded   map[*catfile.File]bool
}

const none = -1

// passesPerMap is about how many passes a map of the IDs costs.
const passesPerMap = 16

// Load reads t if that has not been done, and returns the problems met.
// The catalogs beside it are asked for what installed files do not tell.
func (t *Table) Load(beside ...*Catalog) []error {
	t.load.Do(func() {
		t.content, t.problems = t.source.Open(t.Language)
		if _, isInstalled := t.source.(installedSource); isInstalled {
			t.beside = beside
		}
		size := 0
		for _, file := range t.content.Files {
			size += len(file.Messages) + len(file.Stubs)
		}
		t.entries = make([]atomic.Pointer[Entry], size)
	})
	return t.problems
}

// nextWith returns the number of the next message with id after one that has
// it, or after none. It returns none if there is no more.
func (t *Table) nextWith(id string, after int32) int32 {
	if t.passes.Load() < passesPerMap {
		t.passes.Add(1)
		for number := int(after) + 1; number < t.Len(); number++ {
			if other, _ := t.English(number); other == id {
				return int32(number)
			}
		}
		return none
	}
	t.makeByID.Do(t.mapIDs)
	if after != none {
		return t.next[after]
	}
	return t.firstWith(id)
}

func (t *Table) mapIDs() {
	t.first, t.next = make(map[string]int32, t.Len()), make([]int32, t.Len())
	for number := t.Len() - 1; number >= 0; number-- {
		id, _ := t.English(number)
		t.next[number] = t.firstWith(id)
		t.first[id] = int32(number)
	}
}

func (t *Table) firstWith(id string) int32 {
	if number, ok := t.first[id]; ok {
		return number
	}
	return none
}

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

// Len returns the number of messages.
func (t *Table) Len() int { return len(t.entries) }

// English returns the source texts of a message, without decoding it.
func (t *Table) English(number int) (id, plural string) {
	file, i := t.locate(number)
	if i < len(file.Messages) {
		return file.Messages[i].ID, file.Messages[i].Plural
	}
	return file.Stubs[i-len(file.Messages)].ID, ""
}

// Message returns a message by its number.
func (t *Table) Message(number int) *catfile.Message { return t.entry(number).Message }

func (t *Table) entry(number int) *Entry {
	if t.entries[number].Load() == nil {
		file, i := t.locate(number)
		e := &Entry{File: file}
		if i < len(file.Messages) {
			e.Message = file.Messages[i]
		} else {
			e.Message = file.ReadStub(file.Stubs[i-len(file.Messages)])
		}
		e.Message = t.described(e.Message)
		e.IsLive, e.IsCopy = e.Message.IsLive(), validate.IsCopy(e.Message)
		t.entries[number].CompareAndSwap(nil, e)
	}
	return t.entries[number].Load()
}

// described returns m with what the program's own files say of its arguments.
// An MO file from msgfmt has lost that the %v of "bad port: %v" is an error, to
// be translated in turn. Every language's file tells it, so any will do.
func (t *Table) described(m *catfile.Message) *catfile.Message {
	if len(t.beside) == 0 || m.Args != nil || !strings.Contains(m.ID, "%") {
		return m
	}
	for _, c := range t.beside {
		other := c.anyTable(t.Language)
		if other == nil {
			continue
		}
		other.Load()
		if known := other.Listed(m.Key); known != nil {
			described := *m
			described.Args, described.Plain = known.Args, known.Plain
			return &described
		}
	}
	return m
}

// Entries yields, in order, the entries with the key that are not obsolete.
// They need not have a translation.
func (t *Table) Entries(key catfile.Key) iter.Seq[*Entry] {
	return func(yield func(*Entry) bool) {
		for number := t.nextWith(key.ID, none); number != none; number = t.nextWith(key.ID, number) {
			e := t.entry(int(number))
			if e.Message.Context == key.Context && !e.Message.Obsolete && !yield(e) {
				return
			}
		}
	}
}

// Listed returns the first message of Entries, or nil.
func (t *Table) Listed(key catfile.Key) *catfile.Message {
	for e := range t.Entries(key) {
		return e.Message
	}
	return nil
}

// Messages yields the messages that are not obsolete.
func (t *Table) Messages(yield func(*catfile.File, *catfile.Message) bool) {
	for number := range t.entries {
		if e := t.entry(number); !e.Message.Obsolete && !yield(e.File, e.Message) {
			return
		}
	}
}

// All yields the entries that are not obsolete.
func (t *Table) All(yield func(*Entry) bool) {
	for number := range t.entries {
		if e := t.entry(number); !e.Message.Obsolete && !yield(e) {
			return
		}
	}
}

// Content returns what t was made of.
func (t *Table) Content() *Content { return &t.content }

// Index returns the matcher's index of t. Untranslated formats are in it too,
// so that their text is not taken for that of a more general format.
func (t *Table) Index() *match.Index {
	t.makeIndex.Do(func() { t.index = match.NewIndex(t, false) })
	return t.index
}
