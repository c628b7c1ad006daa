package numerals

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"golang.org/x/text/currency"
	"golang.org/x/text/language"
	"golang.org/x/text/message"
	"golang.org/x/text/number"
)

func TestSymbolsAreThoseOfXText(t *testing.T) {
	for name := range strings.FieldsSeq(`en en-IN en-ZA de de-AT de-CH de-DE es es-MX es-419 es-AR fr fr-CA fr-CH pt pt-PT
		ru sr-Latn zh-Hant-HK ja hi bn mr my ne fa ps ar-EG-u-nu-arab ar-MA uz-Arab th-u-nu-thai ar-EG-u-nu-latn tlh`) {
		lang := language.MustParse(name)
		symbols := For(lang)
		assert.Equal(t, message.NewPrinter(lang).Sprintf("%.1f", 1234567.5), symbols.Localize("1234567.5"), name)
	}
}

func TestOperandPrintsAsXTextDoes(t *testing.T) {
	values := []any{number.Percent(0.25), number.Decimal(1234.5), currency.Symbol(currency.EUR.Amount(1234.5)), currency.EUR}
	for _, lang := range []language.Tag{language.German, language.Persian, language.English} {
		for _, value := range values {
			for _, directive := range []string{"%v", "%12v", "%.2f"} {
				if want := message.NewPrinter(lang).Sprintf(directive, value); !strings.Contains(want, "%!") {
					assert.Equal(t, want, fmt.Sprintf(directive, Operand(value, lang)))
				}
			}
		}
	}
}
