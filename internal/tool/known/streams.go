package known

import (
	"regexp"
	"strings"
)

// PrinterPath is that of the package whose Printer translates.
const PrinterPath = ErrlingoPath + "/printer"

// A Writer says what a library's variable, field or function gives to write to.
type Writer uint8

// The writers.
const (
	OtherWriter  Writer = iota
	Stderr              // os.Stderr itself
	AroundStderr        // one that passes its bytes on to standard error
	MaybeStderr         // standard error, unless the program or a test has set another
	Stdout              // standard output, or one that passes its bytes on to it
	Nowhere             // io.Discard
)

var (
	stderrName = regexp.MustCompile(`(?i)stderr$|^err(or)?(writer|out|output|stream)$`)
	stdoutName = regexp.MustCompile(`(?i)stdout$|^out(writer|stream)?$`)
)

// WriterOf says what the name of another module's package stands for. Libraries
// agree on these names: ErrOrStderr, ErrWriter, NewColorableStderr, OutOrStdout.
func WriterOf(path, name string) Writer {
	isColor := path == "github.com/fatih/color"
	switch {
	case name == "Discard":
		return Nowhere
	case path == "os" && name == "Stderr":
		return Stderr
	case isColor && name == "Error", name == "NewColorableStderr":
		return AroundStderr
	case stderrName.MatchString(name), name == "Output" && strings.HasSuffix(path, "flag"):
		return MaybeStderr
	case stdoutName.MatchString(name), isColor && name == "Output", name == "Writer" && strings.Contains(path, "urfave/cli"):
		return Stdout
	}
	return OtherWriter
}

var (
	alarmName = regexp.MustCompile(`(?i)^(print|log|show|exit|exitwith|check)?(fatal|err|error|warn|warning|die|fail)(f|ln|log|logger|if|iferror|iferrorf)?$`)
	debugName = regexp.MustCompile(`(?i)^(log|print|is)?(debug|trace)(f|ln|log|logf|logger|print|printf|ging|mode|enabled)?$`)
	helpName  = regexp.MustCompile(`(?i)(usage|help)(text|func|message)?$`)
	inputName = regexp.MustCompile(`^(F?[sS]can(f|ln)?|Read(String|Line|Password|Rune))$`)
)

// NamesAlarm reports whether a function or a logger is named for complaints, as
// Errorf, die and errLog are.
func NamesAlarm(name string) bool { return alarmName.MatchString(name) }

// NamesDebugging reports whether a name, such as debugf, Trace or isDebug, is
// one of output for the program's developers.
func NamesDebugging(name string) bool { return debugName.MatchString(name) }

// NamesHelp reports whether a function or a field is named as printUsage and HelpFunc are.
func NamesHelp(name string) bool { return helpName.MatchString(name) }

// NamesInput reports whether a function is named as those that read the user's answer.
func NamesInput(name string) bool { return inputName.MatchString(name) }
