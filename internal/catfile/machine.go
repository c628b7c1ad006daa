package catfile

import (
	"slices"
	"strings"
)

// machineMark starts a translator's comment, the one kind that msgmerge takes
// from the language's file and not from the template.
const machineMark = "Machine-translated"

// IsMachineTranslated reports whether m has the comment of MarkMachineTranslated.
func (m *Message) IsMachineTranslated() bool { return slices.ContainsFunc(m.Comments, isMachineMark) }

// MarkMachineTranslated notes in m that an engine made its translation.
func (m *Message) MarkMachineTranslated(engine string) {
	others := slices.DeleteFunc(slices.Clone(m.Comments), isMachineMark)
	m.Comments = append(others, machineMark+" by "+engine+". Delete this line once you have checked the text.")
}

func isMachineMark(comment string) bool { return strings.HasPrefix(comment, machineMark) }
