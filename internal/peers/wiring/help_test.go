package wiring

import (
	"io"
	"slices"
	"strings"

	"github.com/rogpeppe/go-internal/testscript"
)

// shows PROGRAM ARGS... wants the program's output as it was before "wire" in
// English, and on the same streams and whole in the pseudo-locale: with no plain
// word but the arguments and those in $VALUES. That is then the script's output.
func shows(ts *testscript.TestScript, _ bool, command []string) {
	before := run(ts, "_before", "en_US.UTF-8", command)
	if after := run(ts, "_after", "en_US.UTF-8", command); after != before {
		ts.Fatalf("the English has changed from\n%+v\nto\n%+v", before, after)
	}
	pseudo := run(ts, "_after", "en_XA.UTF-8", command)
	_, _ = io.WriteString(ts.Stdout(), pseudo.stdout)
	_, _ = io.WriteString(ts.Stderr(), pseudo.stderr)
	if pseudo == before || pseudo.status != before.status || (pseudo.stdout == "") != (before.stdout == "") || (pseudo.stderr == "") != (before.stderr == "") {
		ts.Fatalf("this is no translation of\n%+v", before)
	}
	values := plainWord.FindAllString(strings.Join(command, " ")+" exe "+ts.Getenv("VALUES"), -1)
	for _, word := range plainWord.FindAllString(pseudo.stdout+" "+pseudo.stderr, -1) {
		if isASCII(word) && !slices.Contains(values, word) {
			ts.Fatalf("%q is left", word)
		}
	}
}

// keeps PROGRAM ARGS... wants the program's output as it was before "wire", in
// English and in the pseudo-locale.
func keeps(ts *testscript.TestScript, _ bool, command []string) {
	before := run(ts, "_before", "en_US.UTF-8", command)
	if before.stdout+before.stderr == "" {
		ts.Fatalf("there is no output")
	}
	for _, locale := range []string{"en_US.UTF-8", "en_XA.UTF-8"} {
		if after := run(ts, "_after", locale, command); after != before {
			ts.Fatalf("in %s, the output has changed from\n%+v\nto\n%+v", locale, before, after)
		}
	}
}
