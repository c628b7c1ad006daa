package load

import (
	"go/ast"
	"go/build"
	"go/build/constraint"
	"go/parser"
	"go/token"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/tools/go/packages"
)

// A platform is a system that Go builds for.
type platform struct {
	os, arch string
	cgo      bool
}

// primary is the platform that the go command is asked about, whatever the host.
const primary = 0

// commonPlatforms is how many of the first platforms nearly all users are on.
const commonPlatforms = 3

// platforms holds every system, the most common first. A file is checked on
// the first one that builds it.
var platforms = func() (all []platform) {
	const ports = `linux/amd64 windows/amd64 darwin/arm64 darwin/amd64 linux/arm64 windows/arm64 linux/386 linux/arm
		windows/386 freebsd/amd64 openbsd/amd64 netbsd/amd64 dragonfly/amd64 solaris/amd64 illumos/amd64 aix/ppc64
		plan9/amd64 js/wasm wasip1/wasm android/arm64 ios/arm64 zos/s390x hurd/386 nacl/amd64p32
		linux/loong64 linux/mips linux/mips64 linux/mips64le linux/mipsle linux/ppc linux/ppc64 linux/ppc64le
		linux/riscv64 linux/s390x linux/sparc64 android/386 android/amd64 android/arm ios/amd64 windows/arm
		freebsd/386 freebsd/arm freebsd/arm64 freebsd/riscv64 netbsd/386 netbsd/arm netbsd/arm64 plan9/386 plan9/arm
		openbsd/386 openbsd/arm openbsd/arm64 openbsd/mips64 openbsd/ppc64 openbsd/riscv64`
	for _, cgo := range []bool{true, false} {
		for port := range strings.FieldsSeq(ports) {
			os, arch, _ := strings.Cut(port, "/")
			all = append(all, platform{os, arch, cgo})
		}
	}
	return all
}()

// has reports whether a build tag is set on pl.
func (pl platform) has(tag string) bool {
	switch tag {
	case pl.os, pl.arch, "gc":
		return true
	case "cgo":
		return pl.cgo
	case "unix":
		return !slices.Contains([]string{"windows", "plan9", "js", "wasip1", "zos", "nacl"}, pl.os)
	case "linux":
		return pl.os == "android"
	case "darwin":
		return pl.os == "ios"
	case "solaris":
		return pl.os == "illumos"
	}
	return slices.Contains(build.Default.ReleaseTags, tag) ||
		strings.HasPrefix(tag, "goexperiment.") && slices.Contains(build.Default.ToolTags, tag)
}

// A header is what the top of a file says.
type header struct {
	name     string
	imports  []string
	buildsOn []bool // by platform
}

func isSource(name string) bool {
	return strings.HasSuffix(name, ".go") && !strings.HasSuffix(name, "_test.go")
}

// readHeaders returns the files of a package that some platform builds, by name.
func (p *Program) readHeaders(listed *packages.Package) []*header {
	var headers []*header
	for _, name := range slices.Sorted(slices.Values(slices.Concat(listed.GoFiles, listed.IgnoredFiles))) {
		if !isSource(name) {
			continue
		}
		h := p.readHeader(name)
		h.buildsOn[primary] = slices.Contains(listed.GoFiles, name)
		if slices.Contains(h.buildsOn, true) {
			headers = append(headers, h)
		}
	}
	return headers
}

func (p *Program) readHeader(name string) *header {
	h := &header{name: name, buildsOn: make([]bool, len(platforms))}
	needs := nameConstraints(name)
	// A fault is reported when the whole file is parsed.
	if file, _ := parser.ParseFile(token.NewFileSet(), name, nil, parser.ImportsOnly|parser.ParseComments); file != nil {
		needs = append(needs, lineConstraints(file)...)
		for _, spec := range file.Imports {
			h.imports = append(h.imports, ImportPath(spec))
		}
	}
	if slices.Contains(h.imports, "C") {
		needs = append(needs, &constraint.TagExpr{Tag: "cgo"})
	}
	for i, pl := range platforms {
		has := func(tag string) bool { return pl.has(tag) || slices.Contains(p.tags, tag) }
		h.buildsOn[i] = !slices.ContainsFunc(needs, func(e constraint.Expr) bool { return !e.Eval(has) })
	}
	return h
}

// ImportPath returns the path that spec imports.
func ImportPath(spec *ast.ImportSpec) string {
	path, _ := strconv.Unquote(spec.Path.Value)
	return path
}

// nameConstraints returns what a name such as x_windows_arm64.go asks for.
func nameConstraints(name string) (needs []constraint.Expr) {
	stem, _, _ := strings.Cut(filepath.Base(name), ".")
	words := strings.Split(stem, "_")[1:]
	take := func(field func(platform) string) {
		last := len(words) - 1
		if last >= 0 && slices.ContainsFunc(platforms, func(pl platform) bool { return field(pl) == words[last] }) {
			needs, words = append(needs, &constraint.TagExpr{Tag: words[last]}), words[:last]
		}
	}
	take(func(pl platform) string { return pl.arch })
	take(func(pl platform) string { return pl.os })
	return needs
}

// lineConstraints returns a file's //go:build line, or else its +build lines.
func lineConstraints(file *ast.File) (needs []constraint.Expr) {
	for _, group := range file.Comments {
		if file.Package.IsValid() && group.Pos() > file.Package {
			break
		}
		for _, comment := range group.List {
			expr, err := constraint.Parse(comment.Text)
			if err != nil {
				continue
			}
			if constraint.IsGoBuild(comment.Text) {
				return []constraint.Expr{expr}
			}
			needs = append(needs, expr)
		}
	}
	return needs
}

// filesOn returns the names of the files that pkg has on a platform.
func (pkg *Package) filesOn(platform int) (names []string) {
	if platform == primary {
		return pkg.listed.GoFiles
	}
	for _, h := range pkg.headers() {
		if h.buildsOn[platform] {
			names = append(names, h.name)
		}
	}
	return names
}

// firstPlatform returns a platform on which pkg has files, if there is one.
func (pkg *Package) firstPlatform() int {
	if headers := pkg.headers(); len(headers) > 0 {
		return slices.Index(headers[0].buildsOn, true)
	}
	return primary
}

// FileNames returns the absolute names of the files that pkg has on any system.
func (pkg *Package) FileNames() (names []string) {
	for _, h := range pkg.headers() {
		names = append(names, h.name)
	}
	return names
}

// Builds reports whether some system builds a file in dir.
func (p *Program) Builds(dir string) bool {
	entries, _ := os.ReadDir(dir)
	return slices.ContainsFunc(entries, func(entry os.DirEntry) bool {
		return isSource(entry.Name()) && slices.Contains(p.readHeader(filepath.Join(dir, entry.Name())).buildsOn, true)
	})
}
