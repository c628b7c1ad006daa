package cmdline

import (
	"io"
	"os"

	"github.com/errlingo/errlingo/internal/helptext/screen"
)

// interceptHelp wraps the help and usage functions of c, unless it inherits them.
func (r *cobraRun[C, S, F]) interceptHelp(c C, isRoot bool, undo *undos) {
	if own := valueOf[func(C, []string)](c, "helpFunc"); own != nil || isRoot {
		inner := c.HelpFunc()
		c.SetHelpFunc(func(shown C, args []string) {
			r.writers.run()
			r.showHelp(shown, shown.OutOrStdout(), own != nil, func() { inner(shown, args) })
		})
		undo.add(func() { c.SetHelpFunc(own) })
	}
	if own := valueOf[func(C) error](c, "usageFunc"); own != nil || isRoot {
		inner := c.UsageFunc()
		c.SetUsageFunc(func(shown C) (err error) {
			r.showHelp(shown, shown.OutOrStderr(), own != nil, func() { err = inner(shown) })
			return err
		})
		undo.add(func() { c.SetUsageFunc(own) })
	}
}

// showHelp calls print, which writes the help of c to out.
func (r *cobraRun[C, S, F]) showHelp(c C, out io.Writer, isOwnFunction bool, print func()) {
	r.show(r.descriptions, func(s *screen.Screen) {
		// A function of the program's may ask for a terminal, or write to both
		// streams, which SetOut would make one. Its call of UsageString comes here again.
		if _, isFile := out.(*os.File); s != nil && !(isOwnFunction && isFile) {
			page := &page{out: out, screen: s}
			defer c.SetOut(valueOf[io.Writer](c, "outWriter"))
			defer func() { _ = page.flush() }() // cobra's own function does not report a failed write either
			c.SetOut(page)
		}
		print()
	})
}

func (r *cobraRun[C, S, F]) descriptions(s *screen.Screen) (texts []*string) {
	for _, c := range r.commands() {
		s.Keep(valueOf[string](c, "Example"))
		texts = append(texts, fieldsOf[string](c, "Short", "Long", "Deprecated")...)
		for _, group := range reachable(c, "commandgroups")[1:] {
			texts = append(texts, fieldsOf[string](group, "Title")...)
		}
		texts = append(texts, flagDescriptions(c.Flags())...)
		texts = append(texts, flagDescriptions(c.PersistentFlags())...)
	}
	return texts
}
