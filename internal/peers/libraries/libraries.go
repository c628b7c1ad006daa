// Package libraries provokes real errors of the libraries whose translations
// the tool carries. Its test extracts their messages as a program would, and
// fails on each error that keeps English, as after a library's change of wording.
//
// No name or value in these inputs is a word of an error, so the test can tell
// the two apart: "zork" and "Tempo" must stay, and "flag" must go.
package libraries

// A Failure is the error that a library returns for an input.
type Failure struct {
	Library string
	Input   string
	Err     error
}

// All provokes the failures. It needs an empty working directory.
func All() (all []Failure) {
	for _, group := range [][]trial{commandLines, configurations, standardLibrary} {
		for _, t := range group {
			for _, input := range t.inputs {
				all = append(all, Failure{t.library, input, t.run(input)})
			}
		}
	}
	return all
}

// A trial is a use of a library, and inputs that make it fail.
type trial struct {
	library string
	run     func(input string) error
	inputs  []string
}

func errorOf[T any](_ T, err error) error { return err }
