package known

import (
	"regexp"
	"slices"
	"strings"
)

// A Logger is a library that prints what a program tells it to.
//
// To add one:
//
//  1. Write a row in [Loggers]. Most rows need only Path and Messages.
//  2. Import it in internal/peers/wiring/libraries.go, and run go mod tidy there.
//  3. Write a script like testdata/loggers.txtar in that folder.
//  4. Name it in docs/wiring.md.
//
// A name stands for a function, method or field of the package at Path, and of no
// package below that. One in Messages and Others also does with f or ln at its end:
// "Fatal" covers Logger.Fatalf. If handlers from other packages decide where the
// entries go, put the function that sets one into Records.
type Logger struct {
	Path string // the import path, without a major version such as /v2

	// Messages are the functions whose every text is for the user.
	Messages []string
	// Others are those that may as well print a result. They are treated as
	// fmt.Print is: only what shows itself to be a complaint is translated.
	Others []string
	// Fields are the functions that attach an error to the next entry.
	Fields []string
	// TakesPairs says that the arguments after the message are keys and values,
	// and are not joined to it as fmt.Print would join them.
	TakesPairs bool

	// Outputs are the fields that are given the logger's writer, and the functions
	// that take it first. If one may get a file, the logger is left alone, unless it has a Getter.
	Outputs []string
	// Getter returns the writer, so that the running program can be asked.
	Getter string
	// Records are the names that turn the entries into records for a machine. A
	// program that mentions one keeps this logger in English.
	Records []string
	// Console is the field of Outputs, if there is one, that gets finished lines
	// for people and nothing else. It is given Printer.Writer, and no call is edited.
	Console string
	// IsParser says that the library parses flags, and its complaints are translated
	// where it is run. They are extracted, and no call is edited.
	IsParser bool
}

var (
	alarms        = []string{"Fatal", "Error", "Warn", "Warning"}
	kingpinAlarms = []string{"Error", "Fatal", "FatalUsage", "FatalIfError"}
)

// StandardLog is package log. Its Panic functions are left out, since what they
// print is also the value of the panic.
var StandardLog = &Logger{Path: "log", Messages: []string{"Print", "Fatal"}, Outputs: []string{"SetOutput"}, Getter: "Writer"}

// Loggers are the libraries whose messages init translates.
var Loggers = []*Logger{
	StandardLog,
	{Path: "github.com/sirupsen/logrus", Messages: alarms, Others: []string{"Print", "Info"}, Fields: []string{"WithError"},
		Outputs: []string{"SetOutput", "Out"}, Records: []string{"JSONFormatter", "AddHook", "Hooks"}},
	charmLog("github.com/charmbracelet/log"),
	charmLog("charm.land/log"),
	{Path: "github.com/caarlos0/log", Messages: alarms, Fields: []string{"WithError"}, Outputs: []string{"New"}},
	{Path: "github.com/rs/zerolog", Messages: []string{"Msg"}, Outputs: []string{"Out"}, Console: "Out"},
	{Path: "github.com/pterm/pterm", Others: []string{"Print", "Printfln"}, Outputs: []string{"SetDefaultOutput", "WithWriter"}},
	{Path: "github.com/fatih/color", Others: []string{"Print", "Red", "HiRed", "Yellow"}},
	{Path: "github.com/mitchellh/cli", Messages: []string{"Error", "Warn"}},
	{Path: "github.com/hashicorp/cli", Messages: []string{"Error", "Warn"}},

	{Path: CobraPath, Messages: []string{"PrintErr"}, Getter: "ErrOrStderr"},
	{Path: CobraPath, Others: []string{"Print"}, Getter: "OutOrStderr"},
	{Path: CobraPath, Messages: []string{"CheckErr"}, IsParser: true},
	{Path: KongPath, Messages: []string{"Error", "Fatal", "FatalIfError"}, IsParser: true},
	{Path: "github.com/alecthomas/kingpin", Messages: kingpinAlarms, IsParser: true},
	{Path: "gopkg.in/alecthomas/kingpin.v2", Messages: kingpinAlarms, IsParser: true},
}

func charmLog(path string) *Logger {
	return &Logger{Path: path, Messages: alarms, Others: []string{"Print", "Info"}, TakesPairs: true,
		Outputs: []string{"SetOutput", "New", "NewWithOptions"}, Records: []string{"JSONFormatter", "LogfmtFormatter"}}
}

// structured are the loggers that write records, which Promise 1 keeps English,
// and the functions by which each is given an error.
var structured = map[string][]string{
	"log/slog":              {"Error", "ErrorContext"},
	"go.uber.org/zap":       {"Error", "Errorf", "Errorw", "Fatal", "Fatalf", "Fatalw"},
	"github.com/rs/zerolog": {"Err", "AnErr"},
}

// IsStructured reports whether a function of a package may be given an error for a record.
func IsStructured(path, function string) bool { return slices.Contains(structured[path], function) }

// LoggerOf returns the logger that prints by a function of a package, or nil.
func LoggerOf(path, function string) *Logger {
	for _, l := range LoggersIn(path) {
		if isAmong(function, l.Messages) || isAmong(function, l.Others) || slices.Contains(l.Fields, function) {
			return l
		}
	}
	return nil
}

// LoggersIn returns the rows of a package.
func LoggersIn(path string) (rows []*Logger) {
	for _, l := range Loggers {
		if isVersionOf(path, l.Path) {
			rows = append(rows, l)
		}
	}
	return rows
}

func isVersionOf(path, library string) bool {
	version, ok := strings.CutPrefix(path, library)
	return ok && majorVersion.MatchString(version)
}

var majorVersion = regexp.MustCompile(`^(/v\d+)?$`)

// MayPrintResults reports whether a function of l is among its Others.
func (l *Logger) MayPrintResults(function string) bool { return isAmong(function, l.Others) }

func isAmong(function string, names []string) bool {
	return slices.ContainsFunc(names, func(name string) bool {
		return function == name || function == name+"f" || function == name+"ln"
	})
}

// styles are the packages whose functions from text to text only colour or frame it.
var styles = []string{
	"github.com/fatih/color", "github.com/gookit/color", "github.com/charmbracelet/lipgloss", "charm.land/lipgloss", "github.com/pterm/pterm",
	"github.com/gonvenience/neat",
}

// IsStyle reports whether a package is among the styles.
func IsStyle(path string) bool {
	return slices.ContainsFunc(styles, func(style string) bool { return isVersionOf(path, style) })
}
