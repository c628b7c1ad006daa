package extract

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"slices"

	"github.com/errlingo/errlingo/internal/tool/extract/text"
)

// value returns what is known of e.
func (s *scanner) value(e ast.Expr) *text.Value {
	return s.once(e, func() *text.Value {
		v, t := s.evaluate(ast.Unparen(e)), s.info.TypeOf(e)
		if isList(t) {
			return v
		}
		o := v.Operand
		o.Expr, o.Type = s.written(e), typeName(t)
		o.Wrapped = isError(t) || o.Wrapped && isString(t)
		return v.As(o)
	})
}

// operand returns the value of an argument. If it has a method that prints
// it, then its content says nothing.
func (s *scanner) operand(e ast.Expr) *text.Value {
	v, t := s.value(e), s.info.TypeOf(e)
	if (isString(t) || isBuilder(t)) && (isError(t) || methodOf(t, "String", false) != nil) {
		return text.Unknown().As(text.Operand{Arg: v.Arg})
	}
	return v
}

// once computes the value of node once. What depends on itself is unknown.
func (s *scanner) once(node ast.Node, compute func() *text.Value) *text.Value {
	if s.values[node] == nil {
		s.values[node] = text.Unknown()
		s.values[node] = compute()
	}
	return s.values[node]
}

func (s *scanner) valuesOf(exprs []ast.Expr) []*text.Value {
	values := make([]*text.Value, len(exprs))
	for i, e := range exprs {
		values[i] = s.operand(e)
	}
	return values
}

// written returns e as the source has it.
func (s *scanner) written(e ast.Expr) string {
	source := s.sourceOf(e.Pos())
	return shorten(string(source.Source[source.lines.Offset(e.Pos()):source.lines.Offset(e.End())]))
}

func (s *scanner) constantString(e ast.Expr) (string, bool) {
	if value := s.info.Types[e].Value; value != nil && value.Kind() == constant.String {
		return constant.StringVal(value), true
	}
	return "", false
}

func (s *scanner) evaluate(e ast.Expr) *text.Value {
	if content, ok := s.constantString(e); ok {
		// The names of the system are constants that differ on each.
		if names := s.constantsIn(e); !slices.Contains(names, "runtime.GOOS") && !slices.Contains(names, "runtime.GOARCH") {
			return text.Literal(content).As(text.Operand{Names: names})
		}
	}
	switch e := e.(type) {
	case *ast.Ident:
		if v, ok := s.info.Uses[e].(*types.Var); ok {
			return s.variableAt(v, e.Pos())
		}
	case *ast.SelectorExpr:
		if field, ok := s.info.Uses[e.Sel].(*types.Var); ok && field.IsField() && isString(field.Type()) {
			return text.Unknown().As(text.Operand{Field: s.key(field)})
		}
	case *ast.BinaryExpr:
		if e.Op == token.ADD && isString(s.info.TypeOf(e)) {
			return text.Concat(s.value(e.X), s.value(e.Y))
		}
	case *ast.CompositeLit:
		if isList(s.info.TypeOf(e)) {
			return text.List(s.valuesOf(e.Elts)...)
		}
	case *ast.IndexExpr:
		return s.tableEntry(e)
	case *ast.CallExpr:
		return s.evaluateCall(e)
	}
	return text.Unknown()
}

// constantsIn returns the keys of the named constants in e.
func (s *scanner) constantsIn(e ast.Expr) (keys []string) {
	for node := range ast.Preorder(e) {
		if name, ok := node.(*ast.Ident); ok {
			if c, ok := s.info.Uses[name].(*types.Const); ok {
				keys = append(keys, s.key(c))
			}
		}
	}
	return keys
}

// tableEntries stands for the entries of a table, as opposed to the table itself.
type tableEntries struct{ *ast.CompositeLit }

// tableEntry returns the strings of a map or array that is written out in the source.
func (s *scanner) tableEntry(e *ast.IndexExpr) *text.Value {
	v, _ := s.object(e.X).(*types.Var)
	table, ok := s.onlyValue(v).(*ast.CompositeLit)
	if !ok || !isString(s.info.TypeOf(e)) && !isCommaOK(s.info.TypeOf(e)) {
		return text.Unknown()
	}
	return s.once(tableEntries{table}, func() *text.Value {
		var entries []*text.Value
		for _, element := range table.Elts {
			if pair, ok := element.(*ast.KeyValueExpr); ok {
				element = pair.Value
			}
			entries = append(entries, s.value(element))
		}
		return text.Choice(entries...).IfProse()
	})
}

func isCommaOK(t types.Type) bool {
	pair, ok := t.(*types.Tuple)
	return ok && pair.Len() == 2 && isString(pair.At(0).Type())
}

func (s *scanner) evaluateCall(c *ast.CallExpr) *text.Value {
	if s.info.Types[c.Fun].IsType() {
		return s.evaluateConversion(c)
	}
	if k := s.keyword(c); k != nil {
		args := s.keywordArgs(k, c)
		return text.Marked(args[0], args[2])
	}
	switch callee := s.object(c.Fun).(type) {
	case *types.Builtin:
		if callee.Name() == "append" && len(c.Args) > 0 && isList(s.info.TypeOf(c)) {
			if c.Ellipsis.IsValid() {
				return text.Concat(s.valuesOf(c.Args)...)
			}
			return text.Concat(s.value(c.Args[0]), text.List(s.valuesOf(c.Args[1:])...))
		}
	case *types.Func:
		if isString(s.info.TypeOf(c)) {
			return s.evaluateFunction(c, callee)
		}
	}
	return text.Unknown()
}

func (s *scanner) evaluateConversion(c *ast.CallExpr) *text.Value {
	if len(c.Args) != 1 || !isString(s.info.TypeOf(c)) || !isString(s.info.TypeOf(c.Args[0])) {
		return text.Unknown()
	}
	if key := s.errorStringKey(s.info.TypeOf(c.Args[0])); key != "" {
		return text.Unknown().As(text.Operand{Field: key})
	}
	return s.value(c.Args[0])
}

// evaluateFunction returns the string that a call of f gives.
func (s *scanner) evaluateFunction(c *ast.CallExpr, f *types.Func) *text.Value {
	sig := f.Signature()
	if len(c.Args) < sig.Params().Len()-1 || len(c.Args) < sig.Params().Len() && !sig.Variadic() {
		return text.Unknown()
	}
	switch s.key(f) {
	case "fmt.Sprintf":
		args := s.arguments(c, sig)
		return text.Sprintf(args[0], args[len(args)-1])
	case "fmt.Sprint":
		return s.evaluateSprint(c)
	case "strconv.Quote":
		return text.Printed("%q", s.value(c.Args[0]))
	case "strconv.Itoa", "internal/strconv.Itoa", "internal/itoa.Itoa":
		return text.Printed("%d", s.value(c.Args[0]))
	case "strconv.FormatInt", "strconv.FormatUint":
		if base := s.info.Types[c.Args[1]].Value; base != nil && base.String() == "10" {
			return text.Printed("%d", s.value(c.Args[0]))
		}
	case "(*strings.Builder).String", "(*bytes.Buffer).String":
		if selector, ok := ast.Unparen(c.Fun).(*ast.SelectorExpr); ok {
			return s.value(selector.X)
		}
	}
	if f.Name() == "Error" && sig.Recv() != nil && isGetter(sig, types.IsString) {
		var errorText text.Operand
		errorText.Wrapped = true
		return text.Unknown().As(errorText)
	}
	if decl := s.functions[f.Origin()]; decl != nil {
		return s.result(decl).BindValues(s.key(f), s.arguments(c, sig)).IfProse()
	}
	return text.Unknown()
}

func (s *scanner) evaluateSprint(c *ast.CallExpr) *text.Value {
	if c.Ellipsis.IsValid() {
		return text.Unknown()
	}
	var parts []*text.Value
	for i, arg := range c.Args {
		if isString(s.info.TypeOf(arg)) {
			parts = append(parts, s.operand(arg))
		} else if i > 0 && !isString(s.info.TypeOf(c.Args[i-1])) {
			parts = append(parts, text.Printed(" %v", s.value(arg)))
		} else {
			parts = append(parts, text.Printed("%v", s.value(arg)))
		}
	}
	return text.Concat(parts...)
}

// result returns the string that a function of this package returns.
func (s *scanner) result(decl *ast.FuncDecl) *text.Value {
	return s.once(decl, func() *text.Value {
		var results []*text.Value
		ast.Inspect(decl.Body, func(node ast.Node) bool {
			if r, ok := node.(*ast.ReturnStmt); ok {
				if result := s.returned(r, decl); result != nil {
					results = append(results, result)
				}
			}
			_, isClosure := node.(*ast.FuncLit)
			return !isClosure
		})
		return text.Choice(results...)
	})
}

// returned returns the one result that r gives, or nil.
func (s *scanner) returned(r *ast.ReturnStmt, decl *ast.FuncDecl) *text.Value {
	if len(r.Results) == 1 {
		return s.value(r.Results[0])
	}
	if results := decl.Type.Results; results.NumFields() == 1 && len(results.List[0].Names) == 1 {
		if v, ok := s.info.Defs[results.List[0].Names[0]].(*types.Var); ok {
			return s.variableAt(v, r.Pos())
		}
	}
	return nil
}
