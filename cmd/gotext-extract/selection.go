package main

import (
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/locale"
	"github.com/errlingo/errlingo/internal/tool/fileformat"
	"github.com/errlingo/errlingo/internal/tool/localedir"
	"github.com/errlingo/errlingo/internal/tool/update"
)

// A selection is what the command line of check, stats, preview or translate names.
type selection struct {
	folders   []*localedir.Folder
	languages []update.Language // nil for all
	packages  []string
	// isSingleFile marks the folders that stand for one language's file, named by itself.
	isSingleFile map[*localedir.Folder]bool
}

// selectionFlags defines the flags that pick locale files. The function that it
// returns opens what they and the arguments name.
func (t *tool) selectionFlags(flags *flag.FlagSet) func(args []string) (selection, error) {
	var names []string
	findDir := t.dirFlag(flags)
	formatName := flags.String("format", "", t.Sprintf("only the files in this `format`: po, mo, gotext or go-i18n"))
	listFlag(flags, &names, "lang", t.Sprintf("only these `languages`, as in de,pt-BR"), atCommas)

	return func(args []string) (s selection, err error) {
		dir, dirErr := findDir() // no fault if the arguments name the files
		var paths []string
		for _, arg := range args {
			switch inDir := filepath.Join(dir, arg); {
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
		if paths == nil && dirErr != nil {
			return s, dirErr
		}
		if paths == nil && !exists(dir) && hasLocaleFiles(".") {
			return s, errfmt.Errorf("%s does not exist, and this folder has locale files itself; give -dir . or run the command from the folder above", dir)
		}
		if paths == nil {
			paths = []string{dir}
		}
		format, err := parseFormat(*formatName, fileformat.Names())
		if err != nil {
			return s, err
		}
		if s.languages, err = parseLanguages(names); err != nil {
			return s, err
		}
		s.folders, err = localedir.Select(paths, format, tagsOf(s.languages))
		s.isSingleFile = map[*localedir.Folder]bool{}
		for _, d := range s.folders {
			if f := d.Files[0]; slices.Contains(paths, f.Path) && !f.IsTemplate {
				s.isSingleFile[d] = true
				d.Files = append(d.Files, templateBeside(f)...)
			}
		}
		return s, err
	}
}

// templateBeside returns the template that the extractor wrote for f, if there is
// one: in its folder or, as for de/LC_MESSAGES/app.po, above its language's.
func templateBeside(f *localedir.File) []*localedir.File {
	if f.HoldsShipped() {
		return nil
	}
	dir := filepath.Dir(f.Path)
	if filepath.Base(dir) == "LC_MESSAGES" {
		dir = filepath.Dir(dir)
	}
	homes := []string{dir}
	if lang, ok := locale.Parse(filepath.Base(dir)); ok && lang == f.Language() {
		homes = append(homes, filepath.Dir(dir))
	}
	for _, home := range homes {
		entries, _ := os.ReadDir(home)
		for _, entry := range entries {
			if format, isTemplate := fileformat.OfFile(entry.Name()); !isTemplate || format != f.Format {
				continue
			}
			found, err := localedir.OpenAll(filepath.Join(home, entry.Name()))
			if err == nil && (found[0].Files[0].IsExtracted() || found[0].HoldsDependencies()) {
				return found[0].Files[:1]
			}
		}
	}
	return nil
}

func hasLocaleFiles(dir string) bool {
	entries, _ := os.ReadDir(dir)
	return slices.ContainsFunc(entries, func(e os.DirEntry) bool { return isLocaleFile(e.Name()) })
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
