package chain

import "reflect"

// TypeName returns the package and the name of err's type, or of what it
// points to. A type can so be known that is neither exported nor linked.
func TypeName(err error) (pkg, name string) {
	if e, ok := err.(*Remote); ok {
		return e.Package, e.Type
	}
	t := reflect.TypeOf(err)
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	return t.PkgPath(), t.Name()
}

// Remote stands for an error of another process that had kept only its text.
type Remote struct {
	Text, Package, Type string
	Causes              []error
	IsList              bool // its type was that of a list
}

func (e *Remote) Error() string   { return e.Text }
func (e *Remote) Unwrap() []error { return e.Causes }
