// Package machine fills the empty entries of locale files through a translation
// engine: a program ([Command]) or a language model behind a chat API ([Chat]).
//
// An engine never sees a verb, nor what must stay as it is: a path, a URL, a
// file's name, a flag or the keys of a prompt (verbatim.go). The entry
//
//	msgid "%d files in %q need --force\n"
//
// is sent as "{1} files in {2} need {3}", and the answer "in {2} brauchen {1}
// Dateien {3}" becomes "in %[2]q brauchen %[1]d Dateien --force\n". An answer is
// searched for an engine's typical damage (inspect.go), and then goes before the
// judge that check and the run time use. A refused answer is asked for once
// more, and then the entry stays empty.
//
// [Fill] works in batches. After each it reads the file again and writes only
// into entries that are still empty. So a run can be stopped at any time, and a
// translator can work on the file meanwhile.
package machine

import (
	"context"
	"errors"
	"slices"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/localedir"
	"github.com/errlingo/errlingo/internal/tool/merge"
)

// An Engine translates from English.
type Engine interface {
	// name is written into the files, and so holds nothing secret.
	name() string
	batchSize() int
	// translate returns an answer for each question. An error ends the run,
	// unless it is a batchError or an entryError.
	translate(ctx context.Context, r request) ([]answer, error)
}

// A request is one batch.
type request struct {
	language  language.Tag
	questions []*question
	known     []*catfile.Message // people's translations in the same file
}

// An answer has a text for each form of a question, or says why it has none.
type answer struct {
	texts []string
	err   error
}

// A batchError costs one batch its answers.
type batchError struct{ error }

// An entryError is a failure that a smaller request may not meet: one entry is
// filtered, or all together are too long.
type entryError struct{ error }

// Options say how to fill a file.
type Options struct {
	Engine Engine
	Accept bool // the results are printed at once, and are not fuzzy
	// Progress, if not nil, is told before each batch how many entries are done.
	Progress func(done, total int)
}

// A Result is what became of the empty entries of a file.
type Result struct {
	Filled int
	// Refused has, for each entry that stays empty, what was wrong with its last answer.
	Refused []*catfile.Problem
	// Unanswered counts the entries of the batches that were lost, and Lost says why.
	Unanswered int
	Lost       []error
}

// Fill translates the empty entries of f, one of the files of l. With an error it
// also returns what it had saved until then.
func Fill(ctx context.Context, l *localedir.Language, f *localedir.File, o Options) (Result, error) {
	r := run{Options: o, language: l, file: f}
	if err := localedir.Faults(f); err != nil {
		return r.result, err
	}
	content, _, err := r.read()
	if err != nil {
		return r.result, err
	}
	questions := questionsOf(content, f.Format, wanted(l, content))
	base := request{language: content.Language, known: slices.DeleteFunc(content.Messages, isNoExample)}
	done := 0
	for batch := range slices.Chunk(questions, o.Engine.batchSize()) {
		if o.Progress != nil {
			o.Progress(done, len(questions))
		}
		if err = r.fill(ctx, base, batch); err != nil {
			break
		}
		done += len(batch)
	}
	r.noteRefused()
	return r.result, err
}

// wanted returns the messages of file, which is one of l's, that need a translation.
// Those do not that another of l's files translates. Nor does a shipped message
// that is there only because some other language overrides it.
func wanted(l *localedir.Language, file *catfile.File) map[catfile.Key]bool {
	keys := map[catfile.Key]bool{}
	for _, m := range merge.Unshare(file).Messages {
		keys[m.Key] = true
	}
	for _, f := range l.Files {
		for _, m := range f.Content().Messages {
			if m.IsLive() {
				delete(keys, m.Key)
			}
		}
	}
	return keys
}

type run struct {
	Options
	language *localedir.Language
	file     *localedir.File
	refused  []*question
	result   Result
}

// fill asks for a batch, and once more for those of its answers that were refused.
func (r *run) fill(ctx context.Context, req request, batch []*question) (err error) {
	const attempts = 2
	for attempt := 0; attempt < attempts && len(batch) > 0; attempt++ {
		req.questions = batch
		if batch, err = r.ask(ctx, req); err != nil {
			return err
		}
	}
	r.refused = append(r.refused, batch...)
	return nil
}

// ask saves the good answers to req, and returns the questions that have none.
func (r *run) ask(ctx context.Context, req request) (refused []*question, err error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	answers, err := r.Engine.translate(ctx, req)
	var (
		lost    batchError
		ofEntry entryError
	)
	switch {
	case errors.As(err, &lost):
		r.result.Unanswered += len(req.questions)
		r.result.Lost = append(r.result.Lost, lost.error)
		return nil, nil
	case errors.As(err, &ofEntry):
		return r.askForLess(ctx, req, ofEntry.error)
	case err != nil:
		return nil, err
	}
	passed, refused := judge(req.questions, answers)
	return refused, r.save(passed)
}

// askForLess halves a request that has failed with an entryError, until that
// costs only the entries which cause it.
func (r *run) askForLess(ctx context.Context, req request, failure error) (refused []*question, err error) {
	if len(req.questions) == 1 && len(req.known) > 0 {
		req.known = nil // the examples may be the cause
		return r.ask(ctx, req)
	}
	if len(req.questions) == 1 {
		req.questions[0].refusal = failure
		return req.questions, nil
	}
	for half := range slices.Chunk(req.questions, (len(req.questions)+1)/2) {
		req.questions = half
		ofHalf, err := r.ask(ctx, req)
		if err != nil {
			return nil, err
		}
		refused = append(refused, ofHalf...)
	}
	return refused, nil
}

func judge(questions []*question, answers []answer) (passed []*catfile.Message, refused []*question) {
	for i, q := range questions {
		m, err := q.translated(answers[i])
		if err != nil {
			q.refusal = err
			refused = append(refused, q)
		} else {
			passed = append(passed, m)
		}
	}
	return passed, refused
}

// noteRefused names the entries by the lines that they have after the last save.
func (r *run) noteRefused() {
	if len(r.refused) == 0 {
		return
	}
	lines := map[catfile.Key]int{}
	if content, _, err := r.read(); err == nil {
		for _, m := range content.Messages {
			lines[m.Key] = m.Line
		}
	}
	for _, q := range r.refused {
		r.result.Refused = append(r.result.Refused, &catfile.Problem{Path: r.file.Path, Line: lines[q.message.Key], Err: q.refusal})
	}
}
