package main

import (
	"context"
	"flag"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/tool/pseudo"
	"github.com/errlingo/errlingo/internal/tool/update"
)

func (t *tool) pseudo(flags *flag.FlagSet) (string, action) {
	help := t.Sprintf(`Usage: gotext-extract pseudo [flags] [packages]

Writes two pseudo-locales from the template: en-XA is accented and lengthened,
and ar-XB runs from right to left. Run your program with LANG=en_XA or
LANG=ar_XB: whatever is still plain English cannot be translated yet.
Given packages, it extracts them first. Later runs keep both files up to date.`)
	options := t.updateFlags(flags, t.Sprintf("the `languages` to write (default en-XA,ar-XB)"))
	return help, func(ctx context.Context, args []string) error {
		o, err := options(args)
		if err == nil && o.Languages == nil {
			o.Languages, err = parseLanguages([]string{pseudo.Accented, pseudo.RightToLeft})
		}
		if err != nil {
			return err
		}
		for _, l := range o.Languages {
			if !pseudo.Is(l.Tag) {
				return usageError{errfmt.Errorf("%s is not a pseudo-locale; write en-XA or ar-XB", l.Tag.String())}
			}
		}
		return t.update(ctx, update.Pseudo, o)
	}
}
