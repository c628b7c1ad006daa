package plural

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

const (
	maxLength  = 1 << 10
	maxNesting = 100
)

// binaryOperators has each token before any that is a prefix of it.
var binaryOperators = [...]struct {
	token      string
	op         operator
	precedence int
}{
	{"||", opOr, 1},
	{"&&", opAnd, 2},
	{"==", opEqual, 3}, {"!=", opNotEqual, 3},
	{"<=", opLessEqual, 4}, {"<", opLess, 4}, {">=", opGreaterEqual, 4}, {">", opGreater, 4},
	{"+", opAdd, 5}, {"-", opSubtract, 5},
	{"*", opMultiply, 6}, {"/", opDivide, 6}, {"%", opRemainder, 6},
}

// A parser reads an expression. At its first error it drops the rest of the
// input, so that every method winds up without further checks.
type parser struct {
	rest  string
	depth int
	err   error
}

func parseExpression(source string) (*node, error) {
	if len(source) > maxLength {
		return nil, errors.New("the plural expression is longer than the limit of 1 KiB")
	}
	p := parser{rest: source}
	root := p.conditional()
	if p.rest != "" {
		p.unexpected()
	}
	return root, p.err
}

func (p *parser) conditional() *node {
	e := p.binary(1)
	if !p.take("?") {
		return e
	}
	then := p.nested(p.conditional)
	p.expect(":")
	return &node{op: opChoose, a: e, b: then, c: p.nested(p.conditional)}
}

// binary parses a run of operators that bind at least as tightly as least.
func (p *parser) binary(least int) *node {
	e := p.operand()
	for more := true; more; {
		more = false
		for _, o := range &binaryOperators {
			if o.precedence >= least && p.take(o.token) {
				e, more = &node{op: o.op, a: e, b: p.binary(o.precedence + 1)}, true
				break
			}
		}
	}
	return e
}

func (p *parser) operand() *node {
	switch {
	case p.take("n"):
		return &node{op: opCount}
	case p.take("!"):
		return &node{op: opNot, a: p.nested(p.operand)}
	case p.take("("):
		e := p.nested(p.conditional)
		p.expect(")")
		return e
	}
	digits := p.rest[:len(p.rest)-len(strings.TrimLeft(p.rest, "0123456789"))]
	number, err := strconv.ParseUint(digits, 10, 64)
	if err != nil {
		p.unexpected()
	}
	p.take(digits)
	return &node{op: opNumber, number: number}
}

func (p *parser) nested(parse func() *node) *node {
	if p.depth++; p.depth > maxNesting {
		p.fail(fmt.Errorf("the plural expression is nested deeper than the limit of %d", maxNesting))
	}
	e := parse()
	p.depth--
	return e
}

// take consumes token and the space after it, if the input starts with it.
func (p *parser) take(token string) bool {
	rest, ok := strings.CutPrefix(p.rest, token)
	if ok {
		p.rest = strings.TrimSpace(rest)
	}
	return ok
}

func (p *parser) expect(token string) {
	if !p.take(token) {
		p.unexpected()
	}
}

func (p *parser) unexpected() {
	if p.rest == "" {
		p.fail(errors.New("the plural expression ends too soon"))
	} else {
		p.fail(fmt.Errorf("the plural expression has a syntax error at %.20q", p.rest))
	}
}

func (p *parser) fail(err error) {
	if p.err == nil {
		p.err = err
	}
	p.rest = ""
}
