package known

// A Constructor is a function that makes an error, or a text for people, of a
// message that its caller gives.
type Constructor struct {
	// Prefix and one of Names give a function's name as types.Func.FullName spells it.
	Prefix string
	Names  []string

	Message  int  // the index of the parameter that takes the message
	IsFormat bool // the message is a format, and the next parameter its arguments
	// WrapsFirst says that ": " and the error in the first parameter follow the message.
	WrapsFirst bool
}

const (
	pkgErrors       = "github.com/pkg/errors."
	cockroachErrors = "github.com/cockroachdb/errors."
	xtextPrinter    = "(*golang.org/x/text/message.Printer)."
)

// ErrorConstructors make errors that keep only their text. Most libraries need
// no row, since the extractor reads their source and sees that they wrap one of
// these, or that an Error method returns what they were given.
var ErrorConstructors = []Constructor{
	{Prefix: "errors.", Names: []string{"New"}},
	{Prefix: "fmt.", Names: []string{"Errorf"}, IsFormat: true},

	{Prefix: XerrorsPath + ".", Names: []string{"New"}},
	{Prefix: XerrorsPath + ".", Names: []string{"Errorf"}, IsFormat: true},

	{Prefix: pkgErrors, Names: []string{"New"}},
	{Prefix: pkgErrors, Names: []string{"Errorf"}, IsFormat: true},
	{Prefix: pkgErrors, Names: []string{"Wrap", "WithMessage"}, Message: 1, WrapsFirst: true},
	{Prefix: pkgErrors, Names: []string{"Wrapf", "WithMessagef"}, Message: 1, IsFormat: true, WrapsFirst: true},

	{Prefix: cockroachErrors, Names: []string{"New"}},
	{Prefix: cockroachErrors, Names: []string{"Errorf", "Newf"}, IsFormat: true},
	{Prefix: cockroachErrors, Names: []string{"Wrap", "WithMessage"}, Message: 1, WrapsFirst: true},
	{Prefix: cockroachErrors, Names: []string{"Wrapf", "WithMessagef"}, Message: 1, IsFormat: true, WrapsFirst: true},
}

// Translators are other libraries' functions that look a format up in a catalog.
var Translators = []Constructor{
	{Prefix: xtextPrinter, Names: []string{"Printf", "Sprintf"}, IsFormat: true},
	{Prefix: xtextPrinter, Names: []string{"Fprintf"}, Message: 1, IsFormat: true},
}

// IsSprintf reports whether a function, given by its full name, is called as
// fmt.Sprintf is and returns the same text in English.
func IsSprintf(function string) bool {
	return function == "fmt.Sprintf" || function == xtextPrinter+"Sprintf"
}
