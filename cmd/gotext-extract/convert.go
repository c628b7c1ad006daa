package main

import (
	"context"
	"flag"
	"fmt"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/tool/convert"
	"github.com/errlingo/errlingo/internal/tool/fileformat"
)

func (t *tool) convert(flags *flag.FlagSet) (string, action) {
	help := t.Sprintf(`Usage: gotext-extract convert [-format po|mo|gotext|go-i18n] [-force] [from] to

Writes a locale file, or a folder of them, in another format, and warns of what
that format cannot hold. The originals stay as they are. For example:

  gotext-extract convert -format gotext locales json
  gotext-extract convert locales/de.po de.mo`)
	dir := t.dirFlag(flags)
	format := flags.String("format", "", t.Sprintf("the `format` to write (default: by the name of the new file)"))
	force := flags.Bool("force", false, t.Sprintf("overwrite files that exist"))

	return help, func(_ context.Context, args []string) (err error) {
		if len(args) == 1 {
			from, err := dir()
			if err != nil {
				return err
			}
			args = []string{from, args[0]}
		}
		if len(args) != 2 {
			return usageError{errfmt.New("name the file or folder to convert, and the one to write, as in: convert -format gotext locales json")}
		}
		o := convert.Options{From: args[0], To: args[1], Overwrite: *force}
		if o.Format, err = parseFormat(*format, fileformat.Names()); err != nil {
			return err
		}
		switch byName := convert.FormatOf(o.To); {
		case o.Format == nil && byName == nil:
			return usageError{errfmt.Errorf("cannot tell the format from the name %s; give -format", o.To)}
		case o.Format == nil:
			o.Format = byName
		case byName != nil && byName != o.Format:
			return usageError{errfmt.Errorf("%s is no name for a file in the format %s; name a folder, or a file such as %s",
				o.To, o.Format.Name, o.Format.Path(language.German))}
		}
		copies, losses, err := convert.Run(o)
		if err != nil {
			return err
		}
		t.warn(losses)
		for _, c := range copies {
			fmt.Fprintln(t.stdout, c.From, "->", c.To)
		}
		return nil
	}
}
