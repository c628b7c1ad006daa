package printer_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/printer"
)

// inLocale returns what a translation into lang prints for value under directive.
func inLocale(lang, directive string, value any) string {
	p := printer.New(speaking(lang, "is "+directive+" => = "+directive), printer.LocalizeIntegers())
	return strings.TrimPrefix(p.Sprint(errfmt.Errorf("is "+directive, value)), "= ")
}

func TestNumbersTakeTheLocalesSymbols(t *testing.T) {
	for _, c := range []struct {
		lang, directive string
		value           any
		want            string
	}{
		{"de", "%.3g", 12.5678, "12,6"},
		{"de", "%v", 4711234.0e15, "4,711234e+21"},
		{"de", "%g", 4711234.0, "4,711234e+06"},
		{"de", "%08.3f", 1.0, "0001,000"},
		{"de", "%v", float32(0.1), "0,1"},
		{"de", "%+.1f", 12345.67, "+12.345,7"},
		{"de", "%10.1f", -1234.5, "  -1.234,5"},
		{"de", "%-10.1f", 1234.5, "1.234,5   "},
		{"de", "% d", 1234, " 1.234"},
		{"de", "%4d", 1234, "1.234"},
		{"de", "%.6d", 1234, "001234"},
		{"de", "%v", math.Inf(-1), "-Inf"},
		{"de", "%d", uint64(math.MaxUint64), "18.446.744.073.709.551.615"},
		{"de-CH", "%.1f", 1234.5, "1’234.5"},
		{"hi", "%d", 1234567, "12,34,567"},
		{"ar", "%.1f", 1234.5, "1,234.5"},
		{"ar", "%d", 3, "3"},
		{"ar-MA", "%.1f", 1234.5, "1.234,5"},
		{"ar-EG", "%.1f", 1234.5, "١٬٢٣٤٫٥"},
		{"ar-SA", "%d", 3, "٣"},
		{"fa", "%d", 12, "۱۲"},
		{"bn", "%d", 1234567, "১২,৩৪,৫৬৭"},
	} {
		assert.Equal(t, c.want, inLocale(c.lang, c.directive, c.value), "%s, %s", c.lang, c.directive)
	}
}

func TestNumbersKeepTheDigitsOfFmt(t *testing.T) {
	asInEnglish := strings.NewReplacer(".", "", ",", ".")
	for _, directive := range strings.Fields("%v %g %G %e %.0e %f %.0f %#.0f %.20f %.3g %#g %+v %012.2f %.2v") {
		for _, value := range []float64{0, 1, -0.5, 2.5, 999.999, 1e-7, 123456.789, 4711234, 1e21, math.MaxFloat64, math.NaN()} {
			assert.Equal(t, fmt.Sprintf(directive, value), asInEnglish.Replace(inLocale("de", directive, value)), directive)
		}
	}
}

func TestOneMessageHasOneKindOfDigits(t *testing.T) {
	both, port := errfmt.Errorf("%d tries on port %d", errfmt.Count(3), 8080), errfmt.Errorf("no port %d", 8080)
	for lang, want := range map[string][2]string{
		"ar":    {"3 محاولات على المنفذ 8080", "لا منفذ 8080"},
		"ar-EG": {"٣ محاولات على المنفذ ٨٠٨٠", "لا منفذ 8080"},
	} {
		p := printer.New(speaking(lang, "%d tries on port %d => %d محاولات على المنفذ %d", "no port %d => لا منفذ %d"))
		assert.Equal(t, want, [2]string{p.Sprint(both), p.Sprint(port)})
	}
}
