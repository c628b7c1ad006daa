package plural

const (
	notOne    = "nplurals=2; plural=(n != 1);"
	aboveOne  = "nplurals=2; plural=(n > 1);"
	slavicFew = "n%10 >= 2 && n%10 <= 4 && (n%100 < 10 || n%100 >= 20)"
	slavic    = "(n%10 == 1 && n%100 != 11 ? 0 : " + slavicFew + " ? 1 : 2)"
	polish    = "(n == 1 ? 0 : " + slavicFew + " ? 1 : 2)"
	balticOne = "n%10 == 1 && n%100 != 11"
	balticFew = "n%10 >= 2 && (n%100 < 10 || n%100 >= 20)"
	millions  = "(n != 0 && n % 1000000 == 0)"
)

// families holds the cardinal rules of CLDR 48, reduced to integers. The first
// serves every language that is not named. A variant with four slots has one for
// fractions, as files made from CLDR's categories do.
var families = [...]family{
	{categories: []Category{One, Other}, expression: "(n != 1)"},
	{
		languages:  "bm bo dz hnj id ig ii in ja jbo jv jw kde kea km ko lkt lo ms my nqo osa sah ses sg su th to tpi wo yo yue zh",
		categories: []Category{Other},
		expression: "0",
		variant:    notOne,
	},
	{
		languages:  "ak am as bho bn csw doi fa ff gu guw hi hy kab kn kok ln mg nso pa pcm si tg ti vi wa zu",
		categories: []Category{One, Other},
		expression: "(n > 1)",
	},
	{languages: "tzm", categories: []Category{One, Other}, expression: "(n >= 2 && (n < 11 || n > 99))"},
	{languages: "is mk", categories: []Category{One, Other}, expression: "(n%10 != 1 || n%100 == 11)"},
	{languages: "ceb fil tl", categories: []Category{One, Other}, expression: "(n%10 == 4 || n%10 == 6 || n%10 == 9)"},
	{
		languages:  "lv prg",
		categories: []Category{Zero, One, Other},
		expression: "(n%10 == 0 || (n%100 >= 11 && n%100 <= 19) ? 0 : n%10 == 1 ? 1 : 2)",
	},
	{languages: "blo cv ksh lag", categories: []Category{Zero, One, Other}, expression: "(n == 0 ? 0 : n == 1 ? 1 : 2)"},
	{
		languages:  "he iu iw naq sat se sma smi smj smn sms",
		categories: []Category{One, Two, Other},
		expression: "(n == 1 ? 0 : n == 2 ? 1 : 2)",
		variant:    notOne,
	},
	{languages: "shi", categories: []Category{One, Few, Other}, expression: "(n <= 1 ? 0 : n <= 10 ? 1 : 2)"},
	{
		languages:  "mo ro",
		categories: []Category{One, Few, Other},
		expression: "(n == 1 ? 0 : (n == 0 || (n%100 > 0 && n%100 < 20)) ? 1 : 2)",
	},
	{languages: "bs hr sh sr", categories: []Category{One, Few, Other}, expression: slavic},
	{
		languages:  "fr pt",
		categories: []Category{One, Many, Other},
		expression: "(n <= 1 ? 0 : " + millions + " ? 1 : 2)",
		variant:    aboveOne,
	},
	{
		languages:  "ca es gl it lld pt-PT scn vec",
		categories: []Category{One, Many, Other},
		expression: "(n == 1 ? 0 : " + millions + " ? 1 : 2)",
		variant:    notOne,
	},
	{
		languages:  "gd",
		categories: []Category{One, Two, Few, Other},
		expression: "(n == 1 || n == 11 ? 0 : n == 2 || n == 12 ? 1 : n > 2 && n < 20 ? 2 : 3)",
	},
	{
		languages:  "dsb hsb sl",
		categories: []Category{One, Two, Few, Other},
		expression: "(n%100 == 1 ? 0 : n%100 == 2 ? 1 : n%100 == 3 || n%100 == 4 ? 2 : 3)",
	},
	{
		languages:  "cs sk",
		categories: []Category{One, Few, Other},
		expression: "(n == 1 ? 0 : n >= 2 && n <= 4 ? 1 : 2)",
		variant:    "nplurals=4; plural=(n == 1 ? 0 : n >= 2 && n <= 4 ? 1 : 3);",
	},
	{languages: "pl", categories: []Category{One, Few, Many}, expression: polish, variant: "nplurals=4; plural=" + polish},
	{languages: "be ru uk", categories: []Category{One, Few, Many}, expression: slavic, variant: "nplurals=4; plural=" + slavic},
	{
		languages:  "lt",
		categories: []Category{One, Few, Other},
		expression: "(" + balticOne + " ? 0 : " + balticFew + " ? 1 : 2)",
		variant:    "nplurals=4; plural=(" + balticOne + " ? 0 : " + balticFew + " ? 1 : 3);",
	},
	{
		languages:  "sgs",
		categories: []Category{One, Two, Few, Other},
		expression: "(" + balticOne + " ? 0 : n == 2 ? 1 : " + balticFew + " ? 2 : 3)",
	},
	{
		languages:  "br",
		categories: []Category{One, Two, Few, Many, Other},
		expression: "(n%100/10 == 1 || n%100/10 == 7 || n%100/10 == 9 ? 4 : n%10 == 1 ? 0 : n%10 == 2 ? 1 : " +
			"n%10 == 3 || n%10 == 4 || n%10 == 9 ? 2 : " + millions + " ? 3 : 4)",
	},
	{
		languages:  "mt",
		categories: []Category{One, Two, Few, Many, Other},
		expression: "(n == 1 ? 0 : n == 2 ? 1 : n == 0 || (n%100 >= 3 && n%100 <= 10) ? 2 : n%100 >= 11 && n%100 <= 19 ? 3 : 4)",
	},
	{
		languages:  "ga",
		categories: []Category{One, Two, Few, Many, Other},
		expression: "(n == 1 ? 0 : n == 2 ? 1 : n >= 3 && n <= 6 ? 2 : n >= 7 && n <= 10 ? 3 : 4)",
	},
	{
		languages:  "gv",
		categories: []Category{One, Two, Few, Other},
		expression: "(n%10 == 1 ? 0 : n%10 == 2 ? 1 : n%20 == 0 ? 2 : 3)",
	},
	{
		languages:  "kw",
		categories: []Category{Zero, One, Two, Few, Many, Other},
		expression: "(n == 0 ? 0 : n == 1 ? 1 : n%20 == 2 || n%1000000 == 100000 || " +
			"(n%1000 == 0 && n%100000 != 0 && (n%100000 <= 20000 || n%20000 == 0)) ? 2 : n%20 == 3 ? 3 : n%20 == 1 ? 4 : 5)",
	},
	{
		languages:  "ar ars",
		categories: []Category{Zero, One, Two, Few, Many, Other},
		expression: "(n == 0 ? 0 : n == 1 ? 1 : n == 2 ? 2 : (n % 100 >= 3 && n % 100 <= 10) ? 3 : n % 100 >= 11 ? 4 : 5)",
	},
	{
		languages:  "cy",
		categories: []Category{Zero, One, Two, Few, Many, Other},
		expression: "(n == 0 ? 0 : n == 1 ? 1 : n == 2 ? 2 : n == 3 ? 3 : n == 6 ? 4 : 5)",
	},
}
