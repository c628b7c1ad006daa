package gotextjson

import (
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/printf"
)

// gotext writes no key, and its message has lost the white space around the
// format and the spelling of its indexes. Such an entry stands for every
// format with the same canonical form.
func canonical(id string) string {
	id = strings.TrimSpace(id)
	if !strings.Contains(id, "%") {
		return id
	}
	f, err := printf.Parse(id)
	if err != nil || f.IsProse() {
		return printf.Escape(id)
	}
	return f.String()
}

func isKeyless(m *catfile.Message) bool {
	old, ok := m.Native.(*entry)
	return ok && !hasKey(old.node) && m.Context == ""
}

// Align gives the entries of f that gotext wrote the formats that they stand
// for in template. The rest of them are the application's other text, and
// become Named. gotext has no English plural, so the present one is taken.
func Align(f, template *catfile.File) {
	present := map[catfile.Key]bool{}
	for _, m := range f.Messages {
		present[m.Key] = true
	}
	sources, missing := map[catfile.Key]*catfile.Message{}, map[string]*catfile.Message{}
	for _, t := range template.Messages {
		sources[t.Key] = t
		if t.Context == "" && !present[t.Key] {
			missing[canonical(t.ID)] = t
		}
	}
	for _, m := range f.Messages {
		if !isKeyless(m) {
			continue
		}
		t := sources[m.Key]
		if t == nil {
			t = missing[canonical(m.ID)]
			delete(missing, canonical(m.ID))
			m.Named = t == nil
		}
		if t == nil || t.ID == m.ID && t.Plural == "" {
			continue
		}
		old := *m.Native.(*entry)
		m.ID, m.Plural, m.Plain = t.ID, t.Plural, t.Plain
		m.Forms, m.Fault = newCodec(m, readPlaceholders(old.node.Get("placeholders"))).readForms(old.translation(), false)
		old.read.Forms = slices.Clone(m.Forms)
		m.Native = &old
	}
}

// A Printer returns the translation of one entry, parsed, for these arguments.
type Printer func(args []any) ([]printf.Part, bool)

// Finder returns a function that serves a format from an entry with no key
// that spells it otherwise, or nil if files have no such entries.
func Finder(files []*catfile.File, printerOf func(*catfile.File, *catfile.Message) Printer) func(key catfile.Key, args []any, count int) (string, bool) {
	type keyless struct {
		id    string
		print Printer
	}
	entries := map[string]keyless{}
	for _, f := range slices.Backward(files) {
		for _, m := range slices.Backward(f.Messages) {
			if isKeyless(m) && m.IsLive() {
				entries[canonical(m.ID)] = keyless{m.ID, printerOf(f, m)}
			}
		}
	}
	if len(entries) == 0 {
		return nil
	}
	return func(key catfile.Key, args []any, _ int) (string, bool) {
		if key.Context != "" {
			return "", false // gotext writes none
		}
		e, found := entries[canonical(key.ID)]
		if !found || e.id == key.ID { // the entry itself has been tried
			return "", false
		}
		wording, ok := e.print(args)
		if !ok {
			return "", false
		}
		text := printf.Format{Parts: wording, NumArgs: len(args)}.String()
		c := newCodec(&catfile.Message{Key: key}, nil)
		return c.lead + c.trim(text) + c.trail, true
	}
}
