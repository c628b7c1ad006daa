package flow

import (
	"go/ast"
	"go/types"
	"slices"

	"github.com/errlingo/errlingo/internal/tool/flow/text"
	"github.com/errlingo/errlingo/internal/tool/gosyntax"
)

func isBuilder(t types.Type) bool { return isNamed(t, "strings.Builder", "bytes.Buffer") }

// isBuffer reports whether v is a builder, or a parameter that may be given one.
func (s *scanner) isBuffer(v *types.Var) bool {
	return isBuilder(v.Type()) || s.kindOf(v) == gosyntax.ParamVar && isNamed(v.Type(), "io.Writer", "io.StringWriter")
}

// indexBuilder records what the use of a buffer adds to it.
func (s *scanner) indexBuilder(name *ast.Ident, stack []ast.Node) {
	if selector, ok := stack[len(stack)-1].(*ast.SelectorExpr); ok {
		switch selector.Sel.Name {
		case "String", "Len", "Grow":
			return
		}
	}
	statement := enclosingStatement(name, stack)
	if len(statement) == 0 {
		return
	}
	w := write{node: statement[0], appends: true}
	for _, node := range slices.Backward(statement) {
		if c, ok := node.(*ast.CallExpr); ok && w.compute == nil {
			w.compute = func() *text.Value { return s.writtenBy(c, name) }
		}
	}
	s.indexWrite(name, w, stack)
}

// newBuilder returns the text that a builder starts with.
func (s *scanner) newBuilder(e ast.Expr) *text.Value {
	if c, ok := e.(*ast.CallExpr); ok && len(c.Args) == 1 && isString(s.info.TypeOf(c.Args[0])) {
		return s.value(c.Args[0]) // bytes.NewBufferString
	}
	return text.Literal("")
}

// writtenBy returns the text that c adds to a buffer.
func (s *scanner) writtenBy(c *ast.CallExpr, buffer *ast.Ident) *text.Value {
	if writer, written := s.output(c); writer != nil && holds(writer, buffer.Pos()) {
		return written
	}
	f, _ := s.object(c.Fun).(*types.Func)
	i := slices.IndexFunc(c.Args, func(arg ast.Expr) bool { return holds(arg, buffer.Pos()) })
	if f == nil || s.functions[f] == nil || i < 0 || i >= f.Signature().Params().Len() {
		return text.Unknown()
	}
	// A function of this package is handed the buffer.
	param := f.Signature().Params().At(i)
	v := s.variables[param]
	if v == nil || v.escapes || len(v.writes) == 0 || !s.isBuffer(param) {
		return text.Unknown()
	}
	if v.appended == nil {
		v.appended = text.Literal("") // a function that calls itself for a tree's branches adds no new wording
		v.appended = (&localFlow{scanner: s, variable: v, empty: text.Literal("")}).appendedByFunction()
	}
	return v.appended.BindValues(s.key(f), s.arguments(c, f.Signature()))
}

// evaluateBytes returns the text of a call that appends to a slice of bytes.
func (s *scanner) evaluateBytes(c *ast.CallExpr) *text.Value {
	if s.makesEmpty(c) {
		return text.Literal("")
	}
	callee := s.object(c.Fun)
	if callee == nil || len(c.Args) < 2 {
		return text.Unknown()
	}
	_, isBuiltin := callee.(*types.Builtin)
	var added *text.Value
	switch key := s.key(callee); {
	case isBuiltin && callee.Name() == "append" && len(c.Args) == 2:
		added = s.textOrCharacter(c.Args[1])
	case key == "fmt.Appendf":
		added = printedBy(callee.Name(), s.arguments(c, signatureOf(callee.Type()))[1:])
	case key == "strconv.AppendQuote":
		added = text.Printed("%q", s.value(c.Args[1]))
	case key == "strconv.AppendInt", key == "strconv.AppendUint":
		added = text.Unknown() // in any base
	default:
		return text.Unknown()
	}
	return text.Concat(s.value(c.Args[0]), added)
}

func (s *scanner) textOrCharacter(e ast.Expr) *text.Value {
	if r, isConstant := s.constantInt(e); isConstant {
		return text.Literal(string(rune(r)))
	}
	if c, ok := e.(*ast.CallExpr); ok && len(c.Args) == 1 && s.info.Types[c.Fun].IsType() && isString(s.info.TypeOf(c.Args[0])) {
		e = c.Args[0] // []byte(text)
	}
	if isString(s.info.TypeOf(e)) {
		return s.operand(e)
	}
	return s.value(e)
}

// output returns the writer and the text of a call that writes, as
// fmt.Fprintf(w, ...) and w.WriteString(...) do. For other calls both are nil.
func (s *scanner) output(c *ast.CallExpr) (writer ast.Expr, written *text.Value) {
	f, ok := s.object(c.Fun).(*types.Func)
	if !ok || len(c.Args) == 0 || !hasAllArgs(c, f.Signature()) {
		return nil, nil
	}
	sig := f.Signature()
	switch f.Name() {
	case "Fprint", "Fprintf", "Fprintln":
		if args := s.arguments(c, sig); takesList(sig) && isWriter(sig.Params().At(0).Type()) {
			return c.Args[0], printedBy(f.Name(), args[1:])
		}
	case "WriteString", "Write", "WriteByte", "WriteRune":
		if s.key(f) == "io.WriteString" {
			return c.Args[0], s.textOrCharacter(c.Args[1])
		}
		if selector, ok := ast.Unparen(c.Fun).(*ast.SelectorExpr); ok && sig.Recv() != nil && len(c.Args) == 1 {
			return selector.X, s.textOrCharacter(c.Args[0])
		}
	}
	return nil, nil
}

// printedBy returns what a function prints that is named as fmt's are. The last of args is its list.
func printedBy(name string, args []*text.Value) *text.Value {
	switch {
	case len(args) == 2 && args[0].IsLeaf() && isEmptyList(args[1]) && !isConstant(args[0]): // Printf(text) means Print
		return args[0]
	case len(args) == 2:
		return text.Sprintf(args[0], args[1])
	case len(args) != 1:
		return text.Unknown()
	case name[len(name)-2:] == "ln":
		return text.Sprintln(args[0])
	}
	return text.Sprint(args[0])
}

func isEmptyList(v *text.Value) bool {
	elements, areKnown := v.Elements()
	return areKnown && len(elements) == 0
}

func isConstant(v *text.Value) bool {
	_, areAll := v.Constants()
	return areAll
}

func isWriter(t types.Type) bool {
	write := methodOf(t, "Write", false)
	return write != nil && write.Params().Len() == 1 && write.Results().Len() == 2
}
