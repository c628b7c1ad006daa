package gosyntax

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestKindOf(t *testing.T) {
	const source = `package p
var global = func(param1 int) { var local1 int; _ = local1 }
type T struct{ other1 int }
func (other2 T) f(param2 int, param3 ...string) (other3 int) {
	for local2 := range param3 {
		_ = func(param4 int) (other4 int) { local3 := local2; return local3 }
	}
	return
}`
	fset := token.NewFileSet()
	file, err := parser.ParseFile(fset, "p.go", source, 0)
	require.NoError(t, err)
	info := &types.Info{Defs: map[*ast.Ident]types.Object{}}
	_, err = new(types.Config).Check("p", fset, []*ast.File{file}, info)
	require.NoError(t, err)
	want := map[string]VarKind{"global": PackageVar, "param": ParamVar, "local": LocalVar, "other": OtherVar}
	for _, object := range info.Defs {
		if v, ok := object.(*types.Var); ok {
			assert.Equal(t, want[strings.TrimRight(v.Name(), "1234")], KindOf(v, file), v.Name())
		}
	}
}

func TestPreorderStack(t *testing.T) {
	expr, err := parser.ParseExpr("f(a, (skipped), -b)")
	require.NoError(t, err)
	depths := map[string]int{}
	PreorderStack(expr, func(node ast.Node, stack []ast.Node) bool {
		if name, ok := node.(*ast.Ident); ok {
			depths[name.Name] = len(stack)
		}
		_, isParen := node.(*ast.ParenExpr)
		return !isParen
	})
	assert.Equal(t, map[string]int{"f": 1, "a": 1, "b": 2}, depths)
}
