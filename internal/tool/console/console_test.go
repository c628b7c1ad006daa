package console

import (
	"fmt"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
)

func TestEscapesOnlyOnATerminal(t *testing.T) {
	const text = "a\x1b[2J\r\nä\tb\n"
	for isTerminal, want := range map[bool]string{false: text, true: `a\x1b[2J\r` + "\nä\tb\n"} {
		var out strings.Builder
		fmt.Fprint(&Writer{Out: &out, IsTerminal: isTerminal}, text)
		assert.Equal(t, want, out.String())
	}
}

func TestProgress(t *testing.T) {
	for _, c := range []struct {
		isTerminal bool
		work       time.Duration
		want       string
	}{
		{true, slow / 2, ""},
		{true, slow + refresh/2, "\rbusy\r    \r"},
		{false, 10 * slow, ""},
	} {
		synctest.Test(t, func(t *testing.T) {
			var out strings.Builder
			stop := (&Writer{Out: &out, IsTerminal: c.isTerminal}).Progress(func() string { return "busy" })
			time.Sleep(c.work)
			stop()
			assert.Equal(t, c.want, out.String())
		})
	}
}
