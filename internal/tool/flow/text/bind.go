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
		switch {
		case v.kind == param || arg.Type == "" || slices.Contains(formats, p): // a list has no Type
			return arg
		case !slices.Contains(wording, p):
			return arg.inlined(never)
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

func (v *Value) bind(function string, args []*Value, adapt func(Param, *Value) *Value) *Value {
	return v.replace(func(leaf *Value) *Value {
		switch {
		case leaf.kind != param || leaf.param.Func != function:
			return leaf
		case leaf.param.Index >= len(args):
			return Unknown()
		}
		arg := args[leaf.param.Index]
		if leaf.param.element > 0 {
			arg = arg.At(leaf.param.element - 1)
		}
		arg = adapt(*leaf.param, arg)
		if leaf.inline == never || leaf.inline == ifProse && arg.inline != never {
			return arg.inlined(leaf.inline)
		}
		return arg
	})
}

// FormatPlaces returns the places that v reads a format from.
func (v *Value) FormatPlaces() (places []string) {
	v.walk(func(v *Value) {
		if v.kind == sprintf && v.parts[0].Place != "" {
			places = append(places, v.parts[0].Place)
		}
	})
	return places
}

// With returns v as it is when a place holds content.
func (v *Value) With(place string, content *Value) *Value {
	return v.replace(func(leaf *Value) *Value {
		if leaf.Place == place {
			return content.inlined(always)
		}
		return leaf
	})
}

// replace returns v with other leaves. What does not change is shared.
func (v *Value) replace(replacement func(leaf *Value) *Value) *Value {
	if len(v.parts) == 0 {
		return replacement(v)
	}
	parts := make([]*Value, len(v.parts))
	for i, part := range v.parts {
		parts[i] = part.replace(replacement)
	}
	return v.withParts(parts)
}

// withParts returns a value like v that is made of other parts.
func (v *Value) withParts(parts []*Value) *Value {
	if slices.Equal(parts, v.parts) {
		return v
	}
	result := compose(v.kind, v.text, parts...)
	result.Operand, result.inline, result.param = v.Operand, v.inline, v.param
	return result
}

// FormatParams returns the parameters that v uses as a format, or prints as a list.
func (v *Value) FormatParams() (params []Param) {
	v.walk(func(v *Value) {
		switch v.kind {
		case sprintf:
			params = append(params, v.parts[0].ParamsAsFormat(v.parts[1])...)
		case sprint:
			params = append(params, v.parts[0].TextParams()...)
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
		return []Param{*v.param}
	case concat, choice, marked, trimmed:
		for _, part := range v.parts {
			params = append(params, part.TextParams()...)
		}
	case sprintf: // format = fmt.Sprintf("line %d: %s", n, format)
		for _, element := range v.parts[1].lists()[0].elements {
			params = append(params, slices.DeleteFunc(element.TextParams(), func(p Param) bool { return !p.IsMessage })...)
		}
	}
	return params
}

// WordingParams returns the parameters through which a caller may give words
// to v: those named so, or all strings if v has no words of its own.
func (v *Value) WordingParams() (params []Param) {
	var others []Param
	v.walk(func(v *Value) {
		switch {
		case v.kind != param:
		case v.param.IsMessage:
			params = append(params, *v.param)
		case v.Type == "string":
			others = append(others, *v.param)
		}
	})
	if others == nil || len(v.FormatParams()) > 0 || slices.ContainsFunc(v.Formats(), Format.HasLetters) {
		return params
	}
	return append(params, others...)
}

// hasWords reports whether f, whose literal text is itself a format, has letters outside that one's verbs.
func hasWords(f Format) bool {
	f.ID, f.Plain = f.literalText(), false
	return f.HasLetters()
}

// WithoutParam returns v as it is when the parameter p is empty.
func (v *Value) WithoutParam(p Param) *Value {
	return v.replace(func(leaf *Value) *Value {
		if leaf.kind == param && *leaf.param == p {
			return Literal("")
		}
		return leaf
	})
}
