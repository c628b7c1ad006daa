// Package library knows the translations that already exist for the messages of
// a program's dependencies: the PO files in a dependency's own module, and the
// catalogs of popular libraries that are embedded here, one for each language.
//
// The embedded catalogs follow catalogs/messages.pot, which says what library an
// entry is for and what its arguments are. They reach a program in one of two ways.
//
// If it keeps its own messages apart (-split), [Divide] says whose each message
// is, and which libraries it needs. It imports their packages, which go generate
// makes of the catalogs. [Set.Refresh] copies a dependency's own translations.
//
// Otherwise all is copied into its files. [Complete] adds to its template what
// ours knows, and [Set.Fill] translates. With kong among the dependencies,
//
//	msgid "unknown flag %s"
//	msgstr ""
//
// becomes, in de.po,
//
//	# Filled from errlingo's catalog of libraries (de), which is model-translated.
//	msgid "unknown flag %s"
//	msgstr "unbekannte Option %s"
//
// From then on the entry is the translator's, like any other.
package library

import (
	"cmp"
	"slices"
	"strconv"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/validate"
	"github.com/errlingo/errlingo/internal/locale"
	"github.com/errlingo/errlingo/internal/plural"
)

// filledFrom begins the comment that says where an entry's text came from.
const filledFrom = "Filled from "

// A Set is the catalogs that can serve one program. It reads a catalog when it
// is first needed, and is not safe for concurrent use.
type Set struct {
	moduleDirs map[string]string
	modules    map[string][]*catalog
}

// New returns the set for a program whose dependencies are in moduleDirs, by
// module path.
func New(moduleDirs map[string]string) *Set {
	return &Set{moduleDirs: moduleDirs, modules: map[string][]*catalog{}}
}

// Fill translates the entries of f that are a dependency's and are empty or a
// guess, and returns how many it filled. It replaces these in f.Messages, and changes no message.
// With slots, plural forms follow the file's Rule, as in PO; otherwise they
// follow CLDR's categories.
//
// The program's other languages are given as beside. If de is among them, de-AT
// is left empty: its users get de's text, which a copy would hide once a person
// has corrected it.
func (s *Set) Fill(f *catfile.File, slots bool, beside []language.Tag) (filled int) {
	if hasParent(f.Language, beside) {
		return 0
	}
	ours := serving(f.Language, embedded())
	byModule := map[string][]*catalog{}
	for i, m := range f.Messages {
		if m.Module == "" || m.Obsolete || m.Named || !mayBeFilled(m) {
			continue
		}
		catalogs, isKnown := byModule[m.Module]
		if !isKnown {
			catalogs = append(serving(f.Language, s.ofModule(m.Module)), ours...)
			byModule[m.Module] = catalogs
		}
		if translated := translate(f, m, slots, catalogs); translated != nil {
			f.Messages[i] = keepingGuess(translated, m, f)
			filled++
		}
	}
	return filled
}

// mayBeFilled reports whether m has no text, or one that was made for another message.
func mayBeFilled(m *catfile.Message) bool {
	return !m.HasTranslation() || m.Fuzzy && m.Previous != "" && m.Previous != m.ID
}

// keepingGuess returns filled, which takes the place of old in f. If no other entry
// has the text of old, someone may have worked on it, so a comment saves it.
func keepingGuess(filled, old *catfile.Message, f *catfile.File) *catfile.Message {
	isOrigin := func(other *catfile.Message) bool { return other.ID == old.Previous && sameTexts(other, old) }
	if !old.HasTranslation() || slices.ContainsFunc(f.Messages, isOrigin) {
		return filled
	}
	for _, form := range slices.Backward(old.Forms) {
		filled.Comments = slices.Insert(filled.Comments, 0, "Earlier suggestion: "+strconv.Quote(form.Text))
	}
	return filled
}

func (s *Set) ofModule(module string) []*catalog {
	catalogs, isRead := s.modules[module]
	if dir := s.moduleDirs[module]; !isRead && dir != "" {
		catalogs = readModule(module, dir)
		s.modules[module] = catalogs
	}
	return catalogs
}

// hasParent reports whether others has a language that lang is a variety of.
func hasParent(lang language.Tag, others []language.Tag) bool {
	for parent := lang.Parent(); !parent.IsRoot(); parent = parent.Parent() {
		if slices.Contains(others, parent) {
			return true
		}
	}
	return false
}

// serving returns the catalogs that the run time would offer a user of lang, best first.
func serving(lang language.Tag, catalogs []*catalog) (ranked []*catalog) {
	offered := make([]language.Tag, len(catalogs))
	for i, c := range catalogs {
		offered[i] = c.language
	}
	for _, i := range locale.Rank(lang, offered) {
		ranked = append(ranked, catalogs[i])
	}
	return ranked
}

// translate returns a copy of m, an entry of f, with the first translation in
// catalogs that the judge accepts there. It returns nil if there is none.
func translate(f *catfile.File, m *catfile.Message, slots bool, catalogs []*catalog) *catfile.Message {
	for _, c := range catalogs {
		donor := c.find(c.content(), m)
		if donor == nil {
			continue
		}
		filled := *m
		filled.Forms, filled.Slots = []catfile.Form{{Text: donor.Forms[0].Text}}, false
		if donor.IsPlural() || m.Plural != "" {
			filled.Plural = cmp.Or(m.Plural, donor.Plural)
			filled.Forms, filled.Slots = pluralForms(f, slots, c.content().rule, donor), slots
		}
		filled.Fuzzy, filled.Previous, filled.PreviousPlural, filled.Fault = false, "", "", nil
		filled.Comments = comments(m, donor, c.origin)
		if filled.HasTranslation() && validate.Check(f, &filled) == nil {
			return &filled
		}
	}
	return nil
}

// comments returns those of m, those of its donor, and where the donor is from.
func comments(m, donor *catfile.Message, origin string) []string {
	var all []string
	for _, comment := range slices.Concat(m.Comments, donor.Comments) {
		if !isOurComment(comment) && !slices.Contains(all, comment) {
			all = append(all, comment)
		}
	}
	return append(all, filledFrom+origin)
}

// pluralForms returns the forms that f needs, out of those of donor, whose file
// may number its forms by another rule.
func pluralForms(f *catfile.File, slots bool, donorRule *plural.Rule, donor *catfile.Message) []catfile.Form {
	rule := plural.For(f.Language)
	if slots && f.Rule != nil {
		rule = f.Rule
	}
	forms := make([]catfile.Form, rule.Slots())
	for slot, counts := range rule.Samples() {
		forms[slot].Text = textFor(counts, donorRule, donor)
	}
	if slots {
		return forms
	}
	var byCategory []catfile.Form
	other := forms[len(forms)-1] // where, as in Russian, no integer is "other"
	for slot, category := range plural.Categories(f.Language) {
		if category == plural.Other {
			other = forms[slot]
			continue
		}
		byCategory = append(byCategory, catfile.FormFor(category, forms[slot].Text))
	}
	return append(byCategory, other)
}

// textFor returns the one form that m has for all of counts, or "" if it has
// several or none. With no counts, as for a slot of fractions, it is the last.
func textFor(counts []uint64, rule *plural.Rule, m *catfile.Message) string {
	if !m.Slots || len(counts) == 0 {
		return m.Forms[len(m.Forms)-1].Text
	}
	if rule == nil {
		return ""
	}
	var text string
	for i, n := range counts {
		slot, ok := rule.Slot(n)
		if !ok || slot >= len(m.Forms) || i > 0 && m.Forms[slot].Text != text {
			return ""
		}
		text = m.Forms[slot].Text
	}
	return text
}
