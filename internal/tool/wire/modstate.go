package wire

import (
	"context"
	"go/version"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/mod/modfile"
)

// A moduleState is a module's go.mod, and the go.work in force, at some moment.
type moduleState struct {
	root          string // the module's folder
	workspace     string // the path of go.work, or ""
	goMod, goWork []byte
}

// readModuleState leaves a file that it cannot read empty, for the go command to complain of.
func readModuleState(ctx context.Context, root string) moduleState {
	m := moduleState{root: root}
	m.goMod, _ = os.ReadFile(m.goModPath())
	if path, _ := runGo(ctx, root, nil, "env", "GOWORK"); path != "" && path != "off" {
		m.workspace = path
		m.goWork, _ = os.ReadFile(path)
	}
	return m
}

func (m moduleState) goModPath() string { return filepath.Join(m.root, "go.mod") }

// goLine returns the version in go.mod's go line.
func (m moduleState) goLine() string {
	if version := valueOf(m.goMod, "go"); version != "" {
		return version
	}
	return versionOf(nil)
}

func (m moduleState) requiresErrlingo() bool { return valueOf(m.goMod, errlingoPath) != "" }

// cloneOutside returns the folder that replaces errlingo, unless it lies within the module.
func (m moduleState) cloneOutside() string {
	mod, err := modfile.Parse("go.mod", m.goMod, nil)
	if err != nil {
		return ""
	}
	for _, r := range mod.Replace {
		if r.Old.Path == errlingoPath && r.New.Version == "" && !filepath.IsLocal(r.New.Path) {
			return r.New.Path
		}
	}
	return ""
}

// A ModuleChange is a line of go.mod or go.work that was added, raised or removed.
type ModuleChange struct {
	File     string // go.mod or go.work
	Name     string // a module that is required, or a directive such as go or tool
	From, To string // "" if there was or is no such line
}

// ChangesLoops reports whether c takes a module to Go 1.22's meaning of a loop's
// variables, which no godebug line undoes.
func (c ModuleChange) ChangesLoops() bool {
	return c.File == "go.mod" && c.Name == "go" && version.Compare("go"+c.From, "go1.22") < 0
}

func (m moduleState) changesSince(old moduleState) []ModuleChange {
	return slices.Concat(lineChanges("go.mod", old.goMod, m.goMod), lineChanges("go.work", old.goWork, m.goWork))
}

func lineChanges(file string, before, after []byte) (changes []ModuleChange) {
	gone := directives(before)
	for _, now := range directives(after) {
		was := ""
		if at := slices.IndexFunc(gone, now.isSameLine); at >= 0 {
			was = gone[at].value
			gone = slices.Delete(gone, at, at+1)
		}
		if was != now.value {
			changes = append(changes, ModuleChange{file, now.name, was, now.value})
		}
	}
	for _, d := range gone {
		changes = append(changes, ModuleChange{file, d.name, d.value, ""})
	}
	return changes
}

// A directive is a line of go.mod or go.work. A requirement has its module's name.
type directive struct {
	name, value string
	isVersion   bool // there is one line of this name, whose value can rise
}

func (d directive) isSameLine(other directive) bool {
	return d == other || d.isVersion && d.name == other.name
}

// directives returns the lines of a go.mod or go.work, or none if it is malformed.
func directives(content []byte) (all []directive) {
	file, err := modfile.ParseLax("go.mod", content, nil)
	if err != nil {
		return nil
	}
	add := func(words []string) {
		isVersion := slices.Contains([]string{"go", "toolchain", "require"}, words[0])
		if words[0] == "require" {
			words = words[1:]
		}
		all = append(all, directive{words[0], strings.Join(words[1:], " "), isVersion})
	}
	for _, statement := range file.Syntax.Stmt {
		switch statement := statement.(type) {
		case *modfile.Line:
			add(statement.Token)
		case *modfile.LineBlock:
			for _, line := range statement.Line {
				add(slices.Concat(statement.Token, line.Token))
			}
		}
	}
	return all
}

// valueOf returns the value of the first directive of a name, or "".
func valueOf(content []byte, name string) string {
	for _, d := range directives(content) {
		if d.name == name {
			return d.value
		}
	}
	return ""
}
