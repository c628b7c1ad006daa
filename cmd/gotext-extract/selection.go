package main

import (
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/tool/fileformat"
	"github.com/errlingo/errlingo/internal/tool/localedir"
	"github.com/errlingo/errlingo/internal/tool/update"
)

// A selection is what the command line of check, stats or preview names.
type selection struct {
	folders   []*localedir.Folder
	languages []update.Language // nil for all
	packages  []string
}

// selectionFlags defines the flags that pick locale files. The function that it
// returns opens what they and the arguments name.
func (t *tool) selectionFlags(flags *flag.FlagSet) func(args []string) (selection, error) {
	var names []string
	dir := t.dirFlag(flags)
	formatName := flags.String("format", "", t.Sprintf("only the files in this `format`: po, mo, gotext or go-i18n"))
	listFlag(flags, &names, "lang", t.Sprintf("only these `languages`, as in de,pt-BR"), atCommas)

	return func(args []string) (s selection, err error) {
		var paths []string
		for _, arg := range args {
			switch inDir := filepath.Join(*dir, arg); {
			case !exists(arg) && isLocaleFile(arg) && exists(inDir):
				paths = append(paths, inDir)
			case !exists(arg) && isLanguageList(arg):
				names = append(names, atCommas(arg)...)
			case isPackage(arg, isSet(flags, "dir")):
				s.packages = append(s.packages, arg)
			default:
				paths = append(paths, arg)
			}
		}
		if paths == nil {
			paths = []string{*dir}
		}
		format, err := parseFormat(*formatName, allFormats)
		if err != nil {
			return s, err
		}
		if s.languages, err = parseLanguages(names); err != nil {
			return s, err
		}
		s.folders, err = localedir.Select(paths, format, tagsOf(s.languages))
		return s, err
	}
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

func isLocaleFile(name string) bool {
	format, _ := fileformat.OfFile(name)
	return format != nil
}

func isLanguageList(arg string) bool {
	languages, err := parseLanguages(atCommas(arg))
	return err == nil && languages != nil && !isLocaleFile(arg)
}

// isPackage tells packages from locale files and their folders. A folder that
// has both is a package only if -dir has named the files.
func isPackage(arg string, hasDir bool) bool {
	if strings.Contains(arg, "...") || strings.HasSuffix(arg, ".go") {
		return true
	}
	if !exists(arg) {
		first, _, _ := strings.Cut(filepath.ToSlash(arg), "/")
		hasDomain := strings.Contains(strings.Trim(first, "."), ".")
		return !isLocaleFile(arg) && (hasDir || hasDomain)
	}
	entries, _ := os.ReadDir(arg)
	if !slices.ContainsFunc(entries, func(e os.DirEntry) bool { return strings.HasSuffix(e.Name(), ".go") }) {
		return false
	}
	_, noLocales := localedir.OpenAll(arg)
	return hasDir || noLocales != nil
}
