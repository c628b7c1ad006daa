package wire

import (
	"bytes"
	"context"
	"go/build/constraint"
	"go/version"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"

	"golang.org/x/mod/modfile"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/atomicfile"
)

// goVersion is the one in errlingo's go.mod, below which a user's cannot be.
const goVersion = "1.26.0"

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

var variableFormat = regexp.MustCompile(`(?m)^(.+\.go):(\d+):\d+: non-constant format string`)

// keepTestsPassing holds back the files that a raised go line would fail. From
// Go 1.24 on, "go test" refuses a package that has Printf(text). The usual cure,
// Printf("%s", text), can change what is printed, so it is left to the programmer.
func (p *program) keepTestsPassing(ctx context.Context, oldLine string) (changes []atomicfile.Change, notes []*catfile.Problem, err error) {
	release := version.Lang("go" + oldLine)
	if version.Compare(release, "go1.24") >= 0 {
		return nil, nil, nil
	}
	if version.Compare(release, "go1.21") < 0 {
		release = "go1.21" // the lowest that a file can ask for
	}
	_, complaints := runGo(ctx, p.module.Dir, nil, slices.Concat([]string{"vet", "-printf"}, p.tagFlags(), []string{"./..."})...)
	if complaints == nil {
		return nil, nil, nil
	}
	addedLines := map[string]int{}
	for _, match := range variableFormat.FindAllStringSubmatch(complaints.Error(), -1) {
		path := match[1]
		if !filepath.IsAbs(path) {
			path = filepath.Join(p.module.Dir, path)
		}
		path = fromHere(path)
		if _, isHeld := addedLines[path]; !isHeld {
			source, err := os.ReadFile(path)
			if err != nil {
				return nil, nil, err
			}
			held := withRelease(source, release)
			addedLines[path] = bytes.Count(held, []byte("\n")) - bytes.Count(source, []byte("\n"))
			changes = append(changes, atomicfile.Change{Path: path, Old: source, New: held})
		}
		line, _ := strconv.Atoi(match[2])
		notes = append(notes, &catfile.Problem{Path: path, Line: line + addedLines[path],
			Err: errfmt.Errorf("newer releases of Go refuse a variable as a lone format, so a go:build line keeps this file at %s; put %q before the variable, and take %[1]s out", release, "%s")})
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
