//go:build unix

package machine

import (
	"context"
	"os"
	"os/exec"
	"syscall"

	"golang.org/x/term"
)

// shell returns the command for line, and a function that ends all that it has
// started, which killing the shell alone would not.
//
// At a terminal the command stays in our process group, where it can ask for a
// password, as ssh does. Ctrl-C then reaches all of it anyway.
func shell(ctx context.Context, line string) (cmd *exec.Cmd, killAll func()) {
	cmd = exec.CommandContext(ctx, "/bin/sh", "-c", line)
	if term.IsTerminal(int(os.Stdin.Fd())) {
		return cmd, func() {}
	}
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	cmd.Cancel = func() error { return syscall.Kill(-cmd.Process.Pid, syscall.SIGTERM) }
	return cmd, func() { _ = syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) } // they may all have ended
}
