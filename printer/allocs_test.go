//go:build !race

package printer_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/printer"
)

// The race detector makes sync.Pool drop its items.
func TestPrintingAllocatesOnlyItsResult(t *testing.T) {
	p := printer.New(speaking("de", "start: %w => Start: %w", "load %q: %w => %q laden: %w", "port %d => Port %d"))
	err := errfmt.Errorf("start: %w", errfmt.Errorf("load %q: %w", "x", errfmt.Errorf("port %d", 8080)))
	var got string
	assert.Equal(t, 1.0, testing.AllocsPerRun(100, func() { got = p.Sprint(err) }))
	assert.Equal(t, `Start: "x" laden: Port 8080`, got)
	assert.Equal(t, 1.0, testing.AllocsPerRun(100, func() { got = err.Error() }))
}
