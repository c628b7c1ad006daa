package catfile

import "slices"

// HelpNote is among the Notes of a text that a program shows only in its help.
// As a note it survives every file format, and msgmerge.
const HelpNote = "Help text."

// IsHelp reports whether m has the HelpNote. Such messages come after the errors.
func (m *Message) IsHelp() bool { return slices.Contains(m.Notes, HelpNote) }
