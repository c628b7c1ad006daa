package load

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"os/exec"
	"regexp"
	"strings"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile"
)

// A goEnv is the settings of the go command that decide which files are in a build.
type goEnv struct {
	Flags     string `json:"GOFLAGS"`
	Workspace string `json:"GOWORK"` // the go.work file in use, "" or "off"
}

// readGoEnv asks the go command, since "go env -w" sets them outside of the environment.
func readGoEnv(ctx context.Context, dir string) (goEnv, error) {
	var env goEnv
	var stderr bytes.Buffer
	command := exec.CommandContext(ctx, "go", "env", "-json", "GOFLAGS", "GOWORK")
	command.Dir, command.Stderr = dir, &stderr
	output, err := command.Output()
	switch {
	case ctx.Err() != nil:
		return env, ctx.Err()
	case errors.Is(err, exec.ErrNotFound):
		return env, errfmt.New("cannot read the source, since there is no go command in PATH; install Go, or add its bin folder to PATH")
	case err != nil:
		return env, listingProblem(dir, cmp.Or(strings.TrimSpace(stderr.String()), err.Error()))
	}
	if err := json.Unmarshal(output, &env); err != nil {
		return env, listingProblem(dir, err.Error())
	}
	// Positions would name text that is not in the file, and rewrite would save it there.
	if overlay := env.flag("overlay"); overlay != "" {
		return env, errfmt.Errorf("GOFLAGS has -overlay=%s, but only the files on disk can be read; take it out of GOFLAGS for this command", overlay)
	}
	return env, nil
}

func listingProblem(dir, complaint string) error {
	return &catfile.Problem{Path: dir, Err: errfmt.Errorf("cannot list packages: %s", complaint)}
}

// goFlag matches an item of GOFLAGS, which may be quoted as a whole: '-tags=a b'.
var goFlag = regexp.MustCompile(`'[^']*'|"[^"]*"|\S+`)

// flag returns the last value that GOFLAGS gives to a flag.
func (env goEnv) flag(name string) (value string) {
	for _, item := range goFlag.FindAllString(env.Flags, -1) {
		key, given, _ := strings.Cut(strings.Trim(item, `'"`), "=")
		if key == "-"+name || key == "--"+name {
			value = given
		}
	}
	return value
}

// tags returns the build tags of GOFLAGS.
func (env goEnv) tags() []string {
	return strings.FieldsFunc(env.flag("tags"), func(r rune) bool { return r == ',' || r == ' ' })
}
