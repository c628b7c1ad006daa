//go:build !unix && !windows

package machine

import (
	"context"
	"os/exec"
)

func shell(ctx context.Context, line string) (cmd *exec.Cmd, killAll func()) {
	return exec.CommandContext(ctx, "/bin/sh", "-c", line), func() {}
}
