package translate

import (
	"strconv"
	"sync"

	"golang.org/x/text/language"
	"golang.org/x/text/message"
	"golang.org/x/text/message/catalog"

	"github.com/errlingo/errlingo/internal/printf"
)

// numbers prints values as one locale writes them.
type numbers struct {
	lang language.Tag

	setUp       sync.Once
	printer     *message.Printer
	latinDigits bool
}

func (n *numbers) append(b []byte, p *printf.Part, value any, args []any) []byte {
	n.setUp.Do(func() {
		// The default catalog might translate a directive such as "%d".
		n.printer = message.NewPrinter(n.lang, message.Catalog(catalog.NewBuilder()))
		n.latinDigits = n.printer.Sprint(789) == "789"
	})
	if i, ok := printf.Integer(value); ok && n.latinDigits && p.IsBare() && 0 <= i && i < 1000 {
		return strconv.AppendInt(b, i, 10)
	}
	directive, operands := p.Printf(value, args)
	return append(b, n.printer.Sprintf(directive, operands...)...) //errlingo:ignore
}
