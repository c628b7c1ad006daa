package wire

import (
	"bytes"
	"context"
	"go/build/constraint"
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
func raiseWorkspace(path string) (atomicfile.Change, error) {
	old, err := os.ReadFile(path)
	c := atomicfile.Change{Path: fromHere(path), Old: old, New: old}
	if err != nil {
		return c, err
	}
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

// newChecks are the complaints that stop "go test", by the first release that makes them.
var newChecks = map[string]string{
	"go1.24": "non-constant format string", // Printf(text)
}

// A complaint is a line of vet's output.
type complaint struct {
	line int
	text string
}

var complaintLine = regexp.MustCompile(`(?m)^(.+\.go):(\d+):\d+: ([^\r\n]+)`)

// newComplaints returns what vet says only since the go line has risen from release, by file.
func (p *program) newComplaints(ctx context.Context, release string) map[string][]complaint {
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
		for since, check := range newChecks {
			if version.Compare(release, since) < 0 && strings.Contains(text, check) {
				complaints[path] = append(complaints[path], complaint{line, text})
			}
		}
	}
	return complaints
}

// keepTestsPassing holds back the files that a raised go line would fail. The
// usual cure, such as Printf("%s", text) for Printf(text), can change what is
// printed, so it is left to the programmer.
func (p *program) keepTestsPassing(ctx context.Context, oldLine string) (changes []atomicfile.Change, notes []*catfile.Problem, err error) {
	release := version.Lang("go" + oldLine)
	if release == version.Lang("go"+goVersion) {
		return nil, nil, nil
	}
	if version.Compare(release, "go1.21") < 0 {
		release = "go1.21" // the lowest that a file can ask for
	}
	complaints := p.newComplaints(ctx, release)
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
	oldBuildLine  = regexp.MustCompile(`(?m)^// \+build .*\n`) // vet wants it to agree with the other
	packageClause = regexp.MustCompile(`(?m)^package\s`)
)

// withRelease returns source with a build constraint that selects the language of a release.
func withRelease(source []byte, release string) []byte {
	end := 0
	if at := packageClause.FindIndex(source); at != nil {
		end = at[0]
	}
	head, rest := source[:end], source[end:]
	old, err := constraint.Parse(string(buildLine.Find(head)))
	if err != nil {
		lines := "//go:build " + release + "\n\n"
		if bytes.Contains(source, []byte("\r\n")) {
			lines = "//go:build " + release + "\r\n\r\n"
		}
		return slices.Concat([]byte(lines), source)
	}
	both := &constraint.AndExpr{X: old, Y: &constraint.TagExpr{Tag: release}}
	head = buildLine.ReplaceAllLiteral(head, []byte("//go:build "+both.String()))
	return slices.Concat(oldBuildLine.ReplaceAll(head, nil), rest)
}
