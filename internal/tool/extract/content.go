package extract

import (
	"slices"

	"github.com/errlingo/errlingo/internal/tool/extract/text"
)

const (
	// maxOrigins bounds the places and parameters that one value is followed through.
	maxOrigins = 200
	// maxNesting bounds the calls and wordless formats within each other that are looked into.
	maxNesting = 6
)

// An origin is where text comes from: an argument of all the calls of a
// function, or all that is stored in a place.
type origin struct {
	callee  string
	index   int
	isParam bool
}

// A piece is a format, and the place in the source that has it.
type piece struct {
	*step
	text.Format
}

// A content is all that a value may be, wherever it comes from.
type content struct {
	pieces []piece
	links  []origin // that more comes from
	passed []piece  // those of pieces that come by parameters alone, and through no place

	hasErrors bool // or their texts
	hasValues bool // of which nothing is known: the user's input, for one
	isOpen    bool // code that is not seen may give more
	isShared  bool // it is read from a place, which may serve other ends too
	isMessage bool // it is read from a field such as msg
	isStderr  bool
}

func (c *content) merge(other *content) {
	c.pieces = append(c.pieces, other.pieces...)
	c.passed = append(c.passed, other.passed...)
	c.hasErrors = c.hasErrors || other.hasErrors
	c.hasValues = c.hasValues || other.hasValues
	c.isOpen = c.isOpen || other.isOpen
	c.isShared = c.isShared || other.isShared
	c.isMessage = c.isMessage || other.isMessage
	c.isStderr = c.isStderr || other.isStderr
}

// sentences returns the pieces that are surely wording.
func (c *content) sentences() (sentences []piece) {
	for _, p := range c.pieces {
		if p.IsSentence() {
			sentences = append(sentences, p)
		}
	}
	return sentences
}

// isConstant reports whether c is only constants of the source. An enum may
// have one piece more, such as "Kind(%d)", for the numbers that have no name.
func (c *content) isConstant() bool {
	var varying []piece
	for _, p := range c.pieces {
		if len(p.Args) > 0 {
			varying = append(varying, p)
		}
	}
	isEnum := len(varying) == 1 && len(c.pieces) > 2 && len(varying[0].Args) == 1 && varying[0].Args[0].Class != text.String
	return !c.hasErrors && !c.hasValues && !c.isOpen && (varying == nil || isEnum)
}

// contentOf returns what v may be at s.
func (r *resolver) contentOf(s *step, v *text.Value) *content {
	var c content
	r.gather(&c, s, v, 0)
	c.passed = slices.Clone(c.pieces)
	for _, link := range c.links {
		c.merge(r.contentFrom(link))
	}
	return &c
}

// contentFrom returns what comes from an origin, directly or by way of others.
func (r *resolver) contentFrom(first origin) *content {
	if c := r.contents[first]; c != nil {
		return c
	}
	c := &content{}
	origins, isPassed := []origin{first}, map[origin]bool{first: first.isParam}
	for i := 0; i < len(origins); i++ {
		if i == maxOrigins {
			c.hasValues = true
			break
		}
		direct := r.directContent(origins[i])
		c.merge(direct)
		if isPassed[origins[i]] {
			c.passed = append(c.passed, direct.pieces...)
		}
		for _, link := range direct.links {
			if _, seen := isPassed[link]; !seen {
				isPassed[link] = isPassed[origins[i]] && link.isParam
				origins = append(origins, link)
			}
		}
	}
	r.contents[first] = c
	return c
}

// directContent returns what comes from an origin, and links to where more comes from.
func (r *resolver) directContent(o origin) *content {
	if c := r.direct[o]; c != nil {
		return c
	}
	c := &content{isShared: !o.isParam, isStderr: o.callee == stderr}
	r.direct[o] = c
	if o.isParam && r.sinks.templates[o.callee] != nil {
		c.hasErrors = true // what errors.New is given is a message already
		return c
	}
	calls := r.callsOf(o.callee)
	r.addDoubts(c, o.callee, len(calls))
	if o.isParam && r.aliases[o.callee] != nil {
		c.isOpen = c.isOpen || slices.ContainsFunc(reachable(r.aliases, o.callee)[1:], func(name string) bool {
			return r.calls[name] == nil // it is handed to code that is not scanned
		})
	}
	traced := map[string]map[string]bool{}
	for _, call := range calls {
		if o.index >= len(call.args) {
			c.hasValues = true
			continue
		}
		s := &step{site: call.site, template: template{foreign: true, id: call.args[o.index]}, callee: o.callee, traced: traced}
		if s.id.IsLeaf() {
			r.gather(c, s, s.id, 0)
			continue
		}
		r.follow(s, func(s *step) { r.gather(c, s, s.id, 0) })
	}
	return c
}

// addDoubts adds to c what is not recorded of a place or function that has so many stores or calls.
func (r *resolver) addDoubts(c *content, key string, recorded int) {
	d := r.doubts[key]
	c.hasValues = c.hasValues || recorded == 0 || d&getsValues != 0
	c.isOpen = c.isOpen || d&isOpen != 0 || d&isExported != 0 && !r.isProgram
}

// gather adds to c what v may be at s.
func (r *resolver) gather(c *content, s *step, v *text.Value, depth int) {
	c.hasErrors = c.hasErrors || v.Wrapped
	for _, v := range v.Options() {
		c.hasErrors = c.hasErrors || v.Wrapped
		switch {
		case depth > maxNesting:
			c.hasValues = true
		case v.IsLeaf():
			r.gatherLeaf(c, s, v, depth)
		case v.Item() != nil:
			items, areApart := v.Item().Items()
			c.hasValues = c.hasValues || !areApart
			c.isOpen = true // a list of constants is none itself
			r.gatherFormats(c, s, items, depth)
		default:
			r.gatherFormats(c, s, finishedFormats(v), depth)
		}
	}
}

func (r *resolver) gatherLeaf(c *content, s *step, v *text.Value, depth int) {
	param, isParam := v.Param()
	which, args, isResult := v.Call()
	switch {
	case v.Class == text.Number:
	case v.Place != "":
		c.links = append(c.links, origin{callee: v.Place})
		c.isMessage = c.isMessage || isMessageField(v.Place)
	case v.Wrapped:
	case isParam && r.leavesToCallers(s, v):
	case isParam:
		c.links = append(c.links, origin{param.Func, param.Index, true})
	case isResult:
		r.gatherResult(c, s, which, args, depth)
	default:
		c.hasValues = true
	}
}

// gatherResult adds what a call returns, with its own arguments in place of the parameters.
func (r *resolver) gatherResult(c *content, s *step, which text.Param, args []*text.Value, depth int) {
	recorded := 0
	for _, function := range reachable(r.targets, which.Func) {
		place := resultKey(function, which.Index)
		returns := r.calls[place]
		recorded += len(returns)
		r.addDoubts(c, place, 1)
		if len(args) == 0 && len(returns) > 0 {
			c.links = append(c.links, origin{callee: place})
			continue
		}
		for _, ret := range returns {
			bound := ret.args[0].BindValues(function, args)
			at := &step{site: ret.site, template: template{foreign: true, id: bound}}
			if len(ret.args[0].FormatParams())+len(ret.args[0].TextParams()) > 0 && !hasLetters(ret.args[0]) {
				at.site = s.site // the wording is the caller's
			}
			r.gather(c, at, bound, depth+2)
		}
	}
	c.hasValues = c.hasValues || recorded == 0
}

func hasLetters(v *text.Value) bool { return slices.ContainsFunc(v.Formats(), text.Format.HasLetters) }

func (r *resolver) gatherFormats(c *content, s *step, formats []text.Format, depth int) {
	for _, f := range formats {
		last := len(f.Args) - 1
		switch {
		case f.HasLetters(), last < 0:
			c.pieces = append(c.pieces, piece{s, f})
		case f.IsGeneral:
		case f.IsBare():
			r.gather(c, s, f.Args[0], depth+1)
		case f.Slot(last) == text.SetOff: // e.Pos + ": " + e.Msg is what its last part is
			c.pieces = append(c.pieces, piece{s, f})
			r.gather(c, s, f.Args[last], depth+1)
		case slices.ContainsFunc(f.Args, func(v *text.Value) bool { return v.Class != text.Number }):
			c.pieces = append(c.pieces, piece{s, f})
			c.hasValues = true
		}
	}
}

// leavesToCallers reports whether v is a parameter whose text the callers of
// the function at s put in, each in a step of its own.
func (r *resolver) leavesToCallers(s *step, v *text.Value) bool {
	param, ok := v.Param()
	return ok && slices.Contains(s.open, param) && param.Func == s.open[0].Func && len(r.callsOf(param.Func)) > 0
}
