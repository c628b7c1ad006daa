package wire

import (
	"flag"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/tools/go/packages"
)

var allPorts = flag.Bool("all-ports", false, "check each port of go tool dist list, and not only the odd ones")

// A program must build for the same systems after init as before. Checking
// types finds what vet would, without compiling the standard library for each.
func TestEveryPort(t *testing.T) {
	ports := []string{"plan9/386", "wasip1/wasm"}
	if *allPorts {
		list, err := runGo(t.Context(), ".", nil, "tool", "dist", "list")
		require.NoError(t, err)
		ports = strings.Fields(list)
	}
	root, err := filepath.Abs("../../..")
	require.NoError(t, err)
	list, err := runGo(t.Context(), root, nil, "list", "./...")
	require.NoError(t, err)
	linkable := slices.DeleteFunc(strings.Fields(list), func(path string) bool {
		return strings.Contains(path, "/internal/") || strings.Contains(path, "/examples/") || strings.HasSuffix(path, "/gotext-extract")
	})
	require.Contains(t, linkable, printerPath)

	config := &packages.Config{Mode: packages.LoadAllSyntax &^ packages.NeedTypesInfo, Dir: root, Fset: token.NewFileSet(), ParseFile: parseOnce(root)}
	for _, port := range ports {
		system, arch, _ := strings.Cut(port, "/")
		config.Env = append(os.Environ(), "GOOS="+system, "GOARCH="+arch, "CGO_ENABLED=0")
		loaded, err := packages.Load(config, linkable...)
		require.NoError(t, err, port)
		for pkg := range packages.Postorder(loaded) {
			if strings.HasPrefix(pkg.ID, errlingoPath) {
				assert.Empty(t, pkg.Errors, port)
			}
		}
	}
}

// parseOnce returns a parser that shares each file among the ports, and drops
// the bodies of the functions outside root.
func parseOnce(root string) func(*token.FileSet, string, []byte) (*ast.File, error) {
	var parsed sync.Map
	return func(fset *token.FileSet, name string, source []byte) (*ast.File, error) {
		if file, ok := parsed.Load(name); ok {
			return file.(*ast.File), nil
		}
		file, err := parser.ParseFile(fset, name, source, parser.SkipObjectResolution)
		if err != nil {
			return nil, err
		}
		isOurs := isWithin(name, root)
		for _, decl := range file.Decls {
			if function, ok := decl.(*ast.FuncDecl); ok && !isOurs {
				function.Body = nil
			}
		}
		parsed.Store(name, file)
		return file, nil
	}
}
