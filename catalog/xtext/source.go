// Package xtext carries translations from and to the catalogs of
// golang.org/x/text/message.
//
// x/text has no contexts. The key of a message with an errfmt.Context is the
// context, a bar and the format: "book|not found".
package xtext

import (
	"strings"

	"golang.org/x/text/language"
	textcatalog "golang.org/x/text/message/catalog"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/translate/tables"
)

// New returns a Catalog that looks messages up in one of x/text, such as
// message.DefaultCatalog. Since x/text cannot list its messages, errors that
// are already text are found in it only if they have no values.
func New(c textcatalog.Catalog) *catalog.Catalog { return tables.New[catalog.Catalog](source{c}) }

type source struct{ Catalog textcatalog.Catalog }

func (s source) Languages() ([]language.Tag, []error) {
	if s.Catalog == nil {
		return nil, nil
	}
	return s.Catalog.Languages(), nil
}

// Open has x/text pick each message's form, and keeps it from printing it.
func (s source) Open(lang language.Tag) (tables.Content, []error) {
	return tables.Content{Find: tables.Unlisted(func(key catfile.Key, args []any, _ int) (string, bool) {
		r := recorder{args: args}
		err := s.Catalog.Context(lang, &r).Execute(key.Joined())
		return r.String(), err == nil
	})}, nil
}

// A recorder gathers the pieces of a format.
type recorder struct {
	strings.Builder
	args []any
}

func (r *recorder) Render(piece string) { r.WriteString(piece) }

// Arg gives x/text's selectors the argument numbered i, from 1, if it is a number.
func (r *recorder) Arg(i int) any {
	if i < 1 || i > len(r.args) {
		return nil
	}
	arg := r.args[i-1]
	if n, ok := printf.Integer(arg); ok {
		return n
	}
	if frozen, ok := arg.(*printf.Frozen); ok {
		arg = frozen.Value
	}
	if printf.KindOf(arg) == printf.Float || printf.IsLocaleDependent(arg) {
		return arg
	}
	return nil
}
