package main

import (
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing/fstest"
	"time"
)

const cobraProgram = "../../../examples/todo"

// A cost is the time of a command, and the peak memory of its largest process.
type cost struct {
	time time.Duration
	mib  float64
}

func (c cost) timeFigure(name string) figure {
	return figure{name, c.time.Seconds(), formatTime(c.time)}
}
func (c cost) memoryFigure(name string) figure {
	return figure{name, c.mib, fmt.Sprintf("%.0f MiB", c.mib)}
}
func (c cost) bothFigure(name string) figure {
	return figure{name, c.time.Seconds(), c.timeFigure("").text + ", " + c.memoryFigure("").text}
}

func extractionRows() []row {
	ours := func(dir string, runs int, coldCache bool, args ...string) cost {
		return costOf("github.com/errlingo/errlingo/cmd/gotext-extract", dir, runs, coldCache, args...)
	}
	warm := sync.OnceValue(func() cost { return ours(cobraProgram, 7, false, ".") })
	peer := sync.OnceValue(func() cost {
		dir := copyForGotext(cobraProgram)
		defer os.RemoveAll(dir)
		return costOf("golang.org/x/text/cmd/gotext", dir, 3, false, "extract", ".")
	})
	return []row{
		{"extracting a cobra program: time", 0.1, func() []figure { return []figure{warm().timeFigure(""), peer().timeFigure("x/text's gotext")} }},
		{"extracting a cobra program: memory", 0.25, func() []figure { return []figure{warm().memoryFigure(""), peer().memoryFigure("x/text's gotext")} }},
		{"extracting it with a cold build cache", 0, func() []figure { return []figure{ours(cobraProgram, 1, true, ".").bothFigure("")} }},
		{"extracting it with -deps all", 0, func() []figure { return []figure{ours(cobraProgram, 3, false, "-deps", "all", ".").bothFigure("")} }},
		{"extracting it with -deps auto", 0, func() []figure { return []figure{ours(cobraProgram, 3, false, "-deps", "auto", ".").bothFigure("")} }},
		{"extracting Go's cmd/go/...", 0, func() []figure { return []figure{ours(goCommands(), 3, false, "./go/...").bothFigure("")} }},
		{"extracting cmd/go/... with -deps auto", 0, func() []figure {
			with := func(deps string) cost { return ours(goCommands(), 3, false, "-deps", deps, "./go/...") }
			return []figure{with("auto").bothFigure(""), with("all").bothFigure("-deps all")}
		}},
		{"extracting 1,000 packages of 20 messages", 0, func() []figure {
			generated := func(packages int) cost {
				dir := generateModule(packages)
				defer os.RemoveAll(dir)
				return ours(dir, 3, false, "-lang", "de", "./...")
			}
			return []figure{generated(1000).bothFigure(""), generated(100).bothFigure("100 packages")}
		}},
	}
}

// copyForGotext copies a module and makes it import x/text's message, without which gotext refuses it.
func copyForGotext(module string) (dir string) {
	dir = check(os.MkdirTemp("", "bench"))
	must(os.CopyFS(dir, os.DirFS(module)))
	must(os.WriteFile(filepath.Join(dir, "message.go"), []byte("package main\n\nimport _ \"golang.org/x/text/message\"\n"), 0o666))
	root := check(filepath.Abs("../../.."))
	must(exec.Command("go", "-C", dir, "mod", "edit", "-replace", "github.com/errlingo/errlingo="+root).Run())
	return dir
}

// goCommands returns the folder of Go's own commands, the largest programs that every machine has.
func goCommands() string {
	root := strings.TrimSpace(string(check(exec.Command("go", "env", "GOROOT").Output())))
	return filepath.Join(root, "src", "cmd")
}

func generateModule(packages int) (dir string) {
	const perPackage = 20
	all := messages(packages * perPackage)
	files := fstest.MapFS{"go.mod": {Data: []byte("module generated\n\ngo 1.26\n")}}
	for p := range packages {
		source := []byte("package p\n\nimport \"fmt\"\n")
		for _, m := range all[p*perPackage:][:perPackage] {
			source = fmt.Appendf(source, "\nfunc _(a any) error { return fmt.Errorf(%q%s) }\n", m[0], strings.Repeat(", a", strings.Count(m[0], "%")))
		}
		files[fmt.Sprintf("p%d/p.go", p)] = &fstest.MapFile{Data: source}
	}
	dir = check(os.MkdirTemp("", "bench"))
	must(os.CopyFS(dir, files))
	return dir
}

// costOf builds an extractor and gives the median of its runs in dir.
func costOf(tool, dir string, runs int, coldCache bool, args ...string) cost {
	scratch := check(os.MkdirTemp("", "bench"))
	defer os.RemoveAll(scratch)
	binary := build(scratch, tool)
	var costs []cost
	for range runs {
		out := filepath.Join(scratch, "locales")
		must(os.RemoveAll(out))
		cmd := exec.Command(binary, append([]string{"-dir", out}, args...)...)
		if args[0] == "extract" {
			cmd = exec.Command(binary, "-dir", out, "extract", "-lang", "de", args[1])
		}
		if cmd.Dir = dir; coldCache {
			cmd.Env = append(cmd.Environ(), "GOCACHE="+filepath.Join(scratch, "cache"))
		}
		start := time.Now()
		if out, err := cmd.CombinedOutput(); err != nil {
			log.Fatalf("%s: %v\n%s", tool, err, out)
		}
		costs = append(costs, cost{time.Since(start), peakMiB(cmd.ProcessState)})
	}
	slices.SortFunc(costs, func(a, b cost) int { return int(a.time - b.time) })
	return costs[len(costs)/2]
}

// peakMiB returns 0 on a system that does not tell.
func peakMiB(state *os.ProcessState) float64 {
	peak := reflect.ValueOf(state.SysUsage()).Elem().FieldByName("Maxrss")
	if !peak.IsValid() {
		return 0
	}
	if runtime.GOOS == "darwin" {
		return float64(peak.Int()) / (1 << 20)
	}
	return float64(peak.Int()) / (1 << 10)
}
