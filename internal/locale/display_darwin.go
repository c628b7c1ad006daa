package locale

import (
	"context"
	"os/exec"
	"time"
)

// displayLanguages returns the languages chosen in System Settings. Asking
// Core Foundation directly would need cgo.
func displayLanguages() []string {
	ctx, cancel := context.WithTimeout(context.Background(), 2*time.Second)
	defer cancel()
	out, err := exec.CommandContext(ctx, "/usr/bin/defaults", "read", "-g", "AppleLanguages").Output()
	if err != nil {
		return nil
	}
	return splitNames(string(out))
}
