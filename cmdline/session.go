package cmdline

import (
	"io"
	"reflect"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/errlingo/errlingo/internal/helptext/screen"
	"github.com/errlingo/errlingo/internal/translate"
	"github.com/errlingo/errlingo/printer"
)

// A session is the translation of what one parser prints. It asks the printer
// for its language each time, since a flag or a setting may change that.
type session struct {
	printer *printer.Printer
	failure error          // the last one that the program's code has returned
	shown   *screen.Screen // while help is shown
}

func (s *session) translator() *translate.Translator { return translate.Of(s.printer).Translator() }

func (s *session) isEnglish() bool { return s.translator().IsEnglish() }

// A shelved is a book, and the translator that it was made from.
type shelved struct {
	translator *translate.Translator
	book       *screen.Book
}

// lastBook saves making one anew for each print of a screen.
var lastBook atomic.Pointer[shelved]

func (s *session) book() *screen.Book {
	t, last := s.translator(), lastBook.Load()
	if last == nil || last.translator != t {
		last = &shelved{t, screen.NewBook(t.HelpEntries)}
		lastBook.Store(last)
	}
	return last.book
}

// show calls print while the descriptions are translated. It gives it the
// screen, or nil if the help stays as it is.
func (s *session) show(descriptions func(*screen.Screen) []*string, print func(*screen.Screen)) {
	if s.shown != nil || s.isEnglish() { // help that shows usage is one screen
		print(s.shown)
		return
	}
	book := s.book()
	if book.IsEmpty() {
		print(nil)
		return
	}
	s.shown = screen.New(book)
	english := map[*string]string{}
	defer func() {
		s.shown = nil
		for place, text := range english {
			*place = text
		}
	}()
	for _, place := range descriptions(s.shown) {
		if _, isDone := english[place]; !isDone {
			english[place] = *place
			*place = s.shown.Describe(*place)
		}
	}
	print(s.shown)
}

// complaint translates what a library says about a command line or a failure.
func (s *session) complaint(text string) string {
	t := s.translator()
	if s.failure != nil { // the error says more than its text
		if label, ok := strings.CutSuffix(text, s.failure.Error()+"\n"); ok {
			return t.Written(label) + s.printer.Localize(s.failure).Error() + "\n"
		}
	}
	var translated strings.Builder
	for line := range strings.Lines(text) {
		if note, advice, ok := strings.Cut(line, "deprecated, "); ok {
			line = note + "deprecated, " + s.book().Text(advice)
		}
		translated.WriteString(line)
	}
	return t.Written(translated.String())
}

// A filter is a writer that translates each write by itself.
type filter struct {
	out       io.Writer
	translate func(string) string
}

func (f *filter) Write(b []byte) (int, error) { return write(f.out, b, f.translate(string(b))) }

// Untranslated lets a printer see where the text goes.
func (f *filter) Untranslated() io.Writer { return f.out }

// write writes text in place of b.
func write(w io.Writer, b []byte, text string) (int, error) {
	if text == string(b) {
		return w.Write(b)
	}
	if _, err := io.WriteString(w, text); err != nil {
		return 0, err
	}
	return len(b), nil
}

// A page is a writer for help that is being laid out. It passes text on when a
// write ends a line, so that the program's prints to other writers keep their place.
type page struct {
	out    io.Writer
	screen *screen.Screen
	held   []byte
}

func (p *page) Write(b []byte) (int, error) {
	p.held = append(p.held, b...)
	if len(b) > 0 && b[len(b)-1] == '\n' {
		if err := p.flush(); err != nil {
			return 0, err
		}
	}
	return len(b), nil
}

func (p *page) flush() error {
	if len(p.held) == 0 {
		return nil
	}
	_, err := io.WriteString(p.out, p.screen.Finish(string(p.held)))
	p.held = p.held[:0]
	return err
}

// undos are the steps that take back some changes to a parser.
type undos []func()

func (u *undos) add(undo func()) { *u = append(*u, undo) }

func (u *undos) run() {
	steps := *u
	*u = nil
	for _, undo := range slices.Backward(steps) {
		undo()
	}
}

// intercept has before and after called around the function in hook, if there
// is one. It returns the step that takes this back.
func (s *session) intercept(hook reflect.Value, before, after func()) (undo func()) {
	if hook.Kind() != reflect.Func || hook.IsNil() {
		return func() {}
	}
	inner := reflect.ValueOf(hook.Interface())
	outer := reflect.MakeFunc(hook.Type(), func(args []reflect.Value) []reflect.Value {
		before()
		results := inner.Call(args)
		s.failure = nil
		for _, result := range results {
			if err, ok := result.Interface().(error); ok && result.Type() == reflect.TypeFor[error]() {
				s.failure = err
			}
		}
		after()
		return results
	})
	hook.Set(outer)
	return func() {
		if hook.Pointer() == outer.Pointer() { // or else the program has set another
			hook.Set(inner)
		}
	}
}
