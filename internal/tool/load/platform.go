package load

import (
	"bytes"
	"go/ast"
	"go/build"
	"go/parser"
	"go/token"
	"io"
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
// the first one that builds it. go/build exports no such list, and that of
// "go tool dist list" lacks this order and the ports of other compilers.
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

// experiments are the tool tags that do not describe the host's processor, as amd64.v1 does.
var experiments = slices.DeleteFunc(slices.Clone(build.Default.ToolTags), func(tag string) bool {
	return !strings.HasPrefix(tag, "goexperiment.")
})

// builds reports whether pl builds a file, given its text above the package clause.
func (pl platform) builds(name string, top []byte, tags []string) bool {
	context := build.Context{
		GOOS: pl.os, GOARCH: pl.arch, CgoEnabled: pl.cgo, Compiler: "gc",
		BuildTags: tags, ToolTags: experiments, ReleaseTags: build.Default.ReleaseTags,
		OpenFile: func(string) (io.ReadCloser, error) { return io.NopCloser(bytes.NewReader(top)), nil },
	}
	matches, err := context.MatchFile("", filepath.Base(name))
	return matches || err != nil // a fault is reported when the whole file is parsed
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
	// A fault is reported when the whole file is parsed.
	source, _ := os.ReadFile(name)
	file, _ := parser.ParseFile(token.NewFileSet(), name, source, parser.ImportsOnly)
	for _, spec := range file.Imports {
		h.imports = append(h.imports, ImportPath(spec))
	}
	top := source
	if file.Package.IsValid() {
		top = slices.Concat(source[:file.Package-file.FileStart], []byte("package p\n"))
	}
	// Most files name no system, and need not be tried on a hundred.
	isPortable := !bytes.Contains(top, []byte("build")) && platform{}.builds(name, top, nil)
	needsCgo := slices.Contains(h.imports, "C")
	for i, pl := range platforms {
		h.buildsOn[i] = (pl.cgo || !needsCgo) && (isPortable || pl.builds(name, top, p.tags))
	}
	return h
}

// ImportPath returns the path that spec imports.
func ImportPath(spec *ast.ImportSpec) string {
	path, _ := strconv.Unquote(spec.Path.Value)
	return path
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
