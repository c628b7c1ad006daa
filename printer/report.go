package printer

import (
	"io"
	"runtime"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/translate/reporting"
	"github.com/errlingo/errlingo/report"
)

// Report writes err with its notes: its name, position, call, hints and so on.
// Lists are drawn as trees, and a terminal gets colour. It returns the error
// of w. For a nil err it writes nothing. If w is from [Printer.Writer], the
// report is not translated again.
//
// The heading says "error" once: a list is headed "2 errors", and a text that
// starts with "error: " gets no second label. Control characters are escaped,
// as are line breaks and directional marks in values. A translation's own marks
// stay if each is closed. The further lines of a text start with ┆, so that none
// can pass for a note.
func (p *Printer) Report(w io.Writer, err error) error {
	if err == nil {
		return nil
	}
	_, err = p.Describe(err).WriteTo(w)
	return err
}

// Describe returns the translated content of the report on err, or nil for a nil err.
func (p *Printer) Describe(err error) *report.Message {
	if err == nil {
		return nil
	}
	return reporting.Error(p.translator(), &p.reports, err)
}

// ShowFrames adds to reports the places where each error was made. If keep is
// not nil, only the frames that it accepts are shown. A panic's are shown unasked.
func ShowFrames(keep func(runtime.Frame) bool) Option {
	if keep == nil {
		keep = func(runtime.Frame) bool { return true }
	}
	return func(p *Printer) { p.reports.KeepFrame = keep }
}

// ShowOriginal adds to reports the English under each translated error, for
// searching and for bug reports.
func ShowOriginal() Option { return func(p *Printer) { p.reports.Original = true } }

// LimitValues sets how much a report shows of each argument of an errfmt.Call:
// how many levels of nesting, and how many columns. The width also holds for
// the values of an errfmt.Labeled. The defaults are 3 and 80.
func LimitValues(depth, width int) Option {
	const most = 1 << 16
	limits := &reporting.ValueLimits{Depth: depth, Width: min(max(width, 0), most)}
	return func(p *Printer) { p.reports.Values = limits }
}

// ExplainType is like [errfmt.Explain] for every error of type E in a report.
// Of several explanations that fit an error, the last wins.
func ExplainType[E error](explain func(err E, f errfmt.Failure) []errfmt.Note) Option {
	return explainer(func(f errfmt.Failure) ([]errfmt.Note, bool) {
		// Notes are no error of their own, also where E is an interface.
		if e, ok := f.Err.(E); ok && !chain.IsWrapper(f.Err) {
			return explain(e, f), true
		}
		return nil, false
	})
}

// ExplainName is like [errfmt.Explain] for every error in a report that has
// the given [errfmt.Name]. A later one for a name replaces an earlier one.
func ExplainName(name string, explain func(f errfmt.Failure) []errfmt.Note) Option {
	return explainer(func(f errfmt.Failure) ([]errfmt.Note, bool) {
		if e, ok := f.Err.(*chain.Noted); ok && name != "" && e.Name() == name {
			return explain(f), true
		}
		return nil, false
	})
}

func explainer(explain func(errfmt.Failure) ([]errfmt.Note, bool)) Option {
	return func(p *Printer) {
		p.reports.Explainers = append(p.reports.Explainers, func(f chain.Failure) ([]chain.Note, bool) {
			notes, known := explain(errfmt.Failure(f))
			if len(notes) == 0 {
				return nil, known
			}
			return errfmt.With(f.Err, notes...).(*chain.Noted).Notes, known
		})
	}
}
