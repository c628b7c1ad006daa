//go:build linux || darwin

package atomicfile

import (
	"bufio"
	"bytes"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestApply(t *testing.T) {
	enter(t)
	before, _ := os.Stat("b")
	require.NoError(t, Apply([]Change{replace("a", "new"), replace("b", "old"), {Path: "sub/c", New: []byte("c")}}))
	assert.Equal(t, map[string]string{"a": "new", "b": "old", "sub/c": "c"}, contents(t))
	a, _ := os.Stat("a")
	assert.Equal(t, fs.FileMode(0o640), a.Mode())
	after, _ := os.Stat("b")
	assert.True(t, os.SameFile(before, after), "an unchanged file is not rewritten")
}

func TestSymbolicLinks(t *testing.T) {
	enter(t)
	require.NoError(t, os.Symlink("a", "link"))
	require.NoError(t, os.Symlink("c", "dangling"))
	require.NoError(t, Apply([]Change{replace("link", "new"), replace("a", "new"), {Path: "dangling", New: []byte("c")}}))
	assert.Equal(t, map[string]string{"a": "new", "link": "new", "b": "old", "c": "c", "dangling": "c"}, contents(t))

	require.NoError(t, os.Symlink("loop", "loop"))
	assert.Error(t, Apply([]Change{{Path: "loop"}}))
}

// TestMain lets a test run Apply in a process of its own, which it can limit or kill.
func TestMain(m *testing.M) {
	big := bytes.Repeat([]byte("x"), 1<<20)
	switch os.Getenv("ATOMICFILE_CHILD") {
	case "":
		os.Exit(m.Run())
	case "full":
		_ = syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: 1000, Max: 1000})
	case "unprivileged":
		_ = syscall.Setuid(65534) // root may write anywhere
	case "endless":
		for i := 0; ; i++ {
			old, _ := os.ReadFile("a")
			_ = Apply([]Change{{"a", old, bytes.Repeat([]byte{'x' + byte(i%2)}, len(big))}})
			fmt.Println()
		}
	}
	fmt.Print(Apply([]Change{replace("a", "new"), replace("b", string(big))}))
}

func child(t *testing.T, kind string) *exec.Cmd {
	self, err := os.Executable()
	require.NoError(t, err)
	cmd := exec.Command(self)
	cmd.Env = append(os.Environ(), "ATOMICFILE_CHILD="+kind)
	return cmd
}

func TestFullDisk(t *testing.T) {
	enter(t)
	out, _ := child(t, "full").Output()
	assert.Equal(t, "cannot write b: file too large", string(out))
	assert.Equal(t, map[string]string{"a": "old", "b": "old"}, contents(t))
}

func TestReadOnlyFolder(t *testing.T) {
	enter(t)
	require.NoError(t, os.Chmod(".", 0o555))
	defer os.Chmod(".", 0o755)
	out, _ := child(t, "unprivileged").Output()
	assert.Equal(t, "cannot write a: permission denied", string(out))
	assert.Equal(t, map[string]string{"a": "old", "b": "old"}, contents(t))
}

func TestKill(t *testing.T) {
	enter(t)
	for round := range 10 {
		cmd := child(t, "endless")
		out, _ := cmd.StdoutPipe()
		require.NoError(t, cmd.Start())
		lines := bufio.NewScanner(out)
		for range round + 1 {
			require.True(t, lines.Scan())
		}
		data, _ := os.ReadFile("a") // while it is being replaced
		assert.Equal(t, 1<<20, bytes.Count(data, data[:1]))
		require.NoError(t, cmd.Process.Kill())
		_ = cmd.Wait()
		data, _ = os.ReadFile("a")
		assert.Equal(t, 1<<20, bytes.Count(data, data[:1]))
	}

	require.NoError(t, os.WriteFile(tempPrefix("b")+"KILLED", nil, 0o666))
	old, _ := os.ReadFile("a")
	require.NoError(t, Apply([]Change{{"a", old, []byte("new")}, replace("b", "old")}))
	assert.Equal(t, map[string]string{"a": "new", "b": "old"}, contents(t), "the next run cleans up")
}
