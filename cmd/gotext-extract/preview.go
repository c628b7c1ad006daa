package main

import (
	"context"
	"flag"
	"fmt"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/localedir"
	"github.com/errlingo/errlingo/internal/tool/preview"
	"github.com/errlingo/errlingo/internal/tool/pseudo"
)

func (t *tool) preview(flags *flag.FlagSet) (string, action) {
	help := t.Sprintf(`Usage: gotext-extract preview [flags] [folders, files or languages]

Prints each message with sample values and in every plural form: first in
English, then as a program prints it, and why if the translation goes unused.`)
	open := t.selectionFlags(flags)

	return help, func(_ context.Context, args []string) error {
		s, err := open(args)
		if err != nil {
			return err
		}
		files := filesToShow(s)
		if len(files) == 0 {
			return errfmt.New("there is no language to show; add one with gotext-extract -lang")
		}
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

// filesToShow leaves out the pseudo-locales and the files of errlingo's own
// messages, unless they were asked for.
func filesToShow(s selection) (files []*localedir.File) {
	var languages []*localedir.Language
	for _, d := range s.folders {
		languages = append(languages, d.Languages(nil)...)
	}
	for _, l := range languages {
		if pseudo.Is(l.Tag) && s.languages == nil && len(languages) > 1 {
			continue
		}
		for _, f := range l.Files {
			if !f.HoldsShipped() || len(l.Files) == 1 {
				files = append(files, f)
			}
		}
	}
	return files
}

func (t *tool) previewFile(file *catfile.File) {
	for _, m := range file.Messages {
		if m.Obsolete {
			continue
		}
		fmt.Fprintf(t.stdout, "%s: %q\n", (&catfile.Problem{Path: file.Path, Line: m.Line}).Position(), m.ID)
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
