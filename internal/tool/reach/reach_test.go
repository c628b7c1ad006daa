package reach_test

import (
	"fmt"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/errlingo/errlingo/internal/testkit/moduletest"
	"github.com/errlingo/errlingo/internal/tool/load"
	"github.com/errlingo/errlingo/internal/tool/reach"
)

// A test has a package named main in the program, and one in each of the
// modules a to d; a2 is another package of module a. Each mark in their source,
// E("1") or E("-"), says at what distance it is reached, or that it is not.
var tests = []struct {
	name     string
	packages map[string]string
}{
	{"calls", map[string]string{
		"main": `func main() { println(a.Used()) }; func unused() error { return a.ForUnused() }`,
		"a": `func Used() error { note(); return a2.Deeper() }; func note() { E("1") }
			func Unused() error { return E("-") }; func ForUnused() error { return E("-") }`,
		"a2": `func Deeper() error { return E("1") }`,
	}},
	{"each module is a step, up to three", map[string]string{
		"main": `func main() { println(a.F()) }`,
		"a":    `func F() error { E("1"); return b.F() }`,
		"b":    `func F() error { E("2"); return c.F() }`,
		"c":    `func F() error { E("3"); return d.F() }`,
		"d":    `func F() error { return E("-") }`,
	}},
	{"the shortest way counts", map[string]string{
		"main": `func main() { println(a.F(), b.F()) }`,
		"a":    `func F() error { return b.F() }`,
		"b":    `func F() error { return E("1") }`,
	}},
	{"dropped errors", map[string]string{
		"main": `func main() { a.A(); defer a.B(); _ = a.C(); go a.D(); n, _ := a.Kept(); println(n) }`,
		"a": `func A() error { return E("-") }; func B() error { return E("-") }; func C() error { return E("-") }
			func D() error { return E("-") }; func Kept() (int, error) { return 0, E("1") }`,
	}},
	{"what can carry an error", map[string]string{
		"main": `func main() { println(a.Count(), a.Check(), a.Events()); new(a.Scanner).Scan(); a.Watch(nil) }`,
		"a": `func Count() int { E("-"); return 0 }
			func Check() func() error { return func() error { return E("1") } }
			type Event struct{ Err error }; func Events() chan Event { E("1"); return nil }
			type Scanner struct{ err error }; func (s *Scanner) Scan() { s.err = E("1") }; func (s *Scanner) Err() error { return s.err }
			func Watch(report func(error)) { report(E("1")) }`,
	}},
	{"a flag library prints by itself", map[string]string{
		"main": `func main() { a.Parse(); println(b.F()) }`,
		"a":    `func Parse() { E("1"); os.Exit(2) }; func Quit() { E("-") }`,
		"b":    `func F() error { a.Quit(); return nil }`,
	}},
	{"variables and constants", map[string]string{
		"main": `func main() { println(a.F()) }`,
		"a": `var used, table = E("1"), map[int]func() error{0: inTable}
			var unused = E("-")
			type text string; func (text) Error() string { E("1"); return "" }
			const constant text = ` + "`" + `E("1")` + "`" + `
			type code int; func (code) Error() string { E("1"); return "" }; const ( zero code = iota; one )
			func inTable() error { return E("1") }
			func F() []error { return []error{used, table[0](), constant, one} }`,
	}},
	{"interfaces", map[string]string{
		"main": `func main() { println(a.Open().Read()) }`,
		"a": `type Reader interface{ Read() error }
			func Open() Reader { var x any; _, _ = x.(*tested); return &file{} }
			type base struct{}; func (base) Read() error { return E("1") }
			type file struct{ base }; func (*file) Write() error { return E("-") }
			type unmade struct{}; func (unmade) Read() error { return E("-") }
			type tested struct{}; func (*tested) Read() error { return E("-") }
			var _ Reader = unmade{}`,
	}},
	{"generics", map[string]string{
		"main": `func main() { println(a.Get[a.Box[int]]()) }`,
		"a": `func Get[T interface{ Open() error }]() error { var t T; return t.Open() }
			type Box[T any] struct{}; func (Box[T]) Open() error { return E("1") }`,
	}},
	{"the program's methods may be called by reflection", map[string]string{
		"main": `type command struct{}; func (command) Run() error { return a.F() }; func main() { _ = command{} }`,
		"a":    `func F() error { return E("1") }`,
	}},
	{"a driver registers itself", map[string]string{
		"main": `import _ "b.test/CASE/b"; func main() { println(a.Driver.Open()) }`,
		"a":    `var Driver interface{ Open() error }`,
		"b":    `func init() { a.Driver = driver{} }; type driver struct{}; func (driver) Open() error { return E("1") }`,
	}},
	{"panics", map[string]string{
		"main": `func main() { println(a.F()) }`,
		"a": `func F() error { defer func() { recover() }(); panic([]error{E("-"), made()}) }
			func made() error { return E("-") }`,
	}},
	{"panics that are recovered", map[string]string{
		"main": `func main() { println(a.F()) }`,
		"a":    `func F() (err error) { defer func() { err, _ = recover().(error) }(); a2.Fail(); return b.F() }`,
		"a2":   `func Fail() { panic(E("1")) }`,
		"b":    `func F() error { panic(E("-")) }`,
	}},
	{"generated code", map[string]string{
		"main": `func main() { println(a.F()) }`,
		"a":    generated + `func F() error { E("-"); return b.F() }`,
		"b":    `func F() error { return E("2") }`,
	}},
	{"an excluded package", map[string]string{
		"main": `func main() { println(d.Excluded()) }`,
		"d":    `func Excluded() error { E("-"); return a.F() }`,
		"a":    `func F() error { return E("-") }`,
	}},
	{"a package that a command imports is entered through it", map[string]string{
		"main": `func main() { println(lib.Used()) }`,
		"lib":  `func Used() error { return a.F() }; func Unused() error { return a.G() }`,
		"a":    `func F() error { return E("1") }; func G() error { return E("-") }`,
	}},
	{"a library beside a command", map[string]string{
		"main": `func main() {}`,
		"lib":  `func Exported() error { return a.F() }`,
		"a":    `func F() error { return E("1") }`,
	}},
	{"a helper for tests beside a command", map[string]string{
		"main": `func main() {}`,
		"lib":  `func Serve(testing.TB) error { return a.F() }`,
		"a":    `func F() error { return E("-") }`,
	}},
	{"a library starts from what it exports", map[string]string{
		"lib": `func Exported() error { return a.F() }; func unused() error { return a.G() }`,
		"a":   `func F() error { return E("1") }; func G() error { return E("-") }`,
	}},
}

const generated = "// Code generated by a tool. DO NOT EDIT.\n"

var (
	mark      = regexp.MustCompile(`E\("(.)"\)`)
	qualifier = regexp.MustCompile(`\b(a2?|[bcd]|lib|os|testing)\.[A-Z]`)
)

func importPath(test int, name string) string {
	switch name {
	case "os", "testing":
		return name
	case "main", "lib":
		return fmt.Sprintf("example.com/app/t%d/%s", test, name)
	}
	return fmt.Sprintf("%s.test/t%d/%s", name[:1], test, name)
}

// archive returns a module with the packages of all the tests.
func archive() string {
	var b strings.Builder
	for _, module := range []string{"a.test", "b.test", "c.test", "d.test"} {
		fmt.Fprintf(&b, "-- go.mod --\nrequire %s v0.0.0\nreplace %[1]s => ./%[1]s\n-- %[1]s/go.mod --\nmodule %[1]s\ngo 1.26.0\n", module)
	}
	for i, test := range tests {
		for name, source := range test.packages {
			fmt.Fprintf(&b, "-- %s/x.go --\n", strings.TrimPrefix(importPath(i, name), "example.com/app/"))
			source, isGenerated := strings.CutPrefix(source, generated)
			if isGenerated {
				b.WriteString(generated)
			}
			fmt.Fprintf(&b, "package %s\n", name)
			imported := map[string]bool{}
			for _, match := range qualifier.FindAllStringSubmatch(source, -1) {
				imported[importPath(i, match[1])] = true
			}
			for path := range imported {
				fmt.Fprintf(&b, "import %q\n", path)
			}
			fmt.Fprintf(&b, "%s\nfunc E(string) error { return nil }\n", strings.ReplaceAll(source, "CASE", "t"+strconv.Itoa(i)))
		}
	}
	return b.String()
}

func TestDistances(t *testing.T) {
	program, err := load.Load(t.Context(), moduletest.New(t, archive()), []string{"./..."}, nil)
	require.NoError(t, err)
	for i, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			from := slices.DeleteFunc(slices.Clone(program.Named), func(pkg *load.Package) bool {
				return pkg.Path != importPath(i, path.Base(pkg.Path))
			})
			isExcluded := func(pkg *load.Package) bool {
				return pkg.Module == nil || pkg.Path == importPath(i, "d") && strings.Contains(test.packages["d"], "Excluded")
			}
			search := reach.New(program, from, (*load.Package).IsMain, isExcluded)
			complete(t, program, search)

			marks := 0
			for name := range test.packages {
				pkg := program.Lookup(importPath(i, name))
				source, err := os.ReadFile(filepath.Join(pkg.Dir, "x.go"))
				require.NoError(t, err)
				for _, at := range mark.FindAllSubmatchIndex(source, -1) {
					got := "-"
					if distance, isReached := search.Distance(pkg, "x.go", at[0]); isReached {
						got = strconv.Itoa(distance)
					}
					assert.Equal(t, string(source[at[2]:at[3]]), got, "in %s, after %q", name, source[max(0, at[0]-40):at[0]])
					marks++
				}
			}
			assert.NotZero(t, marks)
		})
	}
}

// complete gives a search the packages that it asks for, each once.
func complete(t *testing.T, program *load.Program, search *reach.Search) {
	added := map[*load.Package]bool{}
	for needed := search.Advance(); len(needed) > 0; needed = search.Advance() {
		for _, pkg := range needed {
			require.False(t, added[pkg], "%s is asked for twice", pkg.Path)
			added[pkg] = true
			files, problems := program.Parse(pkg)
			require.Empty(t, problems)
			for view := range program.Views(pkg, files, nil) {
				search.Add(pkg, view)
			}
		}
	}
}
