package text

import "slices"

// Bind returns v with the arguments of a call in place of the parameters of function.
func (v *Value) Bind(function string, args []*Value) *Value {
	return v.bind(function, args, func(_ Param, arg *Value) *Value { return arg })
}

// BindText is like Bind for the text of a message, in which only an argument
// that is itself wording may become part of the format.
func (v *Value) BindText(function string, args []*Value) *Value {
	formats, wording := v.FormatParams(), v.WordingParams()
	return v.bind(function, args, func(p Param, arg *Value) *Value {
		_, isList := arg.items()
		switch {
		case v.kind == param || isList || slices.Contains(formats, p):
			return arg
		case !slices.Contains(wording, p):
			return arg.valueOnly()
		case p.IsMessage:
			return arg.inlined(always)
		}
		return arg.IfProse()
	})
}

// BindValues is like Bind, where an argument is wording only if it is prose.
func (v *Value) BindValues(function string, args []*Value) *Value {
	formats := v.FormatParams()
	return v.bind(function, args, func(p Param, arg *Value) *Value {
		if slices.Contains(formats, p) {
			return arg
		}
		return arg.IfProse()
	})
}

// valueOnly forgets the text of a string, and keeps a list.
func (v *Value) valueOnly() *Value {
	if v.Type == "" {
		return v
	}
	return Unknown().As(v.Operand)
}

func (v *Value) bind(function string, args []*Value, adapt func(Param, *Value) *Value) *Value {
	return v.replace(func(leaf *Value) *Value {
		switch {
		case leaf.kind != param || leaf.param.Func != function:
			return leaf
		case leaf.param.Index >= len(args):
			return Unknown()
		case leaf.inline == ifProse:
			return adapt(leaf.param, args[leaf.param.Index]).IfProse()
		}
		return adapt(leaf.param, args[leaf.param.Index])
	})
}

// WithField returns v as it is when a field holds content.
func (v *Value) WithField(field string, content *Value) *Value {
	return v.replace(func(leaf *Value) *Value {
		if leaf.Field == field {
			return content.inlined(always)
		}
		return leaf
	})
}

func (v *Value) replace(replacement func(leaf *Value) *Value) *Value {
	if len(v.parts) == 0 {
		return replacement(v)
	}
	parts := make([]*Value, len(v.parts))
	for i, part := range v.parts {
		parts[i] = part.replace(replacement)
	}
	result := compose(v.kind, parts)
	result.Operand, result.inline = v.Operand, v.inline
	return result
}

// FormatParams returns the parameters that v uses as a format.
func (v *Value) FormatParams() (params []Param) {
	v.Walk(func(v *Value) {
		if v.kind == sprintf {
			params = append(params, v.parts[0].ParamsAsFormat(v.parts[1])...)
		}
	})
	return params
}

// ParamsAsFormat returns the parameters that give words to the format v, whose
// list is args. In "cannot open "+path, with no arguments passed on, there is none.
func (v *Value) ParamsAsFormat(args *Value) []Param {
	params := v.TextParams()
	if len(params) == 0 || len(args.TextParams()) > 0 || !slices.ContainsFunc(v.Formats(), hasWords) {
		return params
	}
	return slices.DeleteFunc(params, func(p Param) bool { return !p.IsMessage })
}

// TextParams returns the parameters whose text is part of v as it stands.
func (v *Value) TextParams() (params []Param) {
	switch v.kind {
	case param:
		return []Param{v.param}
	case concat, choice, marked:
		for _, part := range v.parts {
			params = append(params, part.TextParams()...)
		}
	}
	return params
}

// WordingParams returns the string parameters through which a caller may give
// words to v: those named so, or all if v has no words of its own.
func (v *Value) WordingParams() (params []Param) {
	isWordless := len(v.FormatParams()) == 0 && !slices.ContainsFunc(v.Formats(), Format.HasLetters)
	v.Walk(func(v *Value) {
		if v.kind == param && (v.param.IsMessage || isWordless && v.Type == "string") {
			params = append(params, v.param)
		}
	})
	return params
}

// UsesAsFormat reports whether v has a field for a format.
func (v *Value) UsesAsFormat(field string) (found bool) {
	v.Walk(func(v *Value) { found = found || v.kind == sprintf && v.parts[0].Field == field })
	return found
}

// hasWords reports whether f, whose literal text is itself a format, has letters outside that one's verbs.
func hasWords(f Format) bool {
	f.ID, f.Plain = f.literalText(), false
	return f.HasLetters()
}
