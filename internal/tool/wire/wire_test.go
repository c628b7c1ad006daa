package wire

import (
	"flag"
	"go/format"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/tools/txtar"

	"github.com/errlingo/errlingo/internal/testkit/moduletest"
	"github.com/errlingo/errlingo/internal/tool/atomicfile"
)

var update = flag.Bool("update", false, "write the actual results into the archives")

// In each archive, a file x.go becomes x.go.want, or stays as it is if there is
// none. The file notes.want lists what is left to do by hand.
func TestEdits(t *testing.T) {
	paths, err := filepath.Glob("testdata/*.txtar")
	require.NoError(t, err)
	require.NotEmpty(t, paths)
	for _, path := range paths {
		path, err := filepath.Abs(path)
		require.NoError(t, err)
		t.Run(filepath.Base(path), func(t *testing.T) {
			want, err := txtar.ParseFile(path)
			require.NoError(t, err)
			got := &txtar.Archive{Comment: want.Comment}
			for _, f := range want.Files {
				if !strings.HasSuffix(f.Name, ".want") {
					got.Files = append(got.Files, f)
				}
			}
			t.Chdir(moduletest.New(t, string(txtar.Format(got))))
			got.Files = append(got.Files, results(t, wireUp(t))...)
			if *update {
				require.NoError(t, os.WriteFile(path, txtar.Format(got), 0o666))
			} else {
				assert.Equal(t, string(txtar.Format(want)), string(txtar.Format(got)))
			}
		})
	}
}

// wireUp wires the program in the working directory. It must then pass vet, and
// a second run find nothing to change.
func wireUp(t *testing.T) *Plan {
	plan, err := Prepare(t.Context(), Options{})
	require.NoError(t, err)
	require.NoError(t, atomicfile.Apply(plan.Changes))
	moduletest.Write(t, filepath.Join(plan.Dir, "de.po"), "")
	moduletest.Go(t, ".", "vet", ".")
	again, err := Prepare(t.Context(), Options{})
	require.NoError(t, err)
	for _, c := range again.Changes {
		t.Errorf("a second run changes %s to:\n%s", c.Path, c.New)
	}
	return plan
}

func results(t *testing.T, plan *Plan) (files []txtar.File) {
	for _, c := range plan.Changes {
		if filepath.Ext(c.Path) == ".go" && c.Old != nil {
			formatted, err := format.Source(c.New)
			require.NoError(t, err)
			assert.Equal(t, string(formatted), string(c.New))
			files = append(files, txtar.File{Name: filepath.ToSlash(c.Path) + ".want", Data: c.New})
		}
	}
	notes := txtar.File{Name: "notes.want"}
	for _, note := range plan.Notes {
		notes.Data = append(notes.Data, filepath.ToSlash(note.Error())+"\n"...)
	}
	return append(files, notes)
}

func TestKeepsLineEndsAndLayout(t *testing.T) {
	t.Chdir(moduletest.New(t, ""))
	crlf := strings.NewReplacer("\n", "\r\n").Replace
	moduletest.Write(t, "main.go", crlf("package main\nimport \"flag\"\nfunc main() {\n  flag.Parse( )\n}\n"))
	want := "package main\nimport (\n\t\"flag\"\n\n\t\"example.com/app/locales\"\n\t\"github.com/errlingo/errlingo/cmdline\"\n)\n" +
		"func main() {\n  cmdline.Flags(locales.Printer, flag.CommandLine, &flag.Usage)\n  flag.Parse( )\n}\n"
	assert.Equal(t, crlf(want), string(wireUp(t).Changes[1].New))
}
