package flow

import (
	"go/ast"
	"go/types"
	"strings"

	"github.com/errlingo/errlingo/internal/tool/flow/text"
	"github.com/errlingo/errlingo/internal/tool/known"
)

// evaluateCall returns what c gives, if that is one value.
func (s *scanner) evaluateCall(c *ast.CallExpr) *text.Value {
	if s.info.Types[c.Fun].IsType() {
		return s.evaluateConversion(c)
	}
	if s.isTranslated(c) {
		return text.In(translatedText)
	}
	if k := s.keyword(c); k != nil {
		args := s.keywordArgs(k, c)
		return text.Marked(args[0], args[2])
	}
	if v := s.styled(c); v != nil {
		return v
	}
	if isBytes(s.info.TypeOf(c)) {
		return s.evaluateBytes(c)
	}
	if literal, ok := c.Fun.(*ast.FuncLit); ok && len(c.Args) == 0 && isString(s.info.TypeOf(c)) {
		return s.result(literal, literal.Body).IfProse()
	}
	switch callee := s.object(c.Fun).(type) {
	case *types.Builtin:
		return s.evaluateBuiltin(callee.Name(), c)
	case *types.Func:
		if isString(s.info.TypeOf(c)) && hasAllArgs(c, callee.Signature()) {
			return s.evaluateFunction(c, callee)
		}
	}
	return s.resultAt(c, 0)
}

// hasAllArgs rules out f(g()), where g has several results, and calls that do not compile.
func hasAllArgs(c *ast.CallExpr, sig *types.Signature) bool {
	return len(c.Args) >= sig.Params().Len() || sig.Variadic() && len(c.Args) == sig.Params().Len()-1
}

func (s *scanner) evaluateBuiltin(name string, c *ast.CallExpr) *text.Value {
	t := s.info.TypeOf(c)
	switch {
	case name == "recover":
		return text.Unknown().As(text.Operand{Place: s.panicKey(), Wrapped: true})
	case name == "make" && isStrings(t):
		return text.Literal("")
	case name != "append" || len(c.Args) == 0:
	case isList(t):
		return text.Concat(s.value(c.Args[0]), s.appended(c))
	case isStrings(t):
		return text.Choice(s.valuesOf(c.Args)...)
	}
	return text.Unknown()
}

// appended returns the list that a call of append adds.
func (s *scanner) appended(c *ast.CallExpr) *text.Value {
	if c.Ellipsis.IsValid() {
		return s.value(c.Args[len(c.Args)-1])
	}
	return text.List(s.valuesOf(c.Args[1:])...)
}

func (s *scanner) evaluateConversion(c *ast.CallExpr) *text.Value {
	if len(c.Args) != 1 {
		return text.Unknown()
	}
	from := s.info.TypeOf(c.Args[0])
	if key := s.contentKey(from); key != "" {
		return text.In(key)
	}
	if !isString(from) && !isStrings(from) && !isBytes(from) {
		return text.Unknown()
	}
	return s.value(c.Args[0])
}

// evaluateFunction returns the string that a call of f gives.
func (s *scanner) evaluateFunction(c *ast.CallExpr, f *types.Func) *text.Value {
	if v := s.evaluateStandard(c, f); v != nil {
		return v
	}
	if s.prints && len(c.Args) == 1 && isString(s.info.TypeOf(c.Args[0])) && known.NamesCapitalizer(f.Name()) {
		return s.value(c.Args[0])
	}
	sig, selection := f.Signature(), s.selection(c.Fun)
	if selection != nil && isGetter(sig, types.IsString) {
		switch f.Name() {
		case "Error":
			return text.Unknown().As(text.Operand{Wrapped: true})
		case "String":
			return s.stringResult(f, selection.Recv())
		}
	}
	if decl := s.functions[f.Origin()]; decl != nil {
		return s.result(decl, decl.Body).BindValues(s.key(f), s.arguments(c, sig)).IfProse()
	}
	return s.resultAt(c, 0)
}

// evaluateStandard returns the string that one of the standard library's
// or x/text's functions for making text gives, or nil if f is none of them.
func (s *scanner) evaluateStandard(c *ast.CallExpr, f *types.Func) *text.Value {
	if known.IsSprintf(s.key(f)) {
		args := s.arguments(c, f.Signature())
		return text.Sprintf(args[0], args[1])
	}
	switch s.key(f) {
	case "fmt.Sprint":
		return text.Sprint(s.arguments(c, f.Signature())[0])
	case "fmt.Sprintln":
		return text.Sprintln(s.arguments(c, f.Signature())[0])
	case "strconv.Quote":
		return text.Printed("%q", s.value(c.Args[0]))
	case "strconv.Itoa", "internal/strconv.Itoa", "internal/itoa.Itoa":
		return text.Printed("%d", s.value(c.Args[0]))
	case "strconv.FormatInt", "strconv.FormatUint":
		if base, _ := s.constantInt(c.Args[1]); base == 10 {
			return text.Printed("%d", s.value(c.Args[0]))
		}
	case "strings.Join":
		return s.evaluateJoin(c.Args[0], c.Args[1])
	case "strings.Replace", "strings.ReplaceAll":
		if old, _ := s.constantString(c.Args[1]); old != "" {
			return text.Replaced(s.value(c.Args[0]), old, s.value(c.Args[2])).IfProse()
		}
	case "strings.TrimSpace":
		return text.Trimmed(s.value(c.Args[0])).IfProse()
	case "strings.Trim", "strings.TrimLeft", "strings.TrimRight", "strings.TrimPrefix", "strings.TrimSuffix":
		if cut, ok := s.constantString(c.Args[1]); ok && strings.Trim(cut, "; \t\r\n") == "" {
			return text.Trimmed(s.value(c.Args[0])).IfProse()
		}
	case "(*strings.Builder).String", "(*bytes.Buffer).String":
		if selector, ok := ast.Unparen(c.Fun).(*ast.SelectorExpr); ok {
			return s.value(selector.X)
		}
	}
	return nil
}

// stringResult returns what the String method of receiver gives.
func (s *scanner) stringResult(method *types.Func, receiver types.Type) *text.Value {
	if !s.isFollowed(method) {
		return text.Unknown()
	}
	return text.Result(text.Param{Func: s.methodKey(method, receiver)})
}

// resultAt returns the i'th result of c, to be looked up when all packages are scanned.
func (s *scanner) resultAt(c *ast.CallExpr, i int) *text.Value {
	sig := signatureOf(s.info.TypeOf(c.Fun))
	if sig == nil || i >= sig.Results().Len() || !s.isReturned(sig.Results().At(i).Type()) {
		return text.Unknown()
	}
	if f, ok := s.object(c.Fun).(*types.Func); ok && !s.isFollowed(f) {
		return text.Unknown()
	}
	function := s.functionKey(c.Fun)
	if function == "" {
		return text.Unknown()
	}
	return text.Result(text.Param{Func: function, Index: i}, s.arguments(c, sig)...)
}

// isReturned reports whether results of type t are followed.
func (s *scanner) isReturned(t types.Type) bool { return isString(t) || isStrings(t) || s.isStream(t) }

// isFollowed rules out the standard library's functions and fields, but for their
// own package. The name of a reflect.Kind and a response's Status are values.
func (s *scanner) isFollowed(object types.Object) bool {
	pkg := object.Pkg()
	return pkg != nil && (pkg.Path() == s.unit.Package.Path || !s.isStandard(pkg))
}

// result returns the string that a function of this package returns.
func (s *scanner) result(function ast.Node, body *ast.BlockStmt) *text.Value {
	return s.once(body, func() *text.Value {
		var results []*text.Value
		ast.Inspect(body, func(node ast.Node) bool {
			if r, ok := node.(*ast.ReturnStmt); ok {
				results = append(results, s.returned(r, s.signature(function), 0))
			}
			_, isClosure := node.(*ast.FuncLit)
			return !isClosure
		})
		return text.Choice(results...)
	})
}

// signature returns that of a function declaration or literal, or nil.
func (s *scanner) signature(function ast.Node) *types.Signature {
	switch function := function.(type) {
	case *ast.FuncDecl:
		return signatureOf(s.info.TypeOf(function.Name))
	case *ast.FuncLit:
		return signatureOf(s.info.TypeOf(function))
	}
	return nil
}

// returned returns the i'th result that r gives in a function with the signature sig.
func (s *scanner) returned(r *ast.ReturnStmt, sig *types.Signature, i int) *text.Value {
	if len(r.Results) == 0 {
		return s.variableAt(sig.Results().At(i), r.Pos())
	}
	return s.nth(r.Results, i, sig.Results().Len())
}
