package known

import (
	"regexp"
	"slices"
	"strings"
)

// The import paths of the flag libraries.
const (
	PflagPath  = "github.com/spf13/pflag"
	CobraPath  = "github.com/spf13/cobra"
	KongPath   = "github.com/alecthomas/kong"
	UrfavePath = "github.com/urfave/cli"

	CmdlinePath = ErrlingoPath + "/cmdline"
)

var pflagPaths = []string{PflagPath, "github.com/dnephin/pflag"}

// FlagSetPaths are those of the libraries whose parser is a FlagSet.
var FlagSetPaths = append([]string{"flag"}, pflagPaths...)

// KingpinPaths are those of kingpin, whose complaints are translated, and whose help is not.
var KingpinPaths = []string{"github.com/alecthomas/kingpin/v2", "gopkg.in/alecthomas/kingpin.v2"}

// A Parser is a flag library. Its lists have names of fields, parameters,
// variables and types of the library. "SetHelpTemplate(s)" is the parameter of
// one function, and "usage" that of any.
type Parser struct {
	Paths []string

	Descriptions []string // these hold a text that its help shows
	Templates    []string // these hold a text/template of its help
	Groups       []string // map types, whose values have a title in the first line and a description in the rest
	Variables    []string // map types, whose values are put into descriptions

	// For a library that reads the program's structs:
	HelpTags, TitleTags, PlaceholderTags []string // keys of a field's tag
	HelpMethod                           string   // returns a description
}

// Parsers are the flag libraries whose help can be translated.
var Parsers = []Parser{
	{Paths: []string{"flag"}, Descriptions: []string{"usage", "Usage"}},
	{Paths: pflagPaths, Descriptions: []string{"usage", "Usage", "usageMessage", "Deprecated", "ShorthandDeprecated"}},
	{
		Paths:        []string{CobraPath},
		Descriptions: []string{"Short", "Long", "Deprecated", "Title"},
		Templates:    []string{"SetUsageTemplate(s)", "SetHelpTemplate(s)"},
	},
	{
		Paths:        []string{KongPath},
		Descriptions: []string{"Description(description)", "DynamicCommand(help)", "DynamicCommand(group)", "Title", "Description", "Help", "Detail"},
		Groups:       []string{"Groups"},
		Variables:    []string{"Vars"},
		HelpTags:     []string{"help"}, TitleTags: []string{"group"}, PlaceholderTags: []string{"placeholder"},
		HelpMethod: "Help",
	},
	{
		Paths:        []string{UrfavePath, UrfavePath + "/v2", UrfavePath + "/v3"},
		Descriptions: []string{"Usage", "Description", "Category", "Deprecated", "UsageCommandHelp"},
		Templates: []string{
			"CustomAppHelpTemplate", "CustomRootCommandHelpTemplate", "CustomHelpTemplate",
			"AppHelpTemplate", "RootCommandHelpTemplate", "CommandHelpTemplate", "SubcommandHelpTemplate",
		},
	},
	{Paths: []string{CmdlinePath}, Descriptions: []string{"Text(text)"}}, // a program's own usage function
}

// ParserOf returns the flag library that has the import path, or nil.
func ParserOf(path string) *Parser {
	for i := range Parsers {
		if slices.Contains(Parsers[i].Paths, path) {
			return &Parsers[i]
		}
	}
	return nil
}

// Lists reports whether one of a Parser's lists has name, which is a parameter
// of function unless that is empty.
func Lists(names []string, function, name string) bool {
	return slices.Contains(names, name) || slices.Contains(names, function+"("+name+")")
}

var flagDefinition = regexp.MustCompile(`(Var|^Bool|^String|^Int|^Duration)P?$`)

// NamesFlagDefinition reports whether a method is named as those of a FlagSet that add a flag.
func NamesFlagDefinition(name string) bool { return flagDefinition.MatchString(name) }

// IsUrfave reports whether path is that of a version of urfave/cli.
func IsUrfave(path string) bool {
	return path == UrfavePath || strings.HasPrefix(path, UrfavePath+"/v") && ParserOf(path) != nil
}

// OtherParsers are the flag libraries that init cannot wire, each with what to
// write by hand. $ is the package that has the printer.
var OtherParsers = map[string]string{
	"github.com/alexflint/go-arg":         "arg.Config{Out: $.Stderr()}",
	"github.com/jessevdk/go-flags":        "parser.Options &^= flags.PrintErrors; $.Printer.Fprintln(os.Stderr, err)",
	"github.com/peterbourgon/ff/v3/ffcli": "flagSet.SetOutput($.Stderr())",
	"github.com/charmbracelet/fang":       "fang.DefaultErrorHandler(w, styles, $.Printer.Localize(err))",
}
