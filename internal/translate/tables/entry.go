package tables

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"sync/atomic"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/plural"
	"github.com/errlingo/errlingo/internal/printf"
)

// An Entry is a message of a Table.
type Entry struct {
	File    *catfile.File
	Message *catfile.Message

	// The plans belong to the entry, so they are bounded by the catalog's size.
	plan  atomic.Pointer[plan]
	plans atomic.Pointer[[]atomic.Pointer[plan]] // by form, if there are several
}

// A plan is one form, parsed as the translation of one English form.
type plan struct {
	english        string
	plain          bool
	numArgs, count int

	source, translation printf.Format
	changesVerbs        bool
	err                 error
}

// IsPlural reports whether the entry has plural forms.
func (e *Entry) IsPlural() bool { return isPlural(e.Message) }

func isPlural(m *catfile.Message) bool {
	return m.Slots || m.Plural != "" || len(m.Forms) > 1 || len(m.Forms) == 1 && len(m.Forms[0].When) > 0
}

// Wording returns the translation of m, or a *model.Problem that says why the
// entry cannot be used for m's arguments.
func (e *Entry) Wording(m *chain.Message) ([]printf.Part, error) {
	form, count, cache := 0, printf.None, &e.plan
	if e.IsPlural() || m.Plural != "" {
		count = m.Count()
		var err error
		if form, err = selectForm(e.File, e.Message, m.Args, count); err != nil {
			return nil, e.problem(err)
		}
		cache = e.planOf(form)
	}
	p := cache.Load()
	if p == nil || p.english != m.English() || p.plain != m.Plain || p.numArgs != len(m.Args) || p.count != count {
		p = newPlan(m, e.Message.Forms[form].Text, count)
		cache.Store(p)
	}
	wording, err := p.wording(m)
	if err != nil {
		return nil, e.problem(err)
	}
	return wording, nil
}

func (e *Entry) planOf(form int) *atomic.Pointer[plan] {
	if e.plans.Load() == nil {
		plans := make([]atomic.Pointer[plan], len(e.Message.Forms))
		e.plans.CompareAndSwap(nil, &plans)
	}
	return &(*e.plans.Load())[form]
}

func (e *Entry) problem(err error) error {
	return &catfile.Problem{Path: e.File.Path, Line: e.Message.Line, Err: err}
}

func newPlan(m *chain.Message, translation string, count int) *plan {
	p := &plan{english: m.English(), plain: m.Plain, numArgs: len(m.Args), count: count, source: m.Source()}
	p.translation, p.err = translate(p.source, m.Plain, translation, count)
	for _, part := range p.translation.Parts {
		p.changesVerbs = p.changesVerbs || part.Needs != 0
	}
	return p
}

// translate is the judgement that the run time and Check share.
func translate(source printf.Format, plain bool, translation string, count int) (printf.Format, error) {
	if plain {
		text, err := printf.TranslatePlain(source.Parts[0].Text, translation)
		return printf.Plain(text), err
	}
	return printf.Translate(source, translation, count)
}

func (p *plan) wording(m *chain.Message) ([]printf.Part, error) {
	err := p.err
	if err == nil && p.changesVerbs {
		err = p.translation.Fits(p.source, func(arg int) printf.Kind { return printf.KindOf(m.Args[arg]) })
	}
	return p.translation.Parts, err
}

// selectForm returns the index of the form of m that args call for.
func selectForm(file *catfile.File, m *catfile.Message, args []any, count int) (int, error) {
	n := int64(1) // a text with no values is the form for one
	if count != printf.None {
		n, _ = printf.Integer(args[count])
	}
	form := printf.None
	switch {
	case m.Slots && file.Rule == nil:
		return 0, errors.New("the plural forms cannot be told apart; correct the Plural-Forms header")
	case m.Slots && count == printf.None && len(args) > 0 && file.Rule.Slots() > 1:
		return 0, errors.New("the source has no integer to pick a plural form by; give one translation")
	case m.Slots:
		if slot, ok := file.Rule.Slot(magnitude(n)); ok && slot < len(m.Forms) {
			form = slot
		}
	default:
		form = slices.IndexFunc(m.Forms, func(f catfile.Form) bool { return holds(file, f.When, args, count) })
	}
	if form == printf.None || m.Forms[form].Text == "" {
		return 0, fmt.Errorf("there is no plural form for the count %d; add it", n)
	}
	return form, nil
}

func holds(file *catfile.File, conditions []catfile.Condition, args []any, count int) bool {
	for _, c := range conditions {
		arg := c.Arg
		if arg == catfile.TheCount {
			arg = count
		}
		if arg < 0 || arg >= len(args) {
			return false
		}
		n, ok := wholeNumber(args[arg])
		switch c.Test {
		case catfile.Equal:
			ok = ok && n == uint64(c.N)
		case catfile.Less:
			ok = ok && n < uint64(c.N)
		default:
			ok = ok && plural.CategoryOf(file.Language, n) == c.Category || !ok && c.Category == plural.Other
		}
		if !ok {
			return false
		}
	}
	return true
}

// wholeNumber returns the magnitude of an integer, or of a float that has no fraction.
func wholeNumber(arg any) (uint64, bool) {
	if f, ok := arg.(float64); ok && f == math.Trunc(f) && math.Abs(f) < 1e18 {
		return uint64(math.Abs(f)), true
	}
	n, ok := printf.Integer(arg)
	return magnitude(n), ok
}

func magnitude(n int64) uint64 {
	if n < 0 {
		return -uint64(n)
	}
	return uint64(n)
}
