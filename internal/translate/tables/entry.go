package tables

import (
	"slices"
	"sync/atomic"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/validate"
	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/plural"
	"github.com/errlingo/errlingo/internal/printf"
)

// An Entry is a message of a Table.
type Entry struct {
	File    *catfile.File
	Message *catfile.Message

	IsLive, IsCopy bool // of Message, kept since every printing asks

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

// Wording returns the translation of m, or a *catfile.Problem that says why the
// entry cannot be used for m's count.
func (e *Entry) Wording(m *chain.Message) ([]printf.Part, error) {
	form, count, cache := 0, printf.None, &e.plan
	if e.Message.IsPlural() || m.Plural != "" {
		count = e.countOf(m)
		number := func(arg int) (plural.Number, bool) { return numberOf(m, arg) }
		var err error
		form, err = validate.SelectForm(e.File, e.Message, validate.Values{Len: len(m.Args), Count: count, Number: number})
		if err != nil {
			return nil, e.problem(err)
		}
		cache = e.planOf(form)
	}
	p := cache.Load()
	if p == nil || !p.isFor(m, count) {
		// The file's word on the values counts, not these values, so that the
		// verdict is that of check.
		kindOf := func(arg int) printf.Kind { return validate.SignatureOf(e.Message).KindOf(arg) }
		p = planWith(kindOf, m, e.Message.Forms[form].Text, count)
		cache.Store(p)
	}
	wording, err := p.wording(m)
	if err != nil {
		return nil, e.problem(err)
	}
	return wording, nil
}

// countOf returns the argument of m that picks the plural form, or printf.None.
// The file knows what values that were cut out of a text do not show: which was
// an errfmt.Count. It also names a count that is no integer, as in "%.1f hours".
func (e *Entry) countOf(m *chain.Message) int {
	count := validate.MarkedCount(e.Message)
	if count != printf.None && count < len(m.Args) && printf.KindOf(m.Args[count]) == printf.Int {
		return count
	}
	if count = m.Count(); count != printf.None {
		return count
	}
	// A file with no types does not say which value of "%v has %v files" is the number.
	signature := validate.SignatureOf(e.Message)
	for arg := max(signature.Count, 0); arg < len(m.Args); arg++ {
		if arg != signature.Count && signature.KindOf(arg) != printf.Any {
			continue
		}
		if _, isNumber := numberOf(m, arg); isNumber {
			return arg
		}
	}
	return printf.None
}

// numberOf returns an argument of m as the English prints it.
func numberOf(m *chain.Message, arg int) (plural.Number, bool) {
	if n, ok := printf.Integer(m.Args[arg]); ok {
		return plural.Whole(uint64(max(n, -n))), true
	}
	kind := printf.KindOf(m.Args[arg])
	if kind == printf.Error {
		return plural.Number{}, false
	}
	directive := m.Source().Directive(arg)
	if directive == nil {
		directive = &printf.Part{Spec: printf.Bare('v'), Arg: arg}
	}
	value, text, fixed := directive.Value(m.Args)
	if !fixed {
		text = string(directive.Append(nil, value, m.Args))
	}
	n, ok := plural.ParseNumber(text)
	if !ok && kind == printf.Float { // NaN and Inf go with the most general form
		return plural.Number{Integer: 100, Fraction: 5, Decimals: 1}, true
	}
	return n, ok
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

// newPlan returns a plan for m alone, from a source that tells nothing of its values.
func newPlan(m *chain.Message, translation string, count int) *plan {
	return planWith(func(arg int) printf.Kind { return printf.KindOf(m.Args[arg]) }, m, translation, count)
}

func planWith(kindOf func(arg int) printf.Kind, m *chain.Message, translation string, count int) *plan {
	p := &plan{english: m.English(), plain: m.Plain, numArgs: len(m.Args), count: count, source: m.Source()}
	p.translation, p.err = validate.Translation(p.source, m.Plain, translation, count, kindOf)
	p.changesVerbs = slices.ContainsFunc(p.translation.Parts, func(part printf.Part) bool { return part.Needs != 0 })
	return p
}

func (p *plan) isFor(m *chain.Message, count int) bool {
	return p.english == m.English() && p.plain == m.Plain && p.numArgs == len(m.Args) && p.count == count
}

func (p *plan) wording(m *chain.Message) ([]printf.Part, error) {
	if p.changesVerbs {
		return p.translation.PartsFor(p.source, m.Args), nil
	}
	return p.translation.Parts, p.err
}
