package main

import (
	"cmp"
	"flag"
	"io"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/tool/fileformat"
	"github.com/errlingo/errlingo/internal/tool/flow"
	"github.com/errlingo/errlingo/internal/tool/merge"
	"github.com/errlingo/errlingo/internal/tool/update"
)

// A usageError is a fault in the command line.
type usageError struct{ error }

func (e usageError) Unwrap() error { return e.error }

// parse returns the arguments, before, between and after which flags may stand.
func parse(flags *flag.FlagSet, args []string) (rest []string, err error) {
	flags.SetOutput(io.Discard)
	for {
		if err := flags.Parse(args); err != nil {
			return nil, usageError{errfmt.Errorf("%w; the flags are %s", err, flagNames(flags))}
		}
		if taken := len(args) - flags.NArg(); flags.NArg() == 0 || taken > 0 && args[taken-1] == "--" {
			return append(rest, flags.Args()...), nil
		}
		rest, args = append(rest, flags.Arg(0)), flags.Args()[1:]
	}
}

func flagNames(flags *flag.FlagSet) string {
	var names []string
	flags.VisitAll(func(f *flag.Flag) { names = append(names, "-"+f.Name) })
	return strings.Join(names, ", ")
}

func isSet(flags *flag.FlagSet, name string) (set bool) {
	flags.Visit(func(f *flag.Flag) { set = set || f.Name == name })
	return set
}

// dirFlag defines -dir. The function that it returns gives the folder once the flags are parsed.
func (t *tool) dirFlag(flags *flag.FlagSet) func() (string, error) {
	dir := flags.String("dir", "", t.Sprintf("the `folder` of the locale files (default locales, or the one that init made)"))
	return func() (string, error) {
		if !isSet(flags, "dir") {
			return update.Locate()
		}
		return cmp.Or(*dir, "."), nil
	}
}

// listFlag is a flag that may be repeated, and whose values split divides. The
// list is nil until the flag is given, and "none" leaves it empty.
func listFlag(flags *flag.FlagSet, list *[]string, name, usage string, split func(string) []string) {
	flags.Func(name, usage, func(value string) error {
		if *list == nil || value == "none" {
			*list = []string{}
		}
		if value != "none" && value != "" {
			*list = append(*list, split(value)...)
		}
		return nil
	})
}

// switchFlag is a boolean flag that is nil until it is given.
func switchFlag(flags *flag.FlagSet, choice **bool, name, usage string) {
	flags.BoolFunc(name, usage, func(value string) error {
		isOn, err := strconv.ParseBool(value)
		if err != nil {
			return errfmt.New("choose true or false")
		}
		*choice = &isOn
		return nil
	})
}

func atCommas(value string) []string {
	return strings.FieldsFunc(value, func(r rune) bool { return r == ',' || r == ' ' })
}

func parseLanguages(names []string) (languages []update.Language, err error) {
	for _, name := range names {
		l, err := update.ParseLanguage(name)
		if err != nil {
			return nil, usageError{err}
		}
		languages = append(languages, l)
	}
	return languages, nil
}

func tagsOf(languages []update.Language) (tags []language.Tag) {
	for _, l := range languages {
		tags = append(tags, l.Tag)
	}
	return tags
}

// parseFormat returns nil for no name.
func parseFormat(name string, allowed []string) (*fileformat.Format, error) {
	if name != "" && !slices.Contains(allowed, name) {
		return nil, usageError{errfmt.Errorf("unknown format %q; choose one of %s", name, strings.Join(allowed, ", "))}
	}
	format, _ := fileformat.ByName(name)
	return format, nil
}

// choiceFlags defines the flags that a template remembers. The function that it
// returns gives their values once they are parsed.
func (t *tool) choiceFlags(flags *flag.FlagSet) func() (update.Choices, error) {
	var c update.Choices
	switchFlag(flags, &c.OnlyErrfmt, "errfmt-only", t.Sprintf("leave out fmt.Errorf, errors.New and the like; -errfmt-only=false takes that back"))
	switchFlag(flags, &c.Prints, "prints", t.Sprintf("also extract what the program prints on standard error; -prints=false takes that back"))
	switchFlag(flags, &c.Usage, "usage", t.Sprintf("also extract the texts of help and usage; -usage=false takes that back"))
	switchFlag(flags, &c.Split, "split", t.Sprintf("keep the program's own messages apart from those of its dependencies; -split=false takes that back"))
	flags.Func("locations", t.Sprintf("`how` much of a message's place the files hold: full, file or never (default full)"), func(value string) error {
		locations, ok := merge.ParseLocations(value)
		if !ok {
			return errfmt.New("choose full, file or never")
		}
		c.Locations = &locations
		return nil
	})
	listFlag(flags, &c.Deps, "deps", t.Sprintf("also extract imported `packages`: auto for the errors that a user is likely to meet; a pattern such as github.com/spf13/...; or all, std or none"), atCommas)
	listFlag(flags, &c.Tags, "tags", t.Sprintf("build `tags`, with commas between them; or none"), atCommas)
	listFlag(flags, &c.Keywords, "keyword", t.Sprintf("a `function` that marks messages, as in i18n.G or NG:1,2; may be repeated; or none"),
		func(value string) []string { return []string{value} })

	return func() (update.Choices, error) {
		for _, keyword := range c.Keywords {
			if _, err := flow.ParseKeyword(keyword); err != nil {
				return c, usageError{err}
			}
		}
		return c, nil
	}
}
