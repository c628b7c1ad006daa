package termtext_test

import (
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/errlingo/errlingo/internal/termtext"
)

func TestOnlyAWillingTerminalTakesColor(t *testing.T) {
	terminal, err := os.OpenFile("/dev/ptmx", os.O_RDWR, 0)
	if err != nil {
		t.Skip("no pseudo-terminal:", err)
	}
	defer terminal.Close()
	null, err := os.OpenFile(os.DevNull, os.O_WRONLY, 0)
	require.NoError(t, err)
	defer null.Close()

	t.Setenv("NO_COLOR", "")
	t.Setenv("TERM", "xterm")
	assert.True(t, termtext.TakesColor(terminal))
	assert.False(t, termtext.TakesColor(null))
	assert.False(t, termtext.TakesColor(new(strings.Builder)))
	t.Setenv("TERM", "dumb")
	assert.False(t, termtext.TakesColor(terminal))
	t.Setenv("TERM", "xterm")
	t.Setenv("NO_COLOR", "1")
	assert.False(t, termtext.TakesColor(terminal))
}
