package wire

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
)

// ignoredByGit returns a note for each rule that hides files of the home from
// git. A rule "app", meant for the binary, also hides all that is new in cmd/app.
func ignoredByGit(ctx context.Context, dir string) (notes []*catfile.Problem) {
	entries, _ := os.ReadDir(dir)
	var names strings.Builder
	for _, entry := range entries {
		if slices.Contains([]string{".go", ".po", ".pot"}, filepath.Ext(entry.Name())) || entry.IsDir() && entry.Name() == "deps" {
			names.WriteString(entry.Name() + "\x00")
		}
	}
	cmd := exec.CommandContext(ctx, "git", "check-ignore", "--verbose", "--stdin", "-z")
	cmd.Dir, cmd.Stdin = dir, strings.NewReader(names.String())
	out, _ := cmd.Output() // it fails if nothing is ignored, and where there is no git or no repository

	const fieldsPerFile = 4
	seen := map[string]bool{}
	for fields := range slices.Chunk(strings.Split(string(out), "\x00"), fieldsPerFile) {
		if len(fields) < fieldsPerFile {
			break
		}
		source, line, rule, name := fields[0], fields[1], fields[2], fields[3]
		if strings.HasPrefix(rule, "!") || seen[rule] {
			continue
		}
		seen[rule] = true
		notes = append(notes, &catfile.Problem{Path: filepath.Join(dir, name), Err: errfmt.Errorf(
			"git ignores this file because of %q in %s, and a commit needs it; narrow that rule, or run: git add -f %s", rule, source+":"+line, filepath.ToSlash(dir))})
	}
	return notes
}
