package main

import (
	"context"
	"flag"
	"fmt"
	"os"
	"strings"
	"sync/atomic"
	"time"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/locale"
	"github.com/errlingo/errlingo/internal/tool/localedir"
	"github.com/errlingo/errlingo/internal/tool/machine"
	"github.com/errlingo/errlingo/internal/tool/pseudo"
)

func (t *tool) translate(flags *flag.FlagSet) (string, action) {
	help := t.Sprintf(`Usage: gotext-extract translate -command CMD [flags] [languages]
       gotext-extract translate -url URL -model NAME [flags] [languages]

Fills the empty entries by machine, through the engine that you name. It saves as
it goes, and overwrites no text. The results are marked as machine-translated,
and are fuzzy unless -accept is given.

A command reads one message a line and answers one a line. Verbs stand as {1},
{2}. The environment variable ERRLINGO_LANGUAGE tells it the language.

A URL is that of an OpenAI-compatible chat API, as Ollama and llama.cpp serve.
If it needs a key, set the environment variable ERRLINGO_API_KEY.`)
	open := t.selectionFlags(flags)
	command := flags.String("command", "", t.Sprintf("a `command` for the shell, as in \"apertium -u eng-spa\""))
	address := flags.String("url", "", t.Sprintf("the `URL` of a chat API, as in http://localhost:11434/v1"))
	model := flags.String("model", "", t.Sprintf("the `name` of the model to ask at -url"))
	accept := flags.Bool("accept", false, t.Sprintf("do not mark the results fuzzy, so that programs print them"))

	return help, func(ctx context.Context, args []string) error {
		engine, err := newEngine(strings.TrimSpace(*command), *address, *model)
		if err != nil {
			return usageError{err}
		}
		s, err := open(args)
		if err != nil {
			return err
		}
		languages, err := languagesToFill(s, engine)
		if err != nil {
			return err
		}
		return t.fillAll(ctx, languages, machine.Options{Engine: engine, Accept: *accept})
	}
}

func newEngine(command, address, model string) (machine.Engine, error) {
	switch {
	case command == "" && address == "":
		return nil, errfmt.New(`no engine is named, so nothing was sent anywhere; give -command, as in -command "apertium -u eng-spa", or -url and -model`)
	case command != "" && (address != "" || model != ""):
		return nil, errfmt.New("name one engine: give either -command, or -url and -model")
	case command != "":
		return machine.Command(command), nil
	case model == "":
		return nil, errfmt.New("-url needs the name of a model; give -model too")
	}
	return machine.NewChat(address, model, os.Getenv(machine.KeyVariable))
}

// languagesToFill leaves out English, the pseudo-locales and what nobody edits.
func languagesToFill(s selection, engine machine.Engine) (languages []*localedir.Language, err error) {
	if len(s.packages) > 0 {
		return nil, usageError{errfmt.Errorf("%s is not a language or a locale file; write a code such as de or pt-BR", s.packages[0])}
	}
	bases := map[language.Base]bool{}
	for _, d := range s.folders {
		for _, l := range d.Languages(nil) {
			if !pseudo.Is(l.Tag) && !locale.IsSource(l.Tag) && !l.Format.IsCompiled {
				base, _ := l.Tag.Base()
				languages, bases[base] = append(languages, l), true
			}
		}
	}
	command, _ := engine.(machine.Command)
	switch {
	case len(languages) == 0:
		return nil, errfmt.New("there is no language to translate; add one with gotext-extract -lang")
	case len(bases) > 1 && command.IsForOneLanguage():
		return nil, usageError{errfmt.New("the command translates into one language, and there are several; name that one, as in: translate -command ... es")}
	}
	return languages, nil
}

func (t *tool) fillAll(ctx context.Context, languages []*localedir.Language, o machine.Options) (outcome error) {
	command, isCommand := o.Engine.(machine.Command)
	if isCommand && languages[0].Tag != languages[len(languages)-1].Tag && !strings.Contains(string(command), machine.LanguageVariable) {
		t.Fprintf(t.stderr, "warning: one command fills several languages; it must follow %s, or else name one language\n", machine.LanguageVariable)
	}
	filled := 0
	for _, l := range languages {
		for _, f := range l.Files {
			if f.IsOutput() {
				continue
			}
			result, err := t.fill(ctx, l, f, o)
			if err == nil || result.Filled > 0 {
				t.printFilled(f.Path, result)
			}
			if err != nil {
				return err
			}
			if result.Unanswered > 0 {
				outcome = errFound
			}
			filled += result.Filled
		}
	}
	if filled > 0 && !o.Accept {
		t.Fprintf(t.stdout, "The new translations are fuzzy, and are printed only once that mark is removed.\n")
	}
	return outcome
}

// fill shows its progress on one line of a terminal, or else on a line for each batch.
func (t *tool) fill(ctx context.Context, l *localedir.Language, f *localedir.File, o machine.Options) (machine.Result, error) {
	var status atomic.Pointer[string]
	status.Store(&f.Path)
	show := func(line string) {
		status.Store(&line)
		if !t.stderr.IsTerminal {
			fmt.Fprintln(t.stderr, line)
		}
	}
	o.Progress = func(done, total int) { show(t.Sprintf("%s: translating, %d of %d done", f.Path, done, total)) }
	if chat, ok := o.Engine.(*machine.Chat); ok {
		chat.Waiting = func(d time.Duration) {
			show(t.Sprintf("%s: the server is busy, waiting %v", f.Path, d.Round(time.Second)))
		}
	}
	stop := t.stderr.Progress(func() string { return *status.Load() })
	defer stop()
	return machine.Fill(ctx, l, f, o)
}

func (t *tool) printFilled(path string, r machine.Result) {
	for _, p := range r.Refused {
		t.printProblem(t.stderr, &catfile.Problem{Path: p.Path, Line: p.Line, Err: errfmt.Errorf("left empty: %w", p.Err)})
	}
	for _, err := range r.Lost {
		t.printProblem(t.stderr, &catfile.Problem{Path: path, Err: errfmt.Errorf("a batch is left empty: %w", err)})
	}
	t.Fprintf(t.stdout, "%s: %d translated, %d left empty\n", path, r.Filled, len(r.Refused)+r.Unanswered)
}
