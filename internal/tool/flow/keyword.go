package flow

import (
	"go/token"
	"go/types"
	"slices"
	"strconv"
	"strings"

	"github.com/errlingo/errlingo/errfmt"
)

// A Keyword names a function that marks a message.
type Keyword struct {
	spec      string
	qualifier string // package, type or both; may be empty
	name      string
	// Argument numbers count from 1, and are 0 where there is none.
	id, plural, context int
	total               int // the number of arguments that a call must have, or 0 for any
	Note                string
}

// ParseKeyword parses a keyword in xgettext's syntax: a name, then optionally a
// colon and the numbers of the arguments that hold the message, its plural (in
// that order) and its context (with a c), the number of arguments (with a t),
// and a quoted note for translators. The name may be qualified by a package's
// name or import path, by a method's type or variable, or by both.
func ParseKeyword(spec string) (Keyword, error) {
	name, args, hasArgs := strings.Cut(spec, ":")
	name = strings.NewReplacer("(", "", ")", "", "*", "").Replace(strings.TrimSpace(name))
	k := Keyword{spec: spec, name: name}
	dot := strings.LastIndexByte(name, '.')
	if dot > 0 {
		k.qualifier, k.name = name[:dot], name[dot+1:]
	}
	if !token.IsIdentifier(k.name) || strings.ContainsAny(k.qualifier, " \t\n,") {
		return Keyword{}, errfmt.Errorf("keyword %q does not start with the name of a function, such as G or i18n.G", spec)
	}
	if !hasArgs {
		args = "1"
	}
	if !k.parseArgs(args) {
		return Keyword{}, errfmt.Errorf("keyword %q has wrong argument numbers; write them as in G:1, NG:1,2 or PG:1c,2", spec)
	}
	return k, nil
}

func (k *Keyword) parseArgs(args string) bool {
	if before, note, ok := strings.Cut(args, `,"`); ok {
		if k.Note, ok = strings.CutSuffix(note, `"`); !ok {
			return false
		}
		args = before
	}
	for arg := range strings.SplitSeq(args, ",") {
		arg = strings.TrimSpace(arg)
		field := &k.id
		if number, ok := strings.CutSuffix(arg, "c"); ok {
			arg, field = number, &k.context
		} else if number, ok := strings.CutSuffix(arg, "t"); ok {
			arg, field = number, &k.total
		} else if k.id != 0 {
			field = &k.plural
		}
		n, err := strconv.ParseUint(arg, 10, 8)
		if err != nil || n == 0 || *field != 0 {
			return false
		}
		*field = int(n)
	}
	distinct := k.id != k.plural && k.id != k.context && (k.plural == 0 || k.plural != k.context)
	return k.id != 0 && distinct && (k.total == 0 || k.total >= k.lastArg())
}

func (k Keyword) lastArg() int { return max(k.id, k.plural, k.context) }

func ParseKeywords(specs []string) (keywords []Keyword, err error) {
	keywords = make([]Keyword, len(specs))
	for i, spec := range specs {
		if keywords[i], err = ParseKeyword(spec); err != nil {
			return nil, err
		}
	}
	return keywords, nil
}

// matches reports whether k names a call of callee with numArgs arguments.
// Written has the names of what stands before the callee's dot.
func (k Keyword) matches(callee types.Object, written []string, numArgs int) bool {
	if callee.Name() != k.name || callee.Pkg() == nil || numArgs < k.lastArg() || k.total != 0 && k.total != numArgs {
		return false
	}
	name, path := callee.Pkg().Name(), callee.Pkg().Path()
	qualifiers := append([]string{"", name, path}, written...)
	if f, ok := callee.(*types.Func); ok && f.Signature().Recv() != nil {
		if named := namedType(f.Signature().Recv().Type()); named != nil {
			receiver := named.Obj().Name()
			qualifiers = append(qualifiers, receiver, name+"."+receiver, path+"."+receiver)
		}
	}
	return slices.Contains(qualifiers, k.qualifier)
}
