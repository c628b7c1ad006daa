package console

import (
	"fmt"
	"strings"
	"testing"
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
		left := c.work
		isOver := make(chan struct{})
		after := func(wait time.Duration) <-chan time.Time {
			timer := make(chan time.Time, 1)
			if left -= wait; left >= 0 {
				timer <- time.Time{}
			} else {
				close(isOver)
			}
			return timer
		}
		var out strings.Builder
		stop := (&Writer{Out: &out, IsTerminal: c.isTerminal}).progress(func() string { return "busy" }, after)
		if c.isTerminal {
			<-isOver
		}
		stop()
		assert.Equal(t, c.want, out.String())
	}
}
