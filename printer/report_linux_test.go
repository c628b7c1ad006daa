package printer_test

import (
	"bufio"
	"io"
	"os"
	"strconv"
	"syscall"
	"testing"
	"unsafe"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/errlingo/errlingo/printer"
)

// openTerminal returns a pseudo-terminal, and what is written to it.
func openTerminal(t *testing.T) (terminal *os.File, screen io.Reader) {
	master, err := os.OpenFile("/dev/ptmx", os.O_RDWR, 0)
	if err != nil {
		t.Skip("no pseudo-terminal:", err)
	}
	t.Cleanup(func() { master.Close() })
	var locked, number uint32
	_, _, errno := syscall.Syscall(syscall.SYS_IOCTL, master.Fd(), syscall.TIOCSPTLCK, uintptr(unsafe.Pointer(&locked)))
	require.Zero(t, errno)
	_, _, errno = syscall.Syscall(syscall.SYS_IOCTL, master.Fd(), syscall.TIOCGPTN, uintptr(unsafe.Pointer(&number)))
	require.Zero(t, errno)
	terminal, err = os.OpenFile("/dev/pts/"+strconv.Itoa(int(number)), os.O_WRONLY|syscall.O_NOCTTY, 0)
	require.NoError(t, err)
	t.Cleanup(func() { terminal.Close() })
	return terminal, master
}

func TestReportHasColourThroughAWriter(t *testing.T) {
	t.Setenv("NO_COLOR", "")
	t.Setenv("TERM", "xterm")
	terminal, screen := openTerminal(t)
	p := printer.New(speaking("de"))
	require.NoError(t, p.Report(p.Writer(terminal), os.ErrPermission))
	line, err := bufio.NewReader(screen).ReadString('\n')
	require.NoError(t, err)
	assert.Equal(t, "\x1b[1;31mFehler\x1b[0m: \x1b[1mZugriff verweigert\x1b[0m\r\n", line)
}
