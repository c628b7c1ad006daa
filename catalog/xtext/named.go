package xtext

import (
	"reflect"

	"golang.org/x/text/language"
	textcatalog "golang.org/x/text/message/catalog"
)

// A renderer is what a message.Printer passes to its catalog.
type renderer interface {
	Render(piece string)
	Arg(i int) any
}

// withNamedNumbers returns c, whose Context method is context, such that it
// picks plural forms by numbers of named types too. x/text knows only the
// predeclared ones, and takes errfmt.Count(1) for "other".
//
// R is x/text's own type for a renderer. It is internal, so only inference can name it.
func withNamedNumbers[R renderer](c textcatalog.Catalog, context func(language.Tag, R) *textcatalog.Context) textcatalog.Catalog {
	return any(namedNumbers[R]{c, context}).(textcatalog.Catalog)
}

type namedNumbers[R renderer] struct {
	textcatalog.Catalog
	context func(language.Tag, R) *textcatalog.Context
}

func (c namedNumbers[R]) Context(lang language.Tag, r R) *textcatalog.Context {
	return c.context(lang, any(plainNumbers{r}).(R))
}

// plainNumbers gives a selector each number in its underlying type.
type plainNumbers struct{ renderer }

func (r plainNumbers) Arg(i int) any {
	arg := r.renderer.Arg(i)
	switch v := reflect.ValueOf(arg); {
	case v.CanInt():
		return v.Int()
	case v.CanUint():
		return v.Uint()
	case v.CanFloat():
		return v.Float()
	}
	return arg
}
