package catfile

// DropFaulty takes the translations from the live messages that have a Fault,
// and returns the faults. It is for files that are not written back.
func (f *File) DropFaulty() (problems []*Problem) {
	for _, m := range f.Messages {
		if m.Fault != nil && !m.Fuzzy && !m.Obsolete {
			m.Forms = nil
			problems = append(problems, &Problem{Path: f.Path, Line: m.Line, Err: m.Fault})
		}
	}
	return problems
}
