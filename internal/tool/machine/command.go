package machine

import (
	"context"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/errfmt"
)

// LanguageVariable tells a Command which language to translate into, as "pt-BR".
const LanguageVariable = "ERRLINGO_LANGUAGE"

// A Command is a line for the shell. It is run for each batch, reads one
// message a line, and answers one a line.
type Command string

func (c Command) batchSize() int { return 40 }

// name leaves out the arguments and the variables, which may hold a key.
func (c Command) name() string {
	words := strings.Fields(string(c))
	if len(words) == 0 || strings.Contains(words[0], "=") {
		return "a command"
	}
	return filepath.Base(strings.Trim(words[0], `"'`))
}

func (c Command) translate(ctx context.Context, r request) ([]answer, error) {
	// Such an engine knows no plural forms, so those with the same English get the same text.
	var lines []string
	for _, q := range r.questions {
		for _, f := range q.forms {
			if !slices.Contains(lines, f.text) {
				lines = append(lines, f.text)
			}
		}
	}
	translated, err := c.translateLines(ctx, r.language, lines)
	if err != nil {
		return nil, err
	}
	answers := make([]answer, len(r.questions))
	for i, q := range r.questions {
		for _, f := range q.forms {
			answers[i].texts = append(answers[i].texts, translated[slices.Index(lines, f.text)])
		}
	}
	return answers, nil
}

func (c Command) translateLines(ctx context.Context, lang language.Tag, lines []string) ([]string, error) {
	separator := "\n"
	if c.isApertium() {
		separator = "\n\n"
	}
	output, err := c.run(ctx, lang, strings.Join(lines, separator)+"\n")
	if err != nil {
		return nil, err
	}
	var translated []string
	if output != "" {
		translated = strings.Split(strings.TrimSuffix(output, "\n"), separator)
	}
	if len(translated) != len(lines) {
		return nil, batchError{errfmt.Errorf(
			"the command must answer one line for each line; lines sent: %d, lines answered: %d", len(lines), len(translated))}
	}
	if c.isApertium() {
		for i := range translated {
			translated[i] = tidied(lines[i], translated[i], lang)
		}
	}
	return translated, nil
}

func (c Command) run(ctx context.Context, lang language.Tag, input string) (string, error) {
	var output, complaints boundedText
	cmd, killAll := shell(ctx, string(c))
	cmd.Env = append(os.Environ(), LanguageVariable+"="+lang.String())
	cmd.Stdin, cmd.Stdout, cmd.Stderr = strings.NewReader(input), &output, &complaints
	cmd.WaitDelay = time.Second // a child of the shell may outlive it, and hold the pipes
	err := cmd.Run()
	if cmd.Process != nil && (ctx.Err() != nil || output.isFull) {
		killAll()
	}
	if output.isFull {
		return "", errTooMuchOutput
	}
	// A command that has succeeded may leave a child behind, such as a server for
	// the next batch. Its answers are good, unless that child was still writing one.
	if err == nil || errors.Is(err, exec.ErrWaitDelay) && strings.HasSuffix(output.String(), "\n") {
		return strings.ReplaceAll(strings.TrimPrefix(output.String(), "\ufeff"), "\r\n", "\n"), nil
	}
	if said := strings.TrimSpace(complaints.String()); said != "" {
		return "", errfmt.Errorf("the command failed: %w\n%.2000s", err, said)
	}
	return "", errfmt.Errorf("the command failed: %w", err)
}

var errTooMuchOutput = errfmt.Errorf("the command writes more than the limit of %d MiB", maxResponse>>20)

// A boundedText ends a command that would write for ever.
type boundedText struct {
	strings.Builder
	isFull bool
}

func (b *boundedText) Write(p []byte) (int, error) {
	if b.Len()+len(p) > maxResponse {
		b.isFull = true
		return 0, errTooMuchOutput
	}
	return b.Builder.Write(p)
}
