package main

import (
	"context"
	"flag"
	"fmt"
	"io"
	"os"
	"strings"

	"golang.org/x/term"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/localedir"
	"github.com/errlingo/errlingo/internal/tool/lookup"
	"github.com/errlingo/errlingo/internal/tool/update"
	"github.com/errlingo/errlingo/internal/translate/match"
)

func (t *tool) lookup(flags *flag.FlagSet) (string, action) {
	help := t.Sprintf(`Usage: gotext-extract lookup [flags] [text]

Turns a translated error back into English, and names the place in the source of
each message in it. With no text it reads standard input. What it cannot read
stands between [? and ?].`)
	findDir := t.dirFlag(flags)
	var names []string
	listFlag(flags, &names, "lang", t.Sprintf("only these `languages`, as in de,pt-BR"), atCommas)

	return help, func(ctx context.Context, args []string) error {
		languages, err := parseLanguages(names)
		if err != nil {
			return err
		}
		dir, err := findDir()
		if err != nil {
			return err
		}
		var folders []*localedir.Folder
		if exists(dir) || isSet(flags, "dir") {
			if folders, err = localedir.OpenAll(dir); err != nil {
				return err
			}
		} else {
			t.Fprintf(t.stderr, "There is no folder %s, so only errlingo's own messages are known. Name the program's with -dir.\n", dir)
		}
		text, err := t.textToLookUp(args)
		if err != nil {
			return err
		}
		result := lookup.Text(text, t.filesWithPlaces(ctx, folders), tagsOf(languages))
		if result.Levels == nil {
			return errfmt.New("the text has no known message; look it up with the locale files of the release that printed it")
		}
		t.printLookup(result)
		return nil
	}
}

func (t *tool) textToLookUp(args []string) (string, error) {
	text := strings.Join(args, " ")
	if len(args) == 0 || text == "-" {
		if term.IsTerminal(int(os.Stdin.Fd())) {
			t.Fprintf(t.stderr, "Paste the error, and end with Ctrl-D (on Windows, Ctrl-Z and Enter).\n")
		}
		data, err := io.ReadAll(io.LimitReader(os.Stdin, match.MaxText+1))
		if err != nil {
			return "", err
		}
		text = string(data)
	}
	switch {
	case strings.TrimSpace(text) == "":
		return "", usageError{errfmt.New("give the error as an argument or on standard input")}
	case len(text) > match.MaxText:
		return "", errfmt.Errorf("the text is over %d KiB; give only the lines of the error", match.MaxText>>10)
	}
	return text, nil
}

// filesWithPlaces returns the languages' files, with what the template knows of each message.
func (t *tool) filesWithPlaces(ctx context.Context, folders []*localedir.Folder) (files []*catfile.File) {
	for _, d := range folders {
		template := update.TemplateWithLines(ctx, d)
		for _, l := range d.Languages(nil) {
			for _, f := range l.Files {
				t.warn(f.Problems())
				if f.Content() == nil {
					continue
				}
				if template != nil {
					copyPlaces(f.Content(), template)
				}
				files = append(files, f.Content())
			}
		}
	}
	return files
}

func copyPlaces(file, template *catfile.File) {
	known := map[catfile.Key]*catfile.Message{}
	for _, m := range template.Messages {
		known[m.Key] = m
	}
	for _, m := range file.Messages {
		if source := known[m.Key]; source != nil {
			m.Positions, m.Module, m.Args = source.Positions, source.Module, source.Args
		}
	}
}

func (t *tool) printLookup(result lookup.Result) {
	fmt.Fprintf(t.stdout, "%s\n\n", result.English)
	t.Fprintf(t.stdout, "language: %s\n", result.Language.String())
	for _, level := range result.Levels {
		for i, source := range level.Sources {
			for _, place := range t.placesOf(source) {
				if i == 0 {
					fmt.Fprintf(t.stdout, "%s: %q\n", place, source.ID)
				} else {
					t.Fprintf(t.stdout, "%s: or %q, which is translated alike\n", place, source.ID)
				}
			}
		}
	}
}

func (t *tool) placesOf(source lookup.Source) []string {
	switch {
	case source.IsShipped:
		return []string{t.Sprintf("(shipped with errlingo)")}
	case len(source.Positions) > 0:
		return source.Positions
	case source.Module != "":
		return []string{source.Module}
	}
	return []string{t.Sprintf("(no place is recorded)")}
}
