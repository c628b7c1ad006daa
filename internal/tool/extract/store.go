package extract

import (
	"go/ast"
	"go/types"
	"slices"

	"github.com/errlingo/errlingo/internal/tool/extract/text"
)

func (s *scanner) visitSpec(spec *ast.ValueSpec, stack []ast.Node) {
	for i, name := range spec.Names {
		value := assigned(spec.Values, i, len(spec.Names))
		switch object := s.info.Defs[name].(type) {
		case *types.Var:
			s.assign(object, value, spec, stack)
		case *types.Const:
			if notes := s.sourceOf(spec.Pos()).notesOn(spec, stack); notes != nil {
				s.unit.notes[s.key(object)] = notes
			}
			if value != nil && spec.Type != nil && s.errorStringKey(object.Type()) != "" {
				s.record(s.errorStringKey(object.Type()), spec, stack, s.value(value))
			}
		}
	}
}

func (s *scanner) visitStruct(literal *ast.CompositeLit, stack []ast.Node) {
	t := s.info.TypeOf(literal)
	if pointer, ok := underlying(t).(*types.Pointer); ok {
		t = pointer.Elem()
	}
	fields, ok := underlying(t).(*types.Struct)
	if !ok {
		return
	}
	stack = append(slices.Clip(stack), literal)
	for i, element := range literal.Elts {
		if pair, ok := element.(*ast.KeyValueExpr); ok {
			s.assign(s.object(pair.Key), pair.Value, pair, stack)
		} else if i < fields.NumFields() {
			s.assign(fields.Field(i), element, element, stack)
		}
	}
}

// assign records that a variable or field gets a value, which is nil if it is unknown.
func (s *scanner) assign(target types.Object, value ast.Expr, node ast.Node, stack []ast.Node) {
	v, ok := target.(*types.Var)
	switch {
	case !ok:
	case v.IsField() && isString(v.Type()) && value == nil:
		s.record(s.key(v), node, stack, text.Unknown())
	case v.IsField() && isString(v.Type()):
		s.record(s.key(v), node, stack, s.value(value))
	case value != nil && signatureOf(v.Type()) != nil:
		s.addAlias(s.key(v), value)
	}
}

// storeInErrorString records the content of e, if it is an error of a string type.
func (s *scanner) storeInErrorString(e, content ast.Expr, stack []ast.Node) {
	if key := s.errorStringKey(s.info.TypeOf(e)); key != "" {
		s.record(key, e, stack, s.value(content))
	}
}

// errorStringKey identifies t if it is a string type with an Error method.
// Such a type is treated as a struct of one field.
func (s *scanner) errorStringKey(t types.Type) string {
	if named, ok := types.Unalias(t).(*types.Named); ok && isString(t) && hasErrorMethod(t) {
		return "content of " + s.key(named.Obj())
	}
	return ""
}
