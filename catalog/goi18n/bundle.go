package goi18n

import (
	"errors"
	"slices"
	"sync"

	"github.com/nicksnyder/go-i18n/v2/i18n"
	"github.com/nicksnyder/go-i18n/v2/i18n/template"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/goi18n"
	"github.com/errlingo/errlingo/internal/catfile/validate"
	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/translate/tables"
)

type bundleSource struct{ bundle *i18n.Bundle }

func (s bundleSource) Languages() ([]language.Tag, []error) {
	if s.bundle == nil {
		return nil, []error{errors.New("the catalog has no bundle; pass one to FromBundle")}
	}
	return slices.Clone(s.bundle.LanguageTags()), nil
}

func (s bundleSource) Open(lang language.Tag) (tables.Content, []error) {
	l := newLocalizer(func() (*i18n.Bundle, language.Tag) { return s.bundle, lang })
	return tables.Content{Find: tables.Unlisted(l.find), Named: tables.ByName(l.named)}, nil
}

// A localizer asks go-i18n for the wordings of one language.
type localizer struct {
	open      func() (*i18n.Localizer, language.Tag)
	templates sync.Map // of goi18n.Template to its parsed form; bounded by the catalog
}

// newLocalizer calls open when a message is first asked for.
func newLocalizer(open func() (*i18n.Bundle, language.Tag)) *localizer {
	return &localizer{open: sync.OnceValues(func() (*i18n.Localizer, language.Tag) {
		bundle, lang := open()
		return i18n.NewLocalizer(bundle, lang.String()), lang
	})}
}

// wording returns the unparsed form that go-i18n picks for count, which may be
// nil. Its Text is empty if the language has no such message.
func (l *localizer) wording(id string, count any) (goi18n.Template, error) {
	inner, lang := l.open()
	var c capture
	_, found, err := inner.LocalizeWithTag(&i18n.LocalizeConfig{MessageID: id, PluralCount: count, TemplateParser: &c})
	var missing *i18n.MessageNotFoundErr
	if errors.As(err, &missing) || found != lang && c.Text != "" {
		return goi18n.Template{}, nil
	}
	if c.Text != "" {
		return c.Template, nil // err may say that "other" has stood in
	}
	return goi18n.Template{}, err
}

// A capture is a parser that only notes its input.
type capture struct{ goi18n.Template }

func (c *capture) Parse(text, left, right string) (template.ParsedTemplate, error) {
	c.Template = goi18n.Template{Text: text, Left: left, Right: right}
	return c, nil
}

// Cacheable keeps the bundle's own cache of templates out of it.
func (*capture) Cacheable() bool             { return false }
func (*capture) Execute(any) (string, error) { return "", nil }

func (l *localizer) find(key catfile.Key, args []any, count int) (string, bool) {
	var n any
	if count != printf.None {
		n, _ = printf.Integer(args[count])
	}
	t, _ := l.wording(goi18n.KeyOf(key.Joined()), n)
	if !t.HasActions() {
		return t.Text, t.Text != ""
	}
	source := validate.SignatureOf(&catfile.Message{Key: key}).Other
	source.SkipCount(len(args), count)
	source.NumArgs = len(args)
	text, err := t.Format(source, count)
	return text, err == nil
}
