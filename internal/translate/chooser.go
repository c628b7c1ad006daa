package translate

import (
	"os"
	"sync/atomic"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/locale"
)

// Settings are a printer's options. They must not change after Init.
type Settings struct {
	Options
	Flags              []string // the names of the flag that gives the language
	FollowsEnvironment bool
}

// A Chooser holds the Translator for the languages that a printer has now.
// It is safe for concurrent use, and its zero value is ready.
type Chooser struct {
	Settings
	current atomic.Pointer[Translator]
}

// Init notes what the command line and the environment say at this moment.
func (c *Chooser) Init() {
	if len(c.Flags) > 0 && len(os.Args) > 0 {
		c.Asked = locale.OfFlag(os.Args[1:], c.Flags)
	}
	c.current.Store(c.newTranslator())
}

func (c *Chooser) newTranslator() *Translator {
	t := &Translator{Options: c.Options}
	if !c.LanguagesGiven {
		environment := locale.ReadEnvironment()
		t.environment = &environment
	}
	return t
}

// Set makes languages the user's, whatever else has been said.
func (c *Chooser) Set(languages []language.Tag) { c.current.Store(c.Translator().In(languages...)) }

// Translator returns the current Translator. Ask once for each text.
func (c *Chooser) Translator() *Translator {
	t := c.current.Load()
	if t != nil && !c.isStale(t) {
		return t
	}
	c.current.CompareAndSwap(t, c.newTranslator()) // a Set in between wins
	return c.current.Load()
}

func (c *Chooser) isStale(t *Translator) bool {
	return c.FollowsEnvironment && t.environment != nil && *t.environment != locale.ReadEnvironment()
}

// Current is Translator, for package chain.
func (c *Chooser) Current() chain.Translator { return c.Translator() }

// A Handle hides a Chooser in the public type that embeds it.
type Handle struct{ hidden Chooser }

func (h *Handle) heldChooser() *Chooser { return &h.hidden }

// Of returns the Chooser of a *printer.Printer.
func Of(p interface{ heldChooser() *Chooser }) *Chooser { return p.heldChooser() }
