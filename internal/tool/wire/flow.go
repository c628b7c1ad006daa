package wire

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"github.com/errlingo/errlingo/internal/tool/gosyntax"
)

// A holder is a variable, field, parameter or result. It is a name and not a
// types.Object, since each package sees its imports through objects of its own.
// Fields with one name in one package are one holder.
type holder string

// A flow says which values each holder is given, whatever the order of events.
// It does not see through interfaces' methods, function values, maps and slices.
type flow struct {
	calls  []*call // all of the program's, outer ones first
	inputs map[holder][]input
	params map[token.Pos]holder // by where they are declared
	// asserted are the operands of type assertions and type switches.
	asserted []place
	// printedTo are the writers that are given to a function value like Fprintf.
	printedTo []place
}

// An input is a value that a holder is given.
type input struct {
	place
	result      int  // which of the value's results it is, if that is a call
	isInterface bool // the holder could take a value of another type
}

func newFlow(p *program) *flow {
	fl := &flow{inputs: map[holder][]input{}, params: map[token.Pos]holder{}}
	for _, f := range p.files {
		gosyntax.PreorderStack(f.Syntax, func(node ast.Node, around []ast.Node) bool {
			fl.visit(place{file: f}, node, around)
			return true
		})
	}
	return fl
}

func (fl *flow) visit(in place, node ast.Node, around []ast.Node) {
	switch node := node.(type) {
	case *ast.FuncDecl:
		if function, ok := in.file.Info.Defs[node.Name].(*types.Func); ok {
			for i := range function.Signature().Params().Len() {
				fl.params[function.Signature().Params().At(i).Pos()] = paramOf(function, i)
			}
		}
	case *ast.AssignStmt:
		fl.assign(in, node.Lhs, node.Rhs)
	case *ast.ValueSpec:
		fl.assign(in, asExprs(node.Names), node.Values)
	case *ast.CompositeLit:
		fl.fill(in.at(node), node.Elts)
	case *ast.ReturnStmt:
		fl.returnFrom(in, node, around)
	case *ast.TypeAssertExpr:
		fl.asserted = append(fl.asserted, in.at(node.X))
	case *ast.CallExpr:
		if c := in.at(node).asCall(); c != nil {
			c.around = slices.Clone(around)
			fl.calls = append(fl.calls, c)
			fl.pass(c)
		} else if len(node.Args) > 1 && isLikeFprint(in.at(node.Fun).typ()) {
			fl.printedTo = append(fl.printedTo, in.at(node.Args[0]))
		}
	}
}

// isLikeFprint reports whether t is a func(io.Writer, ...any), or one with a
// format too, such as color.New(color.FgRed).FprintfFunc() returns.
func isLikeFprint(t types.Type) bool {
	signature, ok := t.Underlying().(*types.Signature)
	if !ok || !signature.Variadic() {
		return false
	}
	params := signature.Params()
	return types.TypeString(params.At(0).Type(), nil) == "io.Writer" && isListOfAny(params.At(params.Len()-1).Type())
}

func (fl *flow) give(to holder, typ types.Type, value input) {
	if to != "" {
		value.isInterface = types.IsInterface(typ)
		fl.inputs[to] = append(fl.inputs[to], value)
	}
}

// spread returns the values of some expressions. A call with several results has one for each.
func spread(in place, exprs []ast.Expr) (values []input) {
	for _, expr := range exprs {
		count := 1
		if results, ok := in.at(expr).typ().(*types.Tuple); ok {
			count = results.Len()
		}
		for i := range count {
			values = append(values, input{place: in.at(expr), result: i})
		}
	}
	return values
}

func (fl *flow) assign(in place, targets, exprs []ast.Expr) {
	values := spread(in, exprs)
	if len(values) != len(targets) {
		return
	}
	for i, value := range values {
		target := in.at(targets[i])
		fl.give(fl.holderOf(target), target.typ(), value)
	}
}

func (fl *flow) fill(literal place, elements []ast.Expr) {
	typ := literal.typ().Underlying()
	if pointer, ok := typ.(*types.Pointer); ok { // as in []*T{{...}}
		typ = pointer.Elem().Underlying()
	}
	fields, ok := typ.(*types.Struct)
	if !ok {
		return
	}
	for i, element := range elements {
		if pair, ok := element.(*ast.KeyValueExpr); ok {
			key := literal.at(pair.Key)
			fl.give(fl.holderOf(key), key.typ(), input{place: literal.at(pair.Value)})
		} else if i < fields.NumFields() {
			fl.give(fl.variable(fields.Field(i)), fields.Field(i).Type(), input{place: literal.at(element)})
		}
	}
}

func (fl *flow) returnFrom(in place, stmt *ast.ReturnStmt, around []ast.Node) {
	inLiteral := slices.ContainsFunc(around, func(node ast.Node) bool {
		_, ok := node.(*ast.FuncLit)
		return ok
	})
	decl, ok := around[1].(*ast.FuncDecl)
	if !ok || inLiteral {
		return
	}
	function, ok := in.file.Info.Defs[decl.Name].(*types.Func)
	if !ok || decl.Type.Results == nil {
		return
	}
	exprs := stmt.Results
	if len(exprs) == 0 { // a bare return gives the named results
		for _, field := range decl.Type.Results.List {
			exprs = append(exprs, asExprs(field.Names)...)
		}
	}
	values, results := spread(in, exprs), function.Signature().Results()
	if len(values) != results.Len() {
		return
	}
	for i, value := range values {
		fl.give(resultOf(function, i), results.At(i).Type(), value)
	}
}

func asExprs(names []*ast.Ident) (exprs []ast.Expr) {
	for _, name := range names {
		exprs = append(exprs, name)
	}
	return exprs
}

func (fl *flow) pass(c *call) {
	function, ok := c.callee.(*types.Func)
	params := c.signature().Params()
	if !ok || params.Len() == 0 {
		return
	}
	for i, arg := range spread(c.place(), c.Args) {
		i = min(i, params.Len()-1)
		typ := params.At(i).Type()
		if list, ok := typ.(*types.Slice); ok && c.signature().Variadic() && !c.Ellipsis.IsValid() {
			typ = list.Elem()
		}
		fl.give(paramOf(function, i), typ, arg)
	}
}

func paramOf(f *types.Func, i int) holder {
	return holder(fmt.Sprint(f.Origin().FullName(), " param ", i))
}
func resultOf(f *types.Func, i int) holder {
	return holder(fmt.Sprint(f.Origin().FullName(), " result ", i))
}
func fieldOf(pkg, name string) holder  { return holder(pkg + " field " + name) }
func globalOf(pkg, name string) holder { return holder(pkg + "." + name) }

func (fl *flow) variable(v *types.Var) holder {
	switch {
	case v.IsField():
		return fieldOf(pathOf(v), v.Name())
	case gosyntax.IsPackageVar(v):
		return globalOf(pathOf(v), v.Name())
	case fl.params[v.Pos()] != "":
		return fl.params[v.Pos()]
	}
	return holder(fmt.Sprint("local ", v.Pos()))
}

// holderOf returns the holder that an expression reads, or "".
func (fl *flow) holderOf(p place) holder { return fl.holderOfResult(input{place: p}) }

func (fl *flow) holderOfResult(in input) holder {
	if v, ok := in.object().(*types.Var); ok {
		return fl.variable(v)
	}
	if address, ok := in.expr.(*ast.UnaryExpr); ok && address.Op == token.AND {
		return fl.holderOf(in.at(address.X))
	}
	if c := in.asCall(); c != nil {
		if function, ok := c.callee.(*types.Func); ok {
			return resultOf(function, in.result)
		}
	}
	return ""
}

// addSources adds to a set the holder h, and all whose values can get into it.
func (fl *flow) addSources(set map[holder]bool, h holder) {
	if h == "" || set[h] {
		return
	}
	set[h] = true
	for _, in := range fl.inputs[h] {
		fl.addSources(set, fl.holderOfResult(in))
	}
}

// mayBeOne reports whether the value of one holder can get into the other.
func (fl *flow) mayBeOne(a, b holder) bool {
	ofA, ofB := map[holder]bool{}, map[holder]bool{}
	fl.addSources(ofA, a)
	fl.addSources(ofB, b)
	return ofA[b] || ofB[a]
}

// nearInputs returns the values of a parameter, or of a local variable that is
// set once. Fields and package variables have too many uses to vouch for.
func (fl *flow) nearInputs(p place) []input {
	v, ok := p.object().(*types.Var)
	if !ok {
		return nil
	}
	inputs := fl.inputs[fl.variable(v)]
	if kind := gosyntax.KindOf(v, p.file.Syntax); kind == gosyntax.ParamVar || kind == gosyntax.LocalVar && len(inputs) == 1 {
		return inputs
	}
	return nil
}
