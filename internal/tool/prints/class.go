package prints

import (
	"regexp"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/tool/flow"
	"github.com/errlingo/errlingo/internal/tool/flow/text"
	"github.com/errlingo/errlingo/internal/tool/known"
	"github.com/errlingo/errlingo/internal/words"
)

// A Class says what a print is for.
type Class uint8

// The classes. The first three are for the user, and are translated.
const (
	Complaint  Class = iota // an error, a warning, or any other wording on standard error
	Help                    // how the program is used
	Prompt                  // a question that waits for an answer
	Data                    // among the complaints, but with no wording: a child's output, say
	Debugging               // for the program's developers
	Result                  // what the program was run for, and all that goes to a file
	ForMachine              // JSON, logfmt and the like, on any stream
)

func (c Class) String() string {
	return [...]string{"complaint", "help", "prompt", "data", "debugging", "result", "for a machine"}[c]
}

// classify sets the class of p. The first rule that fits decides.
func (p *Print) classify(g *flow.Graph) {
	t := read(g, p.Step)
	p.hasData = t.hasData || g.MayHaveUnseenCallers(p.Step)
	isAmongComplaints := p.Streams.Has(flow.Stderr) && !p.Output.MayBeResult || p.isNamedAsAlarm()
	switch {
	case t.isForMachine:
		p.Class = ForMachine
	case IsDebugging(p.Step):
		p.Class = Debugging
	case !p.Streams.Has(flow.Stderr | flow.Stdout):
		p.Class = Result
	case t.hasWords && p.isHelp(t):
		p.Class = Help
	case t.hasWords && p.isPrompt(t):
		p.Class = Prompt
	case isAmongComplaints && !t.hasWords && !t.hasError:
		p.Class = Data
	case isAmongComplaints, p.showsComplaint(t):
		p.Class = Complaint
	default:
		p.Class = Result
	}
}

// isNamedAsAlarm reports whether the text goes through something like Errorf or
// log.Warn(), or is written in a function with such a name.
func (p *Print) isNamedAsAlarm() bool {
	for s := p.Step; s != nil; s = s.Inner {
		if slices.ContainsFunc(s.Surroundings.Callee, known.NamesAlarm) {
			return true
		}
	}
	// An Error method makes a text, and a function's first name is the declared one.
	functions := p.Surroundings.Functions
	return len(functions) == 1 && known.NamesAlarm(functions[0]) && functions[0] != "Error"
}

// IsDebugging reports whether a text goes through something like debugf or
// log.Trace(), or is printed only under a condition such as "if debug".
func IsDebugging(s *flow.Step) bool {
	for ; s != nil && s.Surroundings != nil; s = s.Inner {
		if around := s.Surroundings; slices.ContainsFunc(slices.Concat(around.Callee, around.Conditions), known.NamesDebugging) {
			return true
		}
	}
	return false
}

var usageLine = regexp.MustCompile(`(?im)^\s*usage\b`)

// isHelp reports whether p stands in a function such as printUsage, or has lines
// under "Usage". That line alone is a complaint, as "usage: cp from to" is.
func (p *Print) isHelp(t printed) bool {
	isInHelp := slices.ContainsFunc(p.Surroundings.Functions, known.NamesHelp)
	return isInHelp && !t.hasError && !complaintStart.MatchString(t.format) || t.hasUsage
}

func isUsage(text string) bool {
	return strings.Contains(strings.TrimSpace(text), "\n") && usageLine.MatchString(text)
}

var choiceOfKeys = regexp.MustCompile(`(?i)[[(]y(es)?/no?\b[^])]*[])]:?\s*$`)

// isPrompt reports whether p ends in keys such as [y/N], or leaves the cursor
// after a question or a colon and then reads.
func (p *Print) isPrompt(t printed) bool {
	end := strings.TrimRight(t.format, " ")
	asks := strings.HasSuffix(end, "?") || strings.HasSuffix(end, ":")
	return choiceOfKeys.MatchString(t.format) || asks && p.Surroundings.PrecedesInput
}

var complaintStart = regexp.MustCompile(`(?i)^\W*(error|fatal|warning|failed|cannot|can't|could not|couldn't|unable to)[]!: ]`)

// showsComplaint reports whether a print among the results is a complaint:
//
//	fmt.Println("Warning:", name, "is old")    by its first word
//	fmt.Println(err)                           by its error, unless that is a cell of a table
//	fmt.Println("give a name"); os.Exit(2)     by the failure that follows
//	fmt.Println(err); fmt.Println("skipped")   by the error before it
//
// The last two need the program's own words, which fmt.Print(diff); os.Exit(1) lacks.
func (p *Print) showsComplaint(t printed) bool {
	around := p.Surroundings
	isInRow := strings.Contains(t.format, "\t") || !t.hasWords && t.values > 1 && !strings.Contains(t.format, ": ")
	return complaintStart.MatchString(t.format) || t.isGivenError && !isInRow ||
		(t.hasWords || t.hasError) && !t.hasData && (around.PrecedesFailure || around.FollowsError)
}

// printed is what the ways in which a print may read have in them.
type printed struct {
	format string // the first of them
	values int    // the arguments of that one

	hasWords     bool
	hasUsage     bool // and further lines
	hasError     bool // it may have the text of one
	isGivenError bool // one of its own arguments is an error
	hasData      bool // it has a line with neither words nor an error, which may be anything
	isForMachine bool
}

func read(g *flow.Graph, s *flow.Step) (t printed) {
	t.hasData = s.Text.HasUnknownFormat()
	for i, f := range flow.FinishedFormats(s.Text) {
		if i == 0 {
			t.format, t.values = f.ID, len(f.Args)
		}
		t.hasUsage = t.hasUsage || isUsage(f.ID)
		t.hasWords = t.hasWords || words.LevelTag(f.ID) != "" // as a line, it loses its space
		for _, line := range f.Lines() {
			t.addLine(g, s, line)
		}
	}
	return t
}

// addLine notes what one line has. In one without words, the arguments are looked into.
func (t *printed) addLine(g *flow.Graph, s *flow.Step, line text.Format) {
	t.isForMachine = t.isForMachine || words.IsForMachine(line.ID)
	isMessage, hasValues := line.NumWords() > 0, false
	t.hasWords = t.hasWords || isMessage
	for _, arg := range line.Args {
		if arg.Wrapped {
			t.hasError, t.isGivenError, isMessage = true, true, true
		}
		if line.NumWords() > 0 || arg.Class == text.Number || g.LeavesToCallers(s, arg) {
			continue
		}
		c := g.ContentOf(s, arg)
		t.hasError = t.hasError || c.HasErrors
		t.hasWords = t.hasWords || c.Sentences() != nil
		t.hasUsage = t.hasUsage || !c.HasErrors && len(c.Pieces) == 1 && isUsage(c.Pieces[0].ID)
		hasValues = hasValues || !c.IsOnlyMessages()
	}
	t.hasData = t.hasData || hasValues && !isMessage
}
