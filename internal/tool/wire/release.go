package wire

import (
	"bytes"
	"context"
	"go/ast"
	"go/build/constraint"
	"go/parser"
	"go/token"
	"go/version"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/mod/modfile"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/atomicfile"
)

// goVersion is the one in errlingo's go.mod, below which a user's cannot be.
const goVersion = "1.24.0"

// A versionedFile is a go.mod or a go.work.
type versionedFile interface {
	AddGoStmt(version string) error
	AddGodebug(key, value string) error
	DropToolchainStmt()
}

// raiseGo raises the go line. That line also chooses defaults of the run time,
// such as whether rand.Seed has an effect, so a godebug line keeps the old ones.
func raiseGo(f versionedFile, line *modfile.Go, toolchain *modfile.Toolchain, settings []*modfile.Godebug) error {
	old := versionOf(line)
	if version.Compare("go"+old, "go"+goVersion) >= 0 {
		return nil
	}
	if toolchain != nil && version.Compare(toolchain.Name, "go"+goVersion) <= 0 {
		f.DropToolchainStmt()
	}
	hasDefault := slices.ContainsFunc(settings, func(g *modfile.Godebug) bool { return g.Key == "default" })
	if release := version.Lang("go" + old); !hasDefault && release != version.Lang("go"+goVersion) {
		if err := f.AddGodebug("default", release); err != nil {
			return err
		}
	}
	return f.AddGoStmt(goVersion)
}

func versionOf(line *modfile.Go) string {
	if line == nil {
		return "1.16" // what the go command assumes
	}
	return line.Version
}

// raiseWorkspace raises the go.work at path, whose lines count in place of a go.mod's.
func raiseWorkspace(path string, old []byte) (atomicfile.Change, error) {
	c := atomicfile.Change{Path: fromHere(path), Old: old, New: old}
	work, err := modfile.ParseWork(c.Path, old, nil)
	if err != nil {
		return c, err
	}
	before := modfile.Format(work.Syntax)
	if err := raiseGo(work, work.Go, work.Toolchain, work.Godebug); err != nil {
		return c, err
	}
	work.Cleanup()
	if after := modfile.Format(work.Syntax); !sameLines(before, after) {
		c.New = after
	}
	return c, nil
}

// isRaisedFrom reports whether errlingo needs a later release than that of a go line.
func isRaisedFrom(goLine string) bool {
	return version.Compare(version.Lang("go"+goLine), version.Lang("go"+goVersion)) < 0
}

// oldDefaults returns the release, such as go1.20, whose defaults a go.mod or
// go.work keeps since its go line was raised. Otherwise it returns "".
func oldDefaults(oldGoLine string, content []byte) string {
	if !isRaisedFrom(oldGoLine) {
		return ""
	}
	for _, d := range directives(content) {
		if release, ok := strings.CutPrefix(d.value, "default="); ok && d.name == "godebug" {
			return release
		}
	}
	return ""
}

const defaultsDirective = "//go:debug default="

// needsDefaults reports whether f has a program's main function, and the
// package does not choose its defaults yet.
func (p *program) needsDefaults(f *file) bool {
	isMain := func(decl ast.Decl) bool {
		function, ok := decl.(*ast.FuncDecl)
		return ok && function.Recv == nil && function.Name.Name == "main"
	}
	declaresMain := func(f *file) bool { return slices.ContainsFunc(f.Syntax.Decls, isMain) }
	choosesForF := func(other *file) bool {
		isBuiltWithF := other == f || other.pkg == f.pkg && !declaresMain(other)
		return isBuiltWithF && bytes.Contains(other.Source, []byte(defaultsDirective))
	}
	return slices.Contains(p.mains, f.pkg) && !f.isGenerated && declaresMain(f) && !slices.ContainsFunc(p.files, choosesForF)
}

// withDefaults returns source with a directive that chooses the run-time defaults of a release.
func withDefaults(source []byte, release string) []byte {
	lines := "// Keeps the old run-time defaults also for go install, which ignores go.mod's godebug line.\n" + defaultsDirective + release + "\n\n"
	_, at := splitHead(source)
	return slices.Concat(source[:at], withLineEndsOf(source, lines), source[at:])
}

// splitHead returns the offsets between which a Go file's build constraints can
// stand: after a byte order mark, and before the package's comment and clause.
func splitHead(source []byte) (start, end int) {
	start = len(source) - len(bytes.TrimPrefix(source, []byte("\uFEFF")))
	syntax, err := parser.ParseFile(token.NewFileSet(), "", source, parser.PackageClauseOnly|parser.ParseComments)
	switch {
	case err != nil:
		return start, start
	case syntax.Doc != nil && !slices.ContainsFunc(syntax.Doc.List, func(c *ast.Comment) bool { return constraint.IsGoBuild(c.Text) }):
		return start, int(syntax.Doc.Pos() - syntax.FileStart)
	}
	return start, int(syntax.Package - syntax.FileStart)
}

func withLineEndsOf(source []byte, text string) []byte {
	if bytes.Contains(source, []byte("\r\n")) {
		text = strings.ReplaceAll(text, "\n", "\r\n")
	}
	return []byte(text)
}

// newCheck is the complaint about Printf(text), which stops "go test" from Go 1.24 on.
const newCheck = "non-constant format string"

// A complaint is a line of vet's output.
type complaint struct {
	line int
	text string
}

var complaintLine = regexp.MustCompile(`(?m)^(.+\.go):(\d+):\d+: ([^\r\n]+)`)

// newComplaints returns what vet says only since the go line has risen, by file.
func (p *program) newComplaints(ctx context.Context) map[string][]complaint {
	_, output := runGo(ctx, p.module.Dir, nil, slices.Concat([]string{"vet", "-printf"}, p.tagFlags(), []string{"./..."})...)
	if output == nil {
		return nil
	}
	complaints := map[string][]complaint{}
	for _, match := range complaintLine.FindAllStringSubmatch(output.Error(), -1) {
		path, text := match[1], match[3]
		if !filepath.IsAbs(path) {
			path = filepath.Join(p.module.Dir, path)
		}
		line, _ := strconv.Atoi(match[2])
		if strings.Contains(text, newCheck) {
			complaints[path] = append(complaints[path], complaint{line, text})
		}
	}
	return complaints
}

// keepTestsPassing holds back the files that a raised go line would fail. The
// usual cure, such as Printf("%s", text) for Printf(text), can change what is
// printed, so it is left to the programmer.
func (p *program) keepTestsPassing(ctx context.Context, oldLine string) (changes []atomicfile.Change, notes []*catfile.Problem, err error) {
	if !isRaisedFrom(oldLine) {
		return nil, nil, nil
	}
	release := version.Lang("go" + oldLine)
	if version.Compare(release, "go1.21") < 0 {
		release = "go1.21" // the lowest that a file can ask for
	}
	complaints := p.newComplaints(ctx)
	for _, path := range slices.Sorted(maps.Keys(complaints)) {
		source, err := os.ReadFile(path)
		if err != nil {
			return nil, nil, err
		}
		held := withRelease(source, release)
		changes = append(changes, atomicfile.Change{Path: fromHere(path), Old: source, New: held})
		addedLines := bytes.Count(held, []byte("\n")) - bytes.Count(source, []byte("\n"))
		for _, c := range complaints[path] {
			notes = append(notes, &catfile.Problem{Path: fromHere(path), Line: c.line + addedLines,
				Err: errfmt.Errorf("a go:build line keeps this file at %s, since go test would now refuse it: %s", release, c.text)})
		}
	}
	return changes, notes, nil
}

var (
	buildLine     = regexp.MustCompile(`(?m)^//go:build [^\r\n]*`)
	oldBuildLines = regexp.MustCompile(`(?m)(^// *\+build .*\n)+`)
)

// withRelease returns source with a build constraint that selects the language
// of a release, besides those that it has. Lines with "+build" go into it, since
// they no longer count beside a go:build line, and vet wants them to agree.
func withRelease(source []byte, release string) []byte {
	start, end := splitHead(source)
	head := source[start:end]
	conditions := buildLine.FindAll(head, 1)
	if conditions == nil {
		conditions = bytes.Split(bytes.Join(oldBuildLines.FindAll(head, -1), nil), []byte("\n"))
	}
	var all constraint.Expr = &constraint.TagExpr{Tag: release}
	for _, line := range slices.Backward(conditions) {
		if condition, err := constraint.Parse(string(bytes.TrimSpace(line))); err == nil {
			all = &constraint.AndExpr{X: condition, Y: all}
		}
	}
	line := "//go:build " + all.String()
	switch at := oldBuildLines.FindIndex(head); {
	case buildLine.Match(head):
		head = buildLine.ReplaceAllLiteral(head, []byte(line))
	case at != nil:
		head = slices.Concat(head[:at[0]], withLineEndsOf(source, line+"\n"), head[at[1]:])
	default:
		head = slices.Concat(withLineEndsOf(source, line+"\n\n"), head)
	}
	return slices.Concat(source[:start], oldBuildLines.ReplaceAll(head, nil), source[end:])
}
