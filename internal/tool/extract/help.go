package extract

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/po"
	"github.com/errlingo/errlingo/internal/helptext"
	"github.com/errlingo/errlingo/internal/helptext/screen"
	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/tool/flow"
	"github.com/errlingo/errlingo/internal/tool/flow/text"
	"github.com/errlingo/errlingo/internal/tool/shippedtemplate"
	"github.com/errlingo/errlingo/internal/words"
)

// A helpCollector gathers the paragraphs of a program's help.
type helpCollector struct {
	graph *flow.Graph
	uses  []helpUse
}

type helpUse struct {
	flow.Site
	catfile.Key
}

// helpMessages returns an entry for each paragraph of the program's help, by position.
func helpMessages(g *flow.Graph) (messages []*catfile.Message) {
	c := &helpCollector{graph: g}
	for _, p := range g.HelpTexts(flow.Description) {
		c.addDescription(p, 0)
	}
	for _, p := range g.HelpTexts(flow.HelpTemplate) {
		c.addTemplate(p)
	}
	for _, p := range g.HelpTexts(flow.Placeholder) {
		c.add(p.Site, helptext.PlaceholderContext, p.Text())
	}
	slices.SortStableFunc(c.uses, func(a, b helpUse) int {
		return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Offset, b.Offset))
	})
	byKey := map[catfile.Key]*catfile.Message{}
	for _, u := range c.uses {
		m := byKey[u.Key]
		if m == nil {
			m = &catfile.Message{Key: u.Key, Plain: strings.Contains(u.ID, "%"), Notes: []string{catfile.HelpNote}}
			byKey[u.Key], messages = m, append(messages, m)
		}
		m.Positions, m.Notes = distinct(append(m.Positions, u.Position())), distinct(append(m.Notes, u.Notes...))
	}
	return messages
}

func (c *helpCollector) add(at flow.Site, context, id string) {
	if at.Unit.Module == "" && utf8.ValidString(id) && !strings.ContainsAny(id, "\x00\x04") {
		c.uses = append(c.uses, helpUse{at, catfile.Key{Context: context, ID: id}})
	}
}

func (c *helpCollector) addDescription(p flow.Piece, depth int) {
	content, values := withVariables(p.Format)
	paragraphs := helptext.Paragraphs(content)
	for _, paragraph := range paragraphs {
		isIndented := len(paragraph.Indent) > len(paragraphs[0].Indent)
		if v := values[paragraph.Text]; v != nil && depth < flow.MaxNesting { // the paragraphs of another text
			for _, inner := range c.graph.ContentOf(p.Step, v).Pieces {
				c.addDescription(inner, depth+1)
			}
		} else if isForReading(paragraph.Text, isIndented) {
			c.add(p.Site, helptext.Context, paragraph.Text)
		}
	}
}

var identifier = regexp.MustCompile(`[A-Za-z_]\w*`)

// withVariables returns f as a help text: "at most %d rows" is "at most ${limit} rows".
func withVariables(f text.Format) (content string, values map[string]*text.Value) {
	if f.Plain {
		return f.ID, nil
	}
	values = map[string]*text.Value{}
	variables := map[string]string{} // by directive and argument
	parsed, _ := printf.Parse(f.ID)
	for _, part := range parsed.Parts {
		content += part.Text
		if part.Arg == printf.None {
			continue
		}
		value := text.Unknown()
		if part.Arg < len(f.Args) {
			value = f.Args[part.Arg]
		}
		key := string(part.Verb) + strconv.Itoa(part.Arg)
		if variables[key] == "" {
			variables[key] = freeVariable(value.Expr, values)
			values[variables[key]] = value
		}
		content += variables[key]
	}
	return content, values
}

// freeVariable returns a variable that is named for the last name in expr, and is not taken.
func freeVariable[T any](expr string, taken map[string]T) string {
	name := "value"
	expr, _, _ = strings.Cut(expr, ",") // strings.Join(formats, ", ")
	if names := identifier.FindAllString(expr, -1); names != nil && !strings.ContainsAny(expr, "\"`") {
		name = names[len(names)-1]
	}
	variable := "${" + name + "}"
	for n := 2; ; n++ {
		if _, isTaken := taken[variable]; !isTaken {
			return variable
		}
		variable = "${" + name + strconv.Itoa(n) + "}"
	}
}

var describedFlag = regexp.MustCompile(`^--?\w[^\n]*(\t|  )\pL`)

// isForReading reports whether a paragraph has words, and is no example of what
// to type. One that is indented is, unless it has a run of ordinary words, is a
// heading, or describes a flag.
func isForReading(paragraph string, isIndented bool) bool {
	const shortestPhrase = 4
	wording := ""
	for before := range helptext.Pieces(paragraph) {
		wording += before + " - "
	}
	if count, _ := words.Count(wording); count == 0 || strings.HasPrefix(paragraph, "$ ") || strings.HasPrefix(paragraph, "```") {
		return false
	}
	if strings.HasSuffix(paragraph, ":") || describedFlag.MatchString(paragraph) {
		return true
	}
	for line := range strings.Lines(wording) {
		run := 0
		for field := range strings.FieldsSeq(line) {
			if run++; !words.IsWord(strings.Trim(field, "(.,:;!?)")) {
				run = 0
			}
			isIndented = isIndented && run < shortestPhrase
		}
	}
	return !isIndented
}

var (
	action        = regexp.MustCompile(`(?s)\{\{-?\s*(.*?)\s*-?\}\}`)
	controlAction = regexp.MustCompile(`^(?:(?:if|else|end|range|with|define|template|block|break|continue)\b|/\*|\$\w+\s*:?=)`)
	quotedHeading = regexp.MustCompile(`"([A-Z][A-Za-z ]+:?)"`) // {{bold "Flags:"}}
)

// addTemplate adds the words of a template as the lines that it prints, with a
// variable for each value. What the libraries' own templates say is shipped.
func (c *helpCollector) addTemplate(p flow.Piece) {
	content, _ := withVariables(p.Format)
	taken := map[string]bool{}
	var output strings.Builder
	actions := action.FindAllStringSubmatch(content, -1)
	for i, between := range action.Split(content, -1) {
		if i > 0 {
			output.WriteString(printedBy(actions[i-1][1], taken))
		}
		if strings.Contains(between, "\n") {
			clear(taken)
		}
		output.WriteString(between)
	}
	for _, paragraph := range helptext.Paragraphs(output.String()) {
		entries := []string{paragraph.Text}
		if helptext.Variables(paragraph.Text) != nil {
			entries = strings.Split(paragraph.Text, "\n")
		}
		for _, entry := range entries {
			entry = strings.TrimSpace(entry)
			if isForReading(entry, false) && !strings.HasPrefix(entry, "${") && shippedHelp().Text(entry) == entry {
				c.add(p.Site, helptext.Context, entry)
			}
		}
	}
}

// printedBy returns what stands for an action in a template's output.
func printedBy(action string, taken map[string]bool) string {
	if controlAction.MatchString(action) {
		return "\n\n"
	}
	if heading := quotedHeading.FindStringSubmatch(action); heading != nil {
		return heading[1]
	}
	value, _, _ := strings.Cut(action, "|")
	variable := freeVariable(value, taken)
	taken[variable] = true
	return variable
}

// shippedHelp knows the libraries' own lines, and changes each.
var shippedHelp = sync.OnceValue(func() *screen.Book {
	template, _ := po.Decode("messages.pot", language.Und, shippedtemplate.Data())
	return screen.NewBook(func(yield func(catfile.Key, string) bool) {
		for _, m := range template.Messages {
			if m.Context == helptext.Context && !yield(m.Key, "shipped") {
				return
			}
		}
	})
})
