package tables

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/locale"
)

// Domain returns the Source of the files that are installed for a gettext domain.
func Domain(name string) Source {
	// The program may change its working folder before it first prints.
	return &domain{name: name, given: givenFolder()}
}

// A domain is a sparseSource. A system has folders for some hundred languages,
// and only those that would serve the user are searched for the domain's file.
type domain struct {
	name    string
	given   string                    // $TEXTDOMAINDIR when the catalog was made
	folders map[language.Tag][]string // as /usr/share/locale/de, best first
}

func (d *domain) Languages() (languages []language.Tag, problems []error) {
	if d.name == "" || strings.ContainsAny(d.name, `/\`) {
		return nil, []error{fmt.Errorf("%q is no gettext domain; pass the program's name", d.name)}
	}
	d.folders = map[language.Tag][]string{}
	for _, root := range d.roots() {
		entries, _ := os.ReadDir(root) // most are not there
		for _, entry := range entries {
			lang, ok := locale.Parse(entry.Name())
			if !ok || isVariantOfEnglish(lang, entry.Name()) {
				continue
			}
			if d.folders[lang] == nil {
				languages = append(languages, lang)
			}
			d.folders[lang] = append(d.folders[lang], root+string(filepath.Separator)+entry.Name())
		}
	}
	return languages, nil
}

// isVariantOfEnglish reports whether a folder is like en@boldquot,
// which gettext gives only to those who name it, and no tag tells from en.
func isVariantOfEnglish(lang language.Tag, folder string) bool {
	return strings.Contains(folder, "@") && locale.IsSource(lang)
}

func (d *domain) has(lang language.Tag) bool {
	return slices.ContainsFunc(d.folders[lang], func(folder string) bool { return len(d.filesIn(folder)) > 0 })
}

// filesIn returns the domain's PO and MO file in a language's folder, if they are there.
func (d *domain) filesIn(folder string) (paths []string) {
	for _, ext := range []string{".po", ".mo"} {
		path := filepath.Join(folder, "LC_MESSAGES", d.name+ext)
		if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() { // to open a pipe would block
			paths = append(paths, path)
		}
	}
	return paths
}

// Open reads one file in each folder of lang: the first that has any message.
func (d *domain) Open(lang language.Tag) (content Content, problems []error) {
	for _, folder := range d.folders[lang] {
		for _, path := range d.filesIn(folder) {
			file, found := readInstalled(path, lang)
			for _, problem := range found {
				problems = append(problems, problem)
			}
			if file != nil && len(file.Messages)+len(file.Stubs) > 0 {
				content.Files = append(content.Files, file)
				break
			}
		}
	}
	return content, problems
}

func readInstalled(path string, lang language.Tag) (*catfile.File, []*catfile.Problem) {
	file, err := os.Open(path)
	if err != nil {
		return nil, []*catfile.Problem{{Path: path, Err: err}}
	}
	text, err := readAndClose(file)
	if err != nil {
		return nil, []*catfile.Problem{{Path: path, Err: err}}
	}
	return gettextDecoder(path)(path, lang, text)
}

// roots returns the folders that hold a folder for each language, best first.
func (d *domain) roots() (roots []string) {
	if d.given != "" {
		return []string{d.given}
	}
	if given := givenFolder(); given != "" { // by the program itself, or its test
		return []string{given}
	}
	for _, data := range dataFolders() {
		// A relative one would let the working folder speak for the program,
		// and on Windows anyone may make \usr\share.
		if root := filepath.Join(data, "locale"); filepath.IsAbs(root) && !slices.Contains(roots, root) {
			roots = append(roots, root)
		}
	}
	return roots
}

func givenFolder() string {
	folder := os.Getenv("TEXTDOMAINDIR")
	if folder != "" {
		folder, _ = filepath.Abs(folder)
	}
	return folder
}

// dataFolders returns those of the XDG Base Directory Specification, and that
// of the prefix under which the program is installed, such as /opt/homebrew/share.
func dataFolders() []string {
	user := os.Getenv("XDG_DATA_HOME")
	if user == "" {
		home, _ := os.UserHomeDir()
		user = filepath.Join(home, ".local", "share")
	}
	folders := []string{user}
	program, _ := os.Executable()
	if bin := filepath.Dir(program); filepath.Base(bin) == "bin" {
		folders = append(folders, filepath.Join(filepath.Dir(bin), "share"))
	}
	folders = append(folders, filepath.SplitList(os.Getenv("XDG_DATA_DIRS"))...)
	return append(folders, "/usr/local/share", "/usr/share")
}
