package check

import (
	"slices"
	"strings"
	"unicode"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/validate"
	"github.com/errlingo/errlingo/internal/tool/localedir"
)

// This file finds the faults of a whole file or folder. Each gets one message,
// since a message for every entry would bury the cause.

// isKey reports whether an ID may be a name, such as "err.open", and not English.
func isKey(id string) bool {
	return !strings.ContainsFunc(id, unicode.IsSpace) && !strings.Contains(id, "%")
}

// isKeyed reports whether over three quarters of a file's first IDs are keys.
func isKeyed(file *catfile.File) bool {
	sample := file.Messages[:min(len(file.Messages), 200)]
	keys := 0
	for _, m := range sample {
		if isKey(m.ID) {
			keys++
		}
	}
	return 4*keys > 3*len(sample)
}

// faultsOfKeys returns the faults of a keyed file that come of taking a key for
// the English. With fewer than three, they may be ordinary ones.
func faultsOfKeys(f *localedir.File) (faulty []*catfile.Message) {
	if f.IsTemplate || !isKeyed(f.Content()) {
		return nil
	}
	for _, m := range f.Content().Messages {
		if m.IsLive() && isKey(m.ID) && faults(f.Content(), m) != nil {
			faulty = append(faulty, m)
		}
	}
	if len(faulty) < 3 {
		return nil
	}
	return faulty
}

// keyed returns the one fault of a folder whose IDs are keys, and the messages
// that it accounts for.
func keyed(d *localedir.Folder) (findings []Finding, explained map[*catfile.Message]bool) {
	explained = map[*catfile.Message]bool{}
	for _, f := range d.Files {
		faulty := faultsOfKeys(f)
		if faulty != nil && findings == nil {
			findings = about(f, faulty[0], []error{errfmt.Errorf(
				"the messages of this catalog are found by keys such as %.60q, and errlingo finds them by their English; put each English format in the place of its key",
				faulty[0].ID)})
		}
		for _, m := range faulty {
			explained[m] = true
		}
	}
	return findings, explained
}

// withoutRepeats leaves one of the problems that have the same text, where there
// are so many that a program must have made them, as by replacing every quote.
func withoutRepeats(problems []*catfile.Problem) (kept []*catfile.Problem) {
	const many = 5
	repeats := map[string]int{}
	for _, p := range problems {
		repeats[p.Err.Error()]++
	}
	for _, p := range problems {
		switch n := repeats[p.Err.Error()]; {
		case n >= many:
			kept = append(kept, &catfile.Problem{Path: p.Path, Line: p.Line, Err: errfmt.Errorf("%w (%d times in this file)", p.Err, n)})
			repeats[p.Err.Error()] = 0
		case n > 0:
			kept = append(kept, p)
		}
	}
	return kept
}

// duplicates returns those of f, or one problem if f has all its messages twice.
func duplicates(f *localedir.File) []*catfile.Problem {
	problems := f.Duplicates()
	if len(problems) < 3 || 2*len(problems) < len(f.Content().Messages) {
		return problems
	}
	return []*catfile.Problem{{Path: f.Path, Line: problems[0].Line, Err: errfmt.Errorf(
		"from here on, the file repeats %d of its messages; remove the second copy, or join the two with msguniq", len(problems))}}
}

// padding returns the messages of a file that hold English for want of a translation.
func padding(file *catfile.File) []*catfile.Message {
	if !validate.IsPadded(file.Language, file.Messages) {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(file.Messages), func(m *catfile.Message) bool { return !validate.IsCopy(m) })
}

func warnOfPadding(f *localedir.File) []Finding {
	copies := padding(f.Content())
	if copies == nil {
		return nil
	}
	return about(f, copies[0], []error{errfmt.Pluralf(
		"%d translation is a copy of the English, and counts as untranslated; export the file without its untranslated texts",
		"%d translations are copies of the English, and count as untranslated; export the file without its untranslated texts", len(copies))})
}
