package wiring

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"github.com/stretchr/testify/require"
)

// A route is a way for a program to print a line. In its code, $N is a number of
// its own, $W a stream, and $TEXT a string, which $FORMAT and its arguments give too.
type route struct{ declaration, use string }

var routes = []route{
	{"", `fmt.Fprintln($W, $TEXT)`},
	{"", `fmt.Fprintf($W, $FORMAT)`},
	{"", `$W.Write([]byte($TEXT + "\n"))`},
	{"", `log.New($W, "", 0).Printf($FORMAT)`},
	{`func say$N(w io.Writer, s string) { fmt.Fprintln(w, s) }`, `say$N($W, $TEXT)`},
	{`func sayf$N(w io.Writer, format string, a ...any) { fmt.Fprintf(w, format, a...) }`, `sayf$N($W, $FORMAT)`},
	{`func all$N(w io.Writer, a ...any) { fmt.Fprintln(w, a...) }`, `all$N($W, $TEXT)`},
	{`var value$N = func(w io.Writer, s string) { io.WriteString(w, s+"\n") }`, `value$N($W, $TEXT)`},
	{"type ui$N struct{ w io.Writer }\n\nfunc (u ui$N) tellf(format string, a ...any) { fmt.Fprintf(u.w, format, a...) }", `ui$N{os.Stderr}.tellf($FORMAT)`},
	{"type out$N struct{ w io.Writer }\n\nfunc (o out$N) to(w io.Writer, s string) { fmt.Fprintln(w, s) }", `out$N{os.Stdout}.to($W, $TEXT)`},
	{
		"type raw$N struct{}\n\nfunc (raw$N) emit$N(w io.Writer, s string) { w.Write([]byte(s + \"\\n\")) }\n\nvar emitter$N interface{ emit$N(io.Writer, string) } = raw$N{}",
		`emitter$N.emit$N($W, $TEXT)`,
	},
	{
		"var logger$N = log.New(os.Stderr, \"\", 0)\n\nfunc logf$N(format string, a ...any) { logger$N.Printf(format, a...) }",
		`logf$N($FORMAT)`,
	},
}

// A payload is a line as a string, and as a format with its arguments. The data
// reads like an error, and each complaint has the mark ¡.
type payload struct{ stream, text, format string }

var payloads = []payload{
	{"os.Stdout", `data`, `"%s\n", data`},
	{"os.Stdout", `"the shelf " + data + " is full"`, `"the shelf %s is full\n", data`},
	{"os.Stderr", `string(childOutput)`, `"%s\n", childOutput`},
	{"os.Stderr", `asJSON(err)`, `"{\"error\":%q,\"elapsed\":%.2f}\n", err, 1234.5`},
	{"os.Stdout", `asJSON(err)`, `"{\"error\":%q}\n", err.Error()`},
	{"os.Stderr", `fmt.Sprintf("level=error msg=%q", err)`, `"level=error msg=%q\n", err`},
	{"os.Stderr", `"the shelf ¡" + name + " is full"`, `"the shelf ¡%s is full\n", name`},
	{"os.Stderr", `fmt.Sprintf("cannot read ¡%s: %v", name, err)`, `"cannot read ¡%s: %v\n", name, err`},
	{"os.Stderr", `"cannot write ¡: " + err.Error()`, `"cannot write ¡: %s\n", err.Error()`},
}

const generatedScript = `exec go fmt .
wire
complains app 'permission denied' EOF 7

-- main.go --
package main

import (
	"encoding/json"
	"fmt"
	"io"
	"io/fs"
	"log"
	"os"
)

var _, _ = io.Discard, log.New

func asJSON(err error) string {
	record, _ := json.Marshal(map[string]string{"error": err.Error()})
	return string(record)
}

func main() {
	data, childOutput, name, err := os.Args[1], []byte(os.Args[2]), os.Args[3], fs.ErrPermission
	_, _, _, _ = data, childOutput, name, err
`

// TestGeneratedPrograms wires programs that send results, JSON, a child's output
// and complaints down the same routes, in any mix.
func TestGeneratedPrograms(t *testing.T) {
	const programs, routesOfOne, mostUses = 2, 120, 4
	dir := t.TempDir()
	for seed := range uint64(programs) {
		random := rand.New(rand.NewPCG(seed, 0))
		var body, declarations strings.Builder
		for n := range routesOfOne {
			r := routes[random.IntN(len(routes))]
			if r.declaration != "" {
				fmt.Fprintf(&declarations, "\n%s\n", strings.ReplaceAll(r.declaration, "$N", fmt.Sprint(n)))
			}
			for range 1 + random.IntN(mostUses) {
				p := payloads[random.IntN(len(payloads))]
				if !strings.Contains(r.use, "$W") && p.stream != "os.Stderr" {
					p = payloads[len(payloads)-1]
				}
				fmt.Fprintf(&body, "\t%s\n", strings.NewReplacer("$N", fmt.Sprint(n), "$W", p.stream, "$TEXT", p.text, "$FORMAT", p.format).Replace(r.use))
			}
		}
		script := generatedScript + body.String() + "}\n" + declarations.String()
		require.NoError(t, os.WriteFile(filepath.Join(dir, fmt.Sprint("seed", seed, ".txtar")), []byte(script), 0o666))
	}
	runScripts(t, dir)
}

// complains PROGRAM ARGS... wants the program's output as it was before "wire" in
// English. In the pseudo-locale each line with ¡ must be whole, and each other the same.
func complains(ts *testscript.TestScript, _ bool, command []string) {
	before := run(ts, "_before", "en_US.UTF-8", command)
	if after := run(ts, "_after", "en_US.UTF-8", command); after != before {
		ts.Fatalf("the English has changed from\n%+v\nto\n%+v", before, after)
	}
	pseudo := run(ts, "_after", "en_XA.UTF-8", command)
	english, translated := strings.Split(before.stderr, "\n"), strings.Split(pseudo.stderr, "\n")
	if pseudo.stdout != before.stdout || len(english) != len(translated) || !strings.Contains(before.stderr, "¡") {
		ts.Fatalf("the output has changed from\n%+v\nto\n%+v", before, pseudo)
	}
	for i, line := range translated {
		hasEnglish := slices.ContainsFunc(plainWord.FindAllString(line, -1), isASCII)
		if isComplaint := strings.Contains(line, "¡"); isComplaint && hasEnglish || !isComplaint && line != english[i] {
			ts.Fatalf("in line %d, %q has become %q", i+1, english[i], line)
		}
	}
}
