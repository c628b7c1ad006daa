package main

import (
	"context"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/errlingo/errlingo/internal/tool/console"
	"github.com/errlingo/errlingo/printer"
)

// runInEnglish runs the tool within the test's process.
func runInEnglish(ctx context.Context, args ...string) (code int, output string) {
	var out strings.Builder
	w := &console.Writer{Out: &out}
	code = (&tool{printer.New(printer.Language()), w, w}).run(ctx, args)
	return code, out.String()
}

func TestCheckSaysThatItHasNoGoCommand(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	code, output := runInEnglish(t.Context(), "check")
	assert.Zero(t, code, output)
	assert.Contains(t, output, "no go command in PATH; install Go, or give -no-source")
	_, output = runInEnglish(t.Context(), "check", "-no-source")
	assert.NotContains(t, output, "no go command")
}
