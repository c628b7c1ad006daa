package machine

import (
	"cmp"
	"context"
	"os"
	"os/exec"
	"syscall"
)

// shell passes line as it is, since cmd.exe does not follow the rules by which
// package exec quotes arguments.
func shell(ctx context.Context, line string) *exec.Cmd {
	program := cmp.Or(os.Getenv("ComSpec"), "cmd.exe")
	cmd := exec.CommandContext(ctx, program)
	cmd.SysProcAttr = &syscall.SysProcAttr{CmdLine: syscall.EscapeArg(program) + ` /d /s /c "` + line + `"`}
	return cmd
}
