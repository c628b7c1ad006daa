// Gotext-extract starts the command of the same name, for "go tool". It is what
// a program's go.mod names:
//
//	tool github.com/errlingo/errlingo/tool/gotext-extract
//
// A tool line brings all that its package imports into go.mod. This package
// imports only the standard library, and builds cmd/gotext-extract with
// errlingo's own go.mod and go.sum. So the command's modules stay out of the
// program's, and its version is always that of the library.
package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
)

const (
	module  = "github.com/errlingo/errlingo"
	command = module + "/cmd/gotext-extract"
)

var errNoSource = errors.New(`cannot find errlingo's source, which the tool is built from.
If only a vendor folder has errlingo, add the tool to it, on a machine that has the source:
	go mod edit -droptool ` + module + `/tool/gotext-extract -tool ` + command + `
	go mod tidy
	go mod vendor`)

func main() {
	if err := start(); err != nil {
		fmt.Fprintln(os.Stderr, "gotext-extract:", err)
		os.Exit(1)
	}
}

func start() error {
	source, err := findSource()
	if err != nil {
		return err
	}
	program, err := build(source)
	if err != nil {
		return err
	}
	return become(program, os.Args[1:])
}

// findSource returns the folder of errlingo's module.
func findSource() (string, error) {
	_, file, _, _ := runtime.Caller(0)
	if dir := filepath.Join(file, "..", "..", ".."); isSource(dir) {
		return dir, nil
	}
	// This file was built with -trimpath, or from a vendor folder, which -mod looks past.
	if _, err := runGo(nil, "mod", "download", module); err != nil {
		return "", errors.Join(errNoSource, err)
	}
	dir, err := runGo(nil, "list", "-mod=readonly", "-m", "-f", "{{.Dir}}", module)
	if err != nil || !isSource(dir) {
		return "", errors.Join(errNoSource, err)
	}
	return dir, nil
}

// isSource reports whether dir is the whole module. A vendored one has no go.sum.
func isSource(dir string) bool {
	_, err := os.Stat(filepath.Join(dir, "go.sum"))
	return err == nil && filepath.IsAbs(dir)
}

// build returns the path of the command in the build cache.
func build(source string) (string, error) {
	// The program's workspace and flags, such as -mod=vendor, are not meant for errlingo.
	env := []string{"GOWORK=off", "GOFLAGS=-buildvcs=false"}
	args := []string{"-C", source, "tool", "-n", command}
	program, err := runGo(env, args...)
	if err != nil {
		return "", err
	}
	if _, err := os.Stat(program); err != nil {
		return runGo(env, args...) // the run that links it may name a temporary file
	}
	return program, nil
}

// runGo returns the output of the go command. Its error is what the command said.
func runGo(env []string, args ...string) (string, error) {
	cmd := exec.Command("go", args...)
	cmd.Env = append(cmd.Environ(), env...)
	out, err := cmd.Output()
	var exit *exec.ExitError
	if errors.As(err, &exit) && len(exit.Stderr) > 0 {
		err = errors.New(strings.TrimSpace(string(exit.Stderr)))
	}
	return strings.TrimSpace(string(out)), err
}
