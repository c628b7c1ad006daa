package library

import (
	"path"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/helptext"
	"github.com/errlingo/errlingo/internal/words"
)

// A Division is a program's messages by who translates them.
type Division struct {
	Own    []*catfile.Message // the program's translators
	Ours   []*catfile.Message // errlingo, or nobody: the standard library's and the carried libraries'
	Others []*catfile.Message // a dependency's authors, or whoever wants to
	// Libraries are the carried ones that the program needs, the most met first.
	Libraries []*Library
}

// knownModules are those whose messages we have gone through. What we do not
// translate of them is for programmers, and so is offered to no translator.
// Another major version has other messages, and is not among them.
var knownModules = []string{
	"std",
	"github.com/spf13/cobra", "github.com/spf13/pflag",
	"github.com/urfave/cli/v2", "github.com/urfave/cli/v3", "github.com/alecthomas/kong",
	"go.yaml.in/yaml/v3", "gopkg.in/yaml.v3", "github.com/BurntSushi/toml", "github.com/pelletier/go-toml/v2",
	"github.com/spf13/viper", "github.com/spf13/cast", "github.com/subosito/gotenv",
	"github.com/go-viper/mapstructure/v2", "github.com/mitchellh/mapstructure",
}

// Divide sorts the messages of an extraction by their owners. The modules in
// helpOf may show help of their own, which no extraction finds.
func Divide(messages []*catfile.Message, helpOf []string) Division {
	var d Division
	copies := findCopies(messages)
	isNeeded := map[*Library]bool{}
	for _, m := range messages {
		libraries := translators(m, copies)
		for _, l := range libraries {
			isNeeded[l] = true
		}
		switch {
		case m.Module == "":
			d.Own = append(d.Own, m)
		case libraries != nil || isOnlyInKnownModules(m):
			d.Ours = append(d.Ours, m)
		default:
			d.Others = append(d.Others, m)
		}
	}
	d.Libraries = slices.DeleteFunc(slices.Clone(carried), func(l *Library) bool { return !isNeeded[l] && !l.hasHelpOf(helpOf) })
	return d
}

// hasHelpOf reports whether l translates the help of one of the modules.
func (l *Library) hasHelpOf(modules []string) bool {
	isHelp := func(entry *catfile.Message) bool { return entry.Context == helptext.Context }
	return l.has(&catfile.Message{Positions: modules}) && slices.ContainsFunc(l.entries(), isHelp)
}

// translators returns the libraries that m stands in, or in a copy of, and that translate it.
func translators(m *catfile.Message, copies copies) (libraries []*Library) {
	for _, l := range carried {
		if (m.Module != "" && l.has(m) || copies.has(l, m)) && l.recipeFor(m) != nil {
			libraries = append(libraries, l)
		}
	}
	return libraries
}

func isOnlyInKnownModules(m *catfile.Message) bool {
	isElsewhere := func(position string) bool {
		first, _, _ := strings.Cut(position, "/")
		isStandard := !strings.Contains(first, ".")
		return !isStandard && !slices.ContainsFunc(knownModules, func(module string) bool { return strings.HasPrefix(position, module+"/") })
	}
	return slices.Contains(knownModules, m.Module) && !slices.ContainsFunc(m.Positions, isElsewhere)
}

// copies has the packages that are a fork or a copy of a library.
type copies map[copied]bool

type copied struct {
	dir string
	of  *Library
}

// minCopied is how many of a library's own sentences make a package a copy of it.
const minCopied = 5

func findCopies(messages []*catfile.Message) copies {
	counts, found := map[copied]int{}, copies{}
	for _, m := range messages {
		l := authorOf(m)
		if l == nil || len(m.Positions) == 0 {
			continue
		}
		c := copied{path.Dir(m.Positions[0]), l}
		if counts[c]++; counts[c] >= minCopied {
			found[c] = true
		}
	}
	return found
}

func (c copies) has(l *Library, m *catfile.Message) bool {
	return len(m.Positions) > 0 && c[copied{path.Dir(m.Positions[0]), l}]
}

// minWords is how many words make a text mean the same wherever it stands.
// "invalid header" is translated as "the data is not in gzip's format".
const minWords = 3

// authorOf returns the library that has the very text of m, if that is long
// enough to tell. Otherwise it returns nil.
func authorOf(m *catfile.Message) *Library {
	entry := template().entries[m.Key]
	if count, _ := words.Count(m.ID); entry == nil || m.Context != "" || count < minWords {
		return nil
	}
	at := slices.IndexFunc(carried, func(l *Library) bool { return l.has(entry) })
	return carried[at] // tested
}

// recipeOfOwn returns how the catalogs translate one of the program's own messages, or nil.
func (c copies) recipeOfOwn(m *catfile.Message) *recipe {
	author := authorOf(m)
	for _, l := range carried {
		if l == author || c.has(l, m) {
			if r := l.recipeFor(m); r != nil {
				return r
			}
		}
	}
	return nil
}
