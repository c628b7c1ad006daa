package wire

import (
	"bytes"
	"errors"
	"fmt"
	"go/format"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/tools/go/ast/astutil"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/atomicfile"
	"github.com/errlingo/errlingo/internal/tool/load"
)

// A home is the package that holds the locale files and the printer. It is not
// the main package, since that cannot be imported by the others that print.
type home struct {
	dir, path, name string
	file, domain    string
	source          []byte // nil if there is none yet
	helpers         []*helper
}

// homeSource takes the package's name and the gettext domain. Stderr is a
// function, because tests replace os.Stderr.
const homeSource = `// Package %s prints this program's errors in its user's language.
package %[1]s

import (
	"embed"
	"io"
	"os"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/printer"
)

` + generateLine + `

//go:embed *.po
var files embed.FS

// Printer prints errors in the language of the environment. Translations that
// are installed for the program's gettext domain go before the embedded ones.
var Printer = printer.New(
	printer.Catalog(catalog.Domain(%[2]q), catalog.New(files)),
	printer.FollowEnvironment(),
)

// Stderr returns standard error, with the messages written to it translated.
func Stderr() io.Writer { return Printer.Writer(os.Stderr) }
`

const generateLine = "//go:generate go tool gotext-extract -dir ."

// A helper is a function that the home has only if the program needs it.
type helper struct {
	name, source string
	imports      []string
}

var checkErr = &helper{"CheckErr", `
// CheckErr is cobra's CheckErr in the user's language.
func CheckErr(msg any) {
	if msg != nil {
		_, _ = fmt.Fprintln(Stderr(), "Error:", msg)
		os.Exit(1)
	}
}
`, []string{"fmt", "os"}}

// fprintf has no results, since errcheck excuses only fmt's prints to standard error.
var fprintf = &helper{"Fprintf", `
// Fprintf is fmt.Fprintf, in the user's language if w is standard error.
func Fprintf(w io.Writer, format string, args ...any) {
	_, _ = Printer.For(w).Fprintf(w, format, args...)
}
`, []string{"io"}}

var translateLog = &helper{"TranslateLog", `
// TranslateLog has package log print in the user's language, unless it prints elsewhere than on standard error.
func TranslateLog() {
	if log.Writer() == os.Stderr {
		log.SetOutput(Stderr())
	}
}
`, []string{"log", "os"}}

// isHome reports whether source has what the edits refer to.
func isHome(source []byte) bool {
	return bytes.Contains(source, []byte(strconv.Quote(printerPath))) && bytes.Contains(source, []byte("\nfunc Stderr() io.Writer"))
}

// findHome returns the home that the program has, or else a new one in dir.
func (p *program) findHome(dir string) (*home, error) {
	existing := slices.DeleteFunc(slices.Clone(p.files), func(f *file) bool { return !isHome(f.Source) })
	switch {
	case len(existing) > 1:
		return nil, errfmt.Errorf("these programs have a printer in both %s and %s; name one program at a time", fromHere(existing[0].Name), fromHere(existing[1].Name))
	case len(existing) == 1:
		f := existing[0]
		if abs, _ := filepath.Abs(dir); dir != "" && abs != f.pkg.Dir {
			return nil, errfmt.Errorf("this program has its locale files in %s already; leave out -dir", fromHere(f.pkg.Dir))
		}
		return &home{dir: f.pkg.Dir, path: f.pkg.Path, name: f.Syntax.Name.Name, file: f.Name, source: f.Source}, nil
	}
	for _, f := range p.files {
		for _, spec := range f.Syntax.Imports {
			if load.ImportPath(spec) == printerPath {
				return nil, &catfile.Problem{Path: fromHere(f.Name), Line: f.Line(spec.Pos()),
					Err: errfmt.New("this program has a printer of its own, so nothing was changed; to update its locale files, run gotext-extract without init")}
			}
		}
	}
	return p.newHome(dir)
}

func (p *program) newHome(dir string) (*home, error) {
	switch {
	case dir != "":
	case len(p.mains) == 1:
		dir = filepath.Join(p.mains[0].Dir, "locales")
	default: // the packages that they share can import only one
		dir = filepath.Join(p.module.Dir, "locales")
	}
	dir, err := filepath.Abs(dir)
	if err != nil {
		return nil, err
	}
	if load.ModuleRoot(dir) != p.module.Dir {
		return nil, errfmt.Errorf("%s is outside the module, so the program cannot embed it; choose another folder with -dir", fromHere(dir))
	}
	h := &home{dir: dir, path: path.Join(p.module.Path, filepath.ToSlash(relative(p.module.Dir, dir))), name: filepath.Base(dir)}
	if !token.IsIdentifier(h.name) || h.name == "main" {
		h.name = "locales"
	}
	h.file, h.domain = filepath.Join(dir, h.name+".go"), p.domain()
	if source, _ := os.ReadFile(h.file); isHome(source) { // nothing imports it yet
		h.source = source
		return h, nil
	}
	return h, h.checkFree()
}

// domain returns the gettext domain: the name that go install gives the
// program, or that of the module if several programs share the files.
func (p *program) domain() string {
	importPath := p.module.Path
	if len(p.mains) == 1 {
		importPath = p.mains[0].Path
	}
	return path.Base(majorVersion.ReplaceAllString(importPath, ""))
}

var majorVersion = regexp.MustCompile(`/v([2-9]|[1-9][0-9]+)$`)

// checkFree refuses a folder that has another use. The files of an earlier
// extraction are welcome, but another library's catalogs would be made obsolete.
func (h *home) checkFree() error {
	entries, err := os.ReadDir(h.dir)
	if errors.Is(err, fs.ErrNotExist) && !exists(h.dir) {
		return nil
	}
	inTheWay := func(path string) error {
		return errfmt.Errorf("%s is in the way, so nothing was changed; move it, or choose another folder with -dir", fromHere(path))
	}
	if err != nil {
		return inTheWay(h.dir)
	}
	template, _ := os.ReadFile(filepath.Join(h.dir, "messages.pot"))
	isExtracted := bytes.Contains(template, []byte("X-Errlingo-"))
	for _, entry := range entries {
		isHidden := strings.HasPrefix(entry.Name(), ".")
		if filepath.Ext(entry.Name()) == ".go" || !isExtracted && !isHidden {
			return inTheWay(filepath.Join(h.dir, entry.Name()))
		}
	}
	return nil
}

// ref returns how f refers to a name that the home exports.
func (h *home) ref(f *file, name string) string { return f.Import(h.path, h.name) + "." + name }

// use returns how f refers to a helper, and has the home define it.
func (h *home) use(f *file, needed *helper) string {
	if !slices.Contains(h.helpers, needed) {
		h.helpers = append(h.helpers, needed)
	}
	return h.ref(f, needed.name)
}

// change returns the home's file. One that is there belongs to the programmer,
// and gains only what new packages and edits need.
func (h *home) change(trees []tree) (atomicfile.Change, error) {
	c := atomicfile.Change{Path: fromHere(h.file), Old: h.source, New: h.source}
	if h.source == nil {
		c.New = fmt.Appendf(nil, homeSource, h.name, h.domain)
	}
	c.New = h.withPatterns(c.New, trees)
	for _, needed := range h.helpers {
		source, err := needed.addTo(c.New)
		if err != nil {
			return c, &catfile.Problem{Path: c.Path, Err: err}
		}
		c.New = source
	}
	return c, nil
}

var (
	generateLines = regexp.MustCompile(`(?m)^` + regexp.QuoteMeta(generateLine) + `[^\r\n]*`)
	argument      = regexp.MustCompile(`"[^"]*"|\S+`)
)

// withPatterns adds to the go:generate line of source the trees that it lacks.
func (h *home) withPatterns(source []byte, trees []tree) []byte {
	return generateLines.ReplaceAllFunc(source, func(old []byte) []byte {
		line := string(old)
		present := argument.FindAllString(strings.TrimPrefix(line, generateLine), -1)
		for _, t := range trees {
			if slices.ContainsFunc(present, func(pattern string) bool { return h.treeOf(pattern).holds(t) }) {
				continue
			}
			pattern := t.patternFrom(h.dir)
			if strings.Contains(pattern, " ") {
				pattern = strconv.Quote(pattern)
			}
			line += " " + pattern
		}
		return []byte(line)
	})
}

// treeOf returns the packages that an argument of the go:generate line names.
func (h *home) treeOf(pattern string) tree {
	dir, isWhole := strings.CutSuffix(strings.Trim(pattern, `"`), "/...")
	return tree{filepath.Join(h.dir, dir), isWhole}
}

func (h *helper) addTo(source []byte) ([]byte, error) {
	if bytes.Contains(source, []byte("\nfunc "+h.name+"(")) {
		return source, nil
	}
	fset := token.NewFileSet()
	syntax, err := parser.ParseFile(fset, "", string(source)+h.source, parser.ParseComments)
	if err != nil {
		return nil, err
	}
	for _, path := range h.imports {
		astutil.AddImport(fset, syntax, path)
	}
	var out bytes.Buffer
	err = format.Node(&out, fset, syntax)
	return out.Bytes(), err
}
