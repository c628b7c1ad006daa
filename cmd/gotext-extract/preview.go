package main

import (
	"context"
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/folder"
	"github.com/errlingo/errlingo/internal/locale"
	"github.com/errlingo/errlingo/internal/model"
	"github.com/errlingo/errlingo/internal/preview"
	"github.com/errlingo/errlingo/internal/pseudo"
	"github.com/errlingo/errlingo/internal/update"
)

func (t *tool) preview(flags *flag.FlagSet) (string, action) {
	help := t.Sprintf(`Usage: gotext-extract preview [-dir locales] [-lang de] [languages, folders or files]

Prints each message with sample values and in every plural form: first in
English, then as a program prints it, and why if the translation goes unused.`)
	var names []string
	dir := t.dirFlag(flags)
	listFlag(flags, &names, "lang", t.Sprintf("the `languages` to show (default: all but the pseudo-locales)"), atCommas)

	return help, func(_ context.Context, args []string) error {
		var paths []string
		for _, arg := range args {
			if _, err := os.Stat(arg); err != nil && !strings.ContainsAny(arg, `./\`) {
				names = append(names, atCommas(arg)...)
			} else {
				paths = append(paths, arg)
			}
		}
		wanted, err := parseLanguages(names)
		if err != nil {
			return err
		}
		folders, err := openFolders(paths, *dir)
		if err != nil {
			return err
		}
		files, err := selectFiles(folders, wanted)
		for _, f := range files {
			t.previewFile(f.Content())
			for _, problem := range f.Problems() {
				t.printProblem(t.stderr, problem)
				err = errFound
			}
		}
		return err
	}
}

// selectFiles returns the files that would serve each wanted language best.
func selectFiles(folders []*folder.Folder, wanted []update.Language) (files []*folder.File, err error) {
	var languages []*folder.Language
	for _, d := range folders {
		languages = append(languages, d.Languages(nil)...)
	}
	tags := make([]language.Tag, len(languages))
	for i, l := range languages {
		if tags[i] = l.Tag; wanted == nil && (!pseudo.Is(l.Tag) || len(languages) == 1) {
			files = append(files, l.Files...)
		}
	}
	for _, w := range wanted {
		ranked := locale.Rank(w.Tag, tags)
		if len(ranked) == 0 {
			return nil, errfmt.Errorf("there is no file for %s; add one with gotext-extract -lang %[1]s", w.Tag.String())
		}
		for _, i := range ranked {
			if tags[i] == tags[ranked[0]] {
				files = append(files, languages[i].Files...)
			}
		}
	}
	if len(files) == 0 {
		return nil, errfmt.New("there is no language to show; add one with gotext-extract -lang")
	}
	return files, nil
}

func (t *tool) previewFile(file *model.File) {
	for _, m := range file.Messages {
		if m.Obsolete {
			continue
		}
		fmt.Fprintf(t.stdout, "%s: %q\n", (&model.Problem{Path: file.Path, Line: m.Line}).Position(), m.ID)
		var reasons []string
		for _, sample := range preview.Message(file, m) {
			t.printSample("en", sample.English)
			t.printSample(file.Language.String(), sample.Printed)
			if sample.Unused != nil {
				reasons = append(reasons, t.Sprintf("not used: %v", sample.Unused))
			}
		}
		for _, reason := range slices.Compact(reasons) {
			t.printSample("!", reason)
		}
		fmt.Fprintln(t.stdout)
	}
}

func (t *tool) printSample(label, text string) {
	const indent = "          "
	if text != "" {
		fmt.Fprintf(t.stdout, "  %-7s %s\n", label, strings.ReplaceAll(strings.TrimSuffix(text, "\n"), "\n", "\n"+indent))
	}
}
