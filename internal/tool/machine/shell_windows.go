package machine

import (
	"cmp"
	"context"
	"os"
	"os/exec"
	"strconv"
	"syscall"
)

// shell passes line as it is, since cmd.exe does not follow the rules by which
// package exec quotes arguments.
func shell(ctx context.Context, line string) (cmd *exec.Cmd, killAll func()) {
	program := cmp.Or(os.Getenv("ComSpec"), "cmd.exe")
	cmd = exec.CommandContext(ctx, program)
	cmd.SysProcAttr = &syscall.SysProcAttr{CmdLine: syscall.EscapeArg(program) + ` /d /s /c "` + line + `"`}
	cmd.Cancel = func() error {
		// Only while the shell lives can its children be found.
		_ = exec.Command("taskkill", "/t", "/f", "/pid", strconv.Itoa(cmd.Process.Pid)).Run()
		return cmd.Process.Kill()
	}
	return cmd, func() {}
}
