package machine

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/gotextjson"
	"github.com/errlingo/errlingo/internal/catfile/validate"
	"github.com/errlingo/errlingo/internal/plural"
	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/tool/fileformat"
)

// A question is an empty entry, made ready for an engine.
type question struct {
	file    *catfile.File
	message *catfile.Message // a copy, with the blank forms that the language needs
	masker  *masker
	forms   []form // one for each of the message's
	refusal error  // what was wrong with the last answer
}

// A form is one text to ask for.
type form struct {
	masked
	counts []string // some that it is for, if the message is plural
}

// questionsOf returns the empty entries of file that are wanted.
func questionsOf(file *catfile.File, format *fileformat.Format, wanted map[catfile.Key]bool) (questions []*question) {
	for _, m := range file.Messages {
		if !isEmpty(m) || !wanted[m.Key] || strings.TrimSpace(m.ID) == "" {
			continue
		}
		questions = append(questions, newQuestion(file, format, *m))
	}
	return questions
}

func newQuestion(file *catfile.File, format *fileformat.Format, m catfile.Message) *question {
	m.Forms, m.Slots = []catfile.Form{{}}, false
	if m.Plural != "" {
		m.Forms, m.Slots = pluralForms(file, format), format.HasSlots
	}
	s := validate.SignatureOf(&m)
	q := &question{file: file, message: &m, masker: newMasker(s, m.Plural != ""), forms: make([]form, len(m.Forms))}
	other := q.masker.mask(s.Other)
	for i := range q.forms {
		q.forms[i].masked = other
	}
	if m.Plural == "" {
		return q
	}
	q.findCounts(s)
	// "a file" will not do for the first form of Russian, which is also for 21.
	losesCount := s.Count != printf.None && s.One.Directive(s.Count) == nil && s.Other.Directive(s.Count) != nil
	for i := range q.forms {
		f := &q.forms[i]
		isSingular := slices.Contains(f.counts, "1") && !slices.Contains(f.counts, "2")
		if isSingular && (len(f.counts) == 1 || !losesCount) {
			f.masked = q.masker.mask(s.One)
		}
	}
	return q
}

// pluralForms returns the blank forms of a plural message in file.
func pluralForms(file *catfile.File, format *fileformat.Format) (forms []catfile.Form) {
	if format.HasSlots {
		return make([]catfile.Form, cmp.Or(file.Rule, plural.For(file.Language)).Slots())
	}
	for _, category := range plural.Categories(file.Language) {
		// gotext refuses a category that is newer than its CLDR, as Spanish "many" is.
		isRefused := format.HasExactCounts && !gotextjson.Compiles(file.Language, category)
		if category != plural.Other && !isRefused {
			forms = append(forms, catfile.FormFor(category, ""))
		}
	}
	return append(forms, catfile.FormFor(plural.Other, ""))
}

// findCounts gives each form the counts that pick it.
func (q *question) findCounts(s validate.Signature) {
	probe := *q.message
	probe.Forms = slices.Clone(probe.Forms)
	for i := range probe.Forms {
		probe.Forms[i].Text = strconv.Itoa(i) // forms that are empty or alike are not told apart
	}
	if s.Count == printf.None {
		s.Count, s.Kinds = 0, []printf.Kind{printf.Int}
	}
	for _, n := range s.Numbers(q.file, &probe) {
		if i, err := s.Form(q.file, &probe, n); err == nil {
			q.forms[i].counts = append(q.forms[i].counts, n.String())
		}
	}
	for i := range q.forms {
		if q.forms[i].counts == nil { // what no integer reaches is for fractions
			q.forms[i].counts = []string{"1.5"}
		}
	}
}

// translated returns the message with a for its translation, or why check would not pass that.
func (q *question) translated(a answer) (*catfile.Message, error) {
	if a.err != nil {
		return nil, a.err
	}
	if len(a.texts) != len(q.forms) {
		return nil, errfmt.Errorf("the number of forms in the answer is %d, and should be %d", len(a.texts), len(q.forms))
	}
	m := *q.message
	m.Forms = slices.Clone(m.Forms)
	for i, f := range q.forms {
		text, err := q.masker.unmask(f.masked, a.texts[i])
		if err != nil {
			return nil, err
		}
		m.Forms[i].Text = text
	}
	if errs := append(validate.Check(q.file, &m), validate.Doubts(q.file, &m)...); len(errs) > 0 {
		return nil, errs[0]
	}
	return &m, nil
}
