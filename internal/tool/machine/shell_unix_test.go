//go:build unix

package machine

import (
	"context"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/term"
)

func TestACommandMayLeaveAChildBehind(t *testing.T) {
	t.Parallel()
	path := newFile(t, "de", "a", "b")
	_, err := fill(t, path, Command("tr a-z A-Z; sleep 3 &"))
	require.NoError(t, err)
	assert.Equal(t, []string{"A", "B"}, textsAt(t, path))
}

func TestAnInterruptEndsAllOfACommand(t *testing.T) {
	t.Parallel()
	if term.IsTerminal(int(os.Stdin.Fd())) {
		t.Skip("at a terminal, Ctrl-C does that")
	}
	// The engine ignores SIGTERM, and holds a pipe open for as long as it lives.
	pipe := filepath.Join(t.TempDir(), "pipe")
	require.NoError(t, exec.Command("mkfifo", pipe).Run())
	ctx, interrupt := context.WithCancel(t.Context())
	ended := make(chan struct{})
	go func() {
		defer close(ended)
		held, err := os.Open(pipe)
		interrupt()
		if assert.NoError(t, err) {
			_, _ = io.Copy(io.Discard, held)
			held.Close()
		}
	}()
	l := languageAt(t, newFile(t, "de", "a"))
	_, err := Fill(ctx, l, l.Files[0], Options{Engine: Command("(trap '' TERM; sleep 60 >'" + pipe + "') | cat")})
	assert.Error(t, err)
	select {
	case <-ended:
	case <-time.After(30 * time.Second):
		t.Fatal("the engine runs on")
	}
}
