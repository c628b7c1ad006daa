package update

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/tool/load"
	"github.com/errlingo/errlingo/internal/tool/localedir"
)

// DefaultDir is the folder of the locale files, unless the user or init has chosen another.
const DefaultDir = "locales"

// Locate returns the folder that a command means when it names none: DefaultDir
// if the extractor keeps that, or else the one that init has made in the module.
// Of several it takes the one whose program has the working directory.
func Locate() (string, error) {
	here, err := os.Getwd()
	if err != nil || isKept(DefaultDir) || !load.IsModule(load.ModuleRoot(here)) {
		return DefaultDir, nil
	}
	homes := slices.DeleteFunc(load.PackageDirs(load.ModuleRoot(here)), func(dir string) bool { return !isHome(dir) })
	for dir := here; len(homes) > 1 && dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		below := slices.DeleteFunc(slices.Clone(homes), func(home string) bool {
			return !strings.HasPrefix(home+string(filepath.Separator), dir+string(filepath.Separator))
		})
		if len(below) > 0 {
			homes = below
			break
		}
	}
	for i, home := range homes {
		homes[i] = localedir.FromHere(home)
	}
	switch len(homes) {
	case 0:
		return DefaultDir, nil
	case 1:
		return homes[0], nil
	}
	return "", errfmt.Errorf("this module has locale files in %s; choose one with -dir", strings.Join(homes, ", "))
}

// isKept reports whether dir has a template that the extractor wrote, or may have.
func isKept(dir string) bool {
	d, err := localedir.Open(dir)
	return err == nil && slices.ContainsFunc(d.Files, func(f *localedir.File) bool { return f.IsExtracted() || f.IsTemplate && f.Problems() != nil })
}

var generateLine = regexp.MustCompile(`(?m)^//go:generate .*gotext-extract.* -dir \.(\s|$)`)

// isHome reports whether dir is a package that keeps the locale files in itself, as init's does.
func isHome(dir string) bool {
	entries, _ := os.ReadDir(dir)
	if !slices.ContainsFunc(entries, func(e os.DirEntry) bool { return filepath.Ext(e.Name()) == ".pot" }) {
		return false
	}
	return slices.ContainsFunc(entries, func(e os.DirEntry) bool {
		if filepath.Ext(e.Name()) != ".go" {
			return false
		}
		source, _ := os.ReadFile(filepath.Join(dir, e.Name()))
		return generateLine.Match(source)
	})
}
