package tables

import (
	"sync/atomic"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/validate"
	"github.com/errlingo/errlingo/internal/chain"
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

// Wording returns the translation of m, or a *model.Problem that says why the
// entry cannot be used for m's arguments.
func (e *Entry) Wording(m *chain.Message) ([]printf.Part, error) {
	form, count, cache := 0, printf.None, &e.plan
	if e.Message.IsPlural() || m.Plural != "" {
		count = m.Count()
		var err error
		if form, err = validate.SelectForm(e.File, e.Message, m.Args, count); err != nil {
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
	p.translation, p.err = validate.Translation(p.source, m.Plain, translation, count)
	for _, part := range p.translation.Parts {
		p.changesVerbs = p.changesVerbs || part.Needs != 0
	}
	return p
}

func (p *plan) wording(m *chain.Message) ([]printf.Part, error) {
	err := p.err
	if err == nil && p.changesVerbs {
		err = p.translation.Fits(p.source, func(arg int) printf.Kind { return printf.KindOf(m.Args[arg]) })
	}
	return p.translation.Parts, err
}
