package flow

import (
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/tool/flow/text"
	"github.com/errlingo/errlingo/internal/tool/known"
	"github.com/errlingo/errlingo/internal/words"
)

const (
	// maxOrigins bounds the places and parameters that one value is followed through.
	maxOrigins = 200
	// MaxNesting bounds the calls and wordless formats within each other that are looked into.
	MaxNesting = 6
)

// An origin is where text comes from: an argument of all the calls of a
// function, or all that is stored in a place.
type origin struct {
	callee  string
	index   int
	isParam bool
}

// A Piece is a format, and the place in the source that has it.
type Piece struct {
	*Step
	text.Format
}

// A Content is all that a value may be, wherever it comes from.
type Content struct {
	Pieces []Piece
	links  []origin // that more comes from
	Passed []Piece  // those of pieces that come by parameters alone, and through no place

	HasErrors bool // or their texts
	HasValues bool // of which nothing is known: the user's input, for one
	isOpen    bool // code that is not seen may give more
	IsShared  bool // it is read from a place, which may serve other ends too
	IsMessage bool // it is read from a field such as msg
	IsDecoded bool // it is read from a field that a decoder may fill
}

func (c *Content) Merge(other *Content) {
	c.Pieces = append(c.Pieces, other.Pieces...)
	c.Passed = append(c.Passed, other.Passed...)
	c.HasErrors = c.HasErrors || other.HasErrors
	c.HasValues = c.HasValues || other.HasValues
	c.isOpen = c.isOpen || other.isOpen
	c.IsShared = c.IsShared || other.IsShared
	c.IsMessage = c.IsMessage || other.IsMessage
	c.IsDecoded = c.IsDecoded || other.IsDecoded
}

// Sentences returns the pieces that are surely wording.
func (c *Content) Sentences() (sentences []Piece) {
	for _, p := range c.Pieces {
		if p.IsSentence() {
			sentences = append(sentences, p)
		}
	}
	return sentences
}

// IsConstant reports whether c is only constants of the source. An enum may
// have one piece more, such as "Kind(%d)", for the numbers that have no name.
func (c *Content) IsConstant() bool {
	var varying []Piece
	for _, p := range c.Pieces {
		if len(p.Args) > 0 {
			varying = append(varying, p)
		}
	}
	isEnum := len(varying) == 1 && len(c.Pieces) > 2 && len(varying[0].Args) == 1 && varying[0].Args[0].Class != text.String
	return !c.HasErrors && !c.HasValues && !c.isOpen && (varying == nil || isEnum)
}

// IsOnlyMessages reports whether c is sure to be wording or errors, and never a
// value or text for a machine. Only then may a finished text be matched.
func (c *Content) IsOnlyMessages() bool {
	return !c.HasValues && !c.isOpen && !slices.ContainsFunc(c.Pieces, func(p Piece) bool { return isForMachine(p.Format) })
}

func isForMachine(f text.Format) bool { return words.IsForMachine(strings.TrimSpace(f.ID)) }

// ContentOf returns what v may be at s.
func (g *Graph) ContentOf(s *Step, v *text.Value) *Content {
	var c Content
	g.gather(&c, s, v, 0)
	c.Passed = slices.Clone(c.Pieces)
	for _, link := range c.links {
		c.Merge(g.contentFrom(link))
	}
	return &c
}

// contentFrom returns what comes from an origin, directly or by way of others.
func (g *Graph) contentFrom(first origin) *Content {
	if c := g.contents[first]; c != nil {
		return c
	}
	c := &Content{}
	origins, isPassed := []origin{first}, map[origin]bool{first: first.isParam}
	for i := 0; i < len(origins); i++ {
		if i == maxOrigins {
			c.HasValues = true
			break
		}
		direct := g.directContent(origins[i])
		c.Merge(direct)
		if isPassed[origins[i]] {
			c.Passed = append(c.Passed, direct.Pieces...)
		}
		for _, link := range direct.links {
			if _, seen := isPassed[link]; !seen {
				isPassed[link] = isPassed[origins[i]] && link.isParam
				origins = append(origins, link)
			}
		}
	}
	g.contents[first] = c
	return c
}

// directContent returns what comes from an origin, and links to where more comes from.
func (g *Graph) directContent(o origin) *Content {
	if c := g.direct[o]; c != nil {
		return c
	}
	c := &Content{IsShared: !o.isParam}
	g.direct[o] = c
	if o.isParam && g.sinks.templates[o.callee] != nil {
		c.HasErrors = true // what errors.New is given is a message already
		return c
	}
	calls := g.callsOf(o.callee)
	g.addUnseen(c, o.callee)
	c.HasValues = c.HasValues || len(calls) == 0 // what nothing in sight sets may be anything
	if o.isParam && g.aliases[o.callee] != nil {
		c.isOpen = c.isOpen || slices.ContainsFunc(reachable(g.aliases, o.callee)[1:], func(name string) bool {
			return g.calls[name] == nil // it is handed to code that is not scanned
		})
	}
	traced := map[string]map[string]bool{}
	for _, call := range calls {
		if o.index >= len(call.args) {
			c.HasValues = true
			continue
		}
		s := &Step{Site: call.Site, template: template{IsForeign: true, Text: call.args[o.index]}, callee: o.callee, traced: traced}
		if s.Text.IsLeaf() {
			g.gather(c, s, s.Text, 0)
			continue
		}
		g.follow(s, func(s *Step) { g.gather(c, s, s.Text, 0) })
	}
	return c
}

// addUnseen notes in c that a field or a function may get text that the scan has
// not seen: from a decoder, from the linker, or from another module that calls it.
func (g *Graph) addUnseen(c *Content, key string) {
	d := g.doubts[key]
	c.HasValues = c.HasValues || d&getsValues != 0
	c.IsDecoded = c.IsDecoded || d&isDecoded != 0
	c.isOpen = c.isOpen || d&isOpen != 0 || d&isExported != 0 && !g.isProgram
}

// gather adds to c what v may be at s.
func (g *Graph) gather(c *Content, s *Step, v *text.Value, depth int) {
	c.HasErrors = c.HasErrors || v.Wrapped
	for _, v := range v.Options() {
		c.HasErrors = c.HasErrors || v.Wrapped
		switch {
		case depth > MaxNesting:
			c.HasValues = true
		case v.IsLeaf():
			g.gatherLeaf(c, s, v, depth)
		case v.Item() != nil:
			items, areApart := v.Item().Items()
			c.HasValues = c.HasValues || !areApart
			c.isOpen = true // a list of constants is none itself
			g.gatherFormats(c, s, items, depth)
		default:
			g.gatherFormats(c, s, FinishedFormats(v), depth)
		}
	}
}

func (g *Graph) gatherLeaf(c *Content, s *Step, v *text.Value, depth int) {
	param, isParam := v.Param()
	which, args, isResult := v.Call()
	switch {
	case v.Class == text.Number:
	case v.Place != "":
		c.links = append(c.links, origin{callee: v.Place})
		c.IsMessage = c.IsMessage || known.NamesMessage(v.Place)
	case v.Wrapped:
	case isParam && g.LeavesToCallers(s, v):
	case isParam:
		c.links = append(c.links, origin{param.Func, param.Index, true})
	case isResult:
		g.gatherResult(c, s, which, args, depth)
	default:
		c.HasValues = true
	}
}

// gatherResult adds what a call returns, with its own arguments in place of the parameters.
func (g *Graph) gatherResult(c *Content, s *Step, which text.Param, args []*text.Value, depth int) {
	recorded := 0
	for _, function := range reachable(g.targets, which.Func) {
		place := resultKey(function, which.Index)
		returns := g.calls[place]
		recorded += len(returns)
		g.addUnseen(c, place)
		if len(args) == 0 && len(returns) > 0 {
			c.links = append(c.links, origin{callee: place})
			continue
		}
		for _, ret := range returns {
			bound := ret.args[0].BindValues(function, args)
			at := &Step{Site: ret.Site, template: template{IsForeign: true, Text: bound}}
			if len(ret.args[0].FormatParams())+len(ret.args[0].TextParams()) > 0 && !hasLetters(ret.args[0]) {
				at.Site = s.Site // the wording is the caller's
			}
			g.gather(c, at, bound, depth+2)
		}
	}
	c.HasValues = c.HasValues || recorded == 0
}

func hasLetters(v *text.Value) bool { return slices.ContainsFunc(v.Formats(), text.Format.HasLetters) }

func (g *Graph) gatherFormats(c *Content, s *Step, formats []text.Format, depth int) {
	for _, f := range formats {
		last := len(f.Args) - 1
		switch {
		case f.HasLetters(), last < 0:
			c.Pieces = append(c.Pieces, Piece{s, f})
		case f.IsGeneral:
		case f.IsBare():
			g.gather(c, s, f.Args[0], depth+1)
		case f.IsTypeName(): // %T is no input of the user's
		case g.gatherWorded(c, s, f):
		case f.Slot(last) == text.SetOff: // e.Pos + ": " + e.Msg is what its last part is
			c.Pieces = append(c.Pieces, Piece{s, f})
			g.gather(c, s, f.Args[last], depth+1)
		case slices.ContainsFunc(f.Args, func(v *text.Value) bool { return v.Class != text.Number }):
			c.Pieces = append(c.Pieces, Piece{s, f})
			c.HasValues = true
		}
	}
}

// gatherWorded adds a format with no letters once for each word that may start
// it, and reports whether there are such. So kindOf(v) + " (" + quote(v) + ")"
// gives "number (%s)" and "text (%s)".
func (g *Graph) gatherWorded(c *Content, s *Step, f text.Format) bool {
	if !f.IsInOrder() || f.Args[0].Class == text.Number || f.Slot(0) != text.InSentence {
		return false
	}
	first := g.ContentOf(s, f.Args[0])
	isName := func(p Piece) bool { return !p.IsEnglish() }
	if !first.IsConstant() || len(first.Pieces) == 0 || slices.ContainsFunc(first.Pieces, isName) || known.HoldsName(f.Args[0].Expr) {
		return false
	}
	for _, word := range first.Pieces {
		c.Pieces = append(c.Pieces, Piece{s, f.Fill(0, word.Format)})
	}
	return true
}

// LeavesToCallers reports whether v is a parameter whose text the callers of
// the function at s put in, each in a step of its own.
func (g *Graph) LeavesToCallers(s *Step, v *text.Value) bool {
	param, ok := v.Param()
	return ok && slices.Contains(s.Open, param) && param.Func == s.Open[0].Func && len(g.callsOf(param.Func)) > 0
}

// Constants returns the different constants among the pieces of c.
func (c *Content) Constants() (texts []string) {
	seen := map[string]bool{}
	for _, p := range c.Pieces {
		if len(p.Args) == 0 && !seen[p.Text()] {
			seen[p.Text()] = true
			texts = append(texts, p.Text())
		}
	}
	return texts
}

// FinishedFormats returns the formats of v that wait for no caller's format.
func FinishedFormats(v *text.Value) []text.Format {
	if len(v.FormatParams()) > 0 {
		return v.ConstantFormats()
	}
	return v.Formats()
}
