package cmdline

import (
	"github.com/errlingo/errlingo/internal/helptext/screen"
	"github.com/errlingo/errlingo/printer"
)

// Text returns help that the program prints by itself, in the language of p.
// Each paragraph is a message, which "gotext-extract -usage" collects:
//
//	fmt.Fprint(os.Stderr, cmdline.Text(p, fmt.Sprintf("usage: %s FILE\n\nSorts the file.\n", os.Args[0])))
//
// In a table of flags, such as pflag's FlagUsages gives, Text translates the
// names of types and "(default ...)".
func Text(p *printer.Printer, text string) string {
	s := session{printer: p}
	if s.isEnglish() || s.book().IsEmpty() {
		return text
	}
	return screen.New(s.book()).Text(text)
}
