package library

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/printf"
)

// The contexts of the catalogs' entries that are no sentences.
const (
	kindContext = "kind of value"      // a Go type or a YAML tag, which a value at run time may be
	partContext = "part of a sentence" // a constant that the extractor fills in
)

// A recipe says how our catalogs translate a message: by one entry, or by an
// entry with another recipe in place of an argument. The extractor gives
//
//	template: %s:%d: missing value for range
//
// and the catalogs have only "template: %s:%d: %s", "missing value for %s" and
// "range". So each sentence is translated and corrected once, however many ways
// the versions of a library combine it.
type recipe struct {
	entry  *catfile.Message // of the template
	arg    int
	filler *recipe // nil if the entry is the whole message
}

// A frame is an entry's msgid, cut at one of its arguments.
type frame struct {
	entry         *catfile.Message
	arg           int
	before, after string
}

// holdsSentence reports whether an error stands in the cut, rather than a word.
func (f frame) holdsSentence() bool { return f.arg < len(f.entry.Args) && f.entry.Args[f.arg].Wrapped }

// An index is the template of our catalogs. The positions of an entry are the
// import paths of the libraries that it was translated for.
type index struct {
	messages []*catfile.Message
	entries  map[catfile.Key]*catfile.Message
	frames   []frame // those with the most wording first
}

var template = sync.OnceValue(func() *index {
	x := &index{messages: read(catalogFiles, "catalogs/messages.pot").Messages, entries: map[catfile.Key]*catfile.Message{}}
	for _, entry := range x.messages {
		x.entries[entry.Key] = entry
		x.frames = append(x.frames, framesOf(entry)...)
	}
	slices.SortStableFunc(x.frames, func(a, b frame) int { return cmp.Compare(len(b.entry.ID), len(a.entry.ID)) })
	return x
})

func framesOf(entry *catfile.Message) (frames []frame) {
	before := ""
	for s := printf.Scan(entry.ID); s.Next(); {
		if entry.Plain || s.Indexed || s.Part.Arg == printf.None {
			break
		}
		before += printf.Escape(s.Part.Text)
		frames = append(frames, frame{entry, s.Part.Arg, before, entry.ID[len(before)+len(s.Directive):]})
		before += s.Directive
	}
	return frames
}

// recipeFor returns the recipe for m, a message of a dependency, or nil.
func (x *index) recipeFor(m *catfile.Message) *recipe {
	if m.Context != "" {
		return x.exact(m, m.Context, m.ID)
	}
	return x.sentence(m, m.ID)
}

// sentence returns the recipe for id, which is all or a part of the msgid of m.
func (x *index) sentence(m *catfile.Message, id string) *recipe {
	if r := x.exact(m, "", id); r != nil {
		return r
	}
	for _, f := range x.frames {
		rest, starts := strings.CutPrefix(id, f.before)
		inner, ends := strings.CutSuffix(rest, f.after)
		if !starts || !ends || !isOfLibrary(m, f.entry) {
			continue
		}
		filler := cmp.Or(x.exact(m, partContext, inner), x.exact(m, kindContext, inner))
		if f.holdsSentence() {
			filler = x.sentence(m, inner)
		}
		if filler != nil {
			return &recipe{f.entry, f.arg, filler}
		}
	}
	return nil
}

// exact returns the recipe of a single entry. The kinds of value serve every library.
func (x *index) exact(m *catfile.Message, context, id string) *recipe {
	entry := x.entries[catfile.Key{Context: context, ID: id}]
	if entry == nil || context != kindContext && !isOfLibrary(m, entry) {
		return nil
	}
	return &recipe{entry: entry}
}

// isOfLibrary reports whether m stands in a library that entry is for. Netip's
// "no port" is translated as "an IP address with a port is expected", which
// would be wrong for the same words in a serial driver.
func isOfLibrary(m, entry *catfile.Message) bool {
	for _, place := range append([]string{m.Module}, m.Positions...) {
		for _, path := range entry.Positions {
			if strings.HasPrefix(place+"/", path+"/") {
				return true
			}
		}
	}
	return false
}

// args returns what the template says of each argument of the message.
func (r *recipe) args() []catfile.Arg {
	var args []catfile.Arg
	if !r.entry.Plain {
		format, _ := printf.Parse(r.entry.ID) // tested
		args = make([]catfile.Arg, format.NumArgs)
		copy(args, r.entry.Args)
	}
	if r.filler == nil {
		return args
	}
	return slices.Replace(args, r.arg, r.arg+1, r.filler.args()...)
}

// translate returns the message's translation in c, or nil if r is nil or c lacks a piece.
func (r *recipe) translate(c content) *catfile.Message {
	if r == nil {
		return nil
	}
	outer := c.entries[r.entry.Key]
	if outer == nil || r.filler == nil {
		return outer
	}
	inner := r.filler.translate(c)
	if inner == nil {
		return nil
	}
	outerFormat, outerErr := printf.ParseTranslation(outer.Forms[0].Text)
	innerFormat, innerErr := printf.ParseTranslation(inner.Forms[0].Text)
	if outerErr != nil || innerErr != nil {
		return nil
	}
	return &catfile.Message{Forms: []catfile.Form{{Text: insert(outerFormat, r.arg, innerFormat).String()}}}
}

// insert returns outer with inner in place of the argument arg.
func insert(outer printf.Format, arg int, inner printf.Format) printf.Format {
	whole := printf.Format{NumArgs: outer.NumArgs - 1 + inner.NumArgs}
	for _, part := range outer.Parts {
		if part.Arg != arg {
			if part.Arg > arg {
				part.Arg += inner.NumArgs - 1
			}
			whole.Parts = append(whole.Parts, part)
			continue
		}
		whole.Parts = append(whole.Parts, printf.Plain(part.Text).Parts...)
		for _, part := range inner.Parts {
			if part.Arg != printf.None {
				part.Arg += arg
			}
			whole.Parts = append(whole.Parts, part)
		}
	}
	return whole
}
