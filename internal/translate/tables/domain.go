package tables

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/locale"
)

// Domain returns the Source of the files that are installed for a gettext domain.
func Domain(name string) Source {
	if name == "" || strings.ContainsAny(name, `/\`) {
		return badDomain(name)
	}
	// The program may change its working folder before it first prints.
	return &domain{name: name, given: givenFolder()}
}

// A badDomain is a name that would lead to no file, or to another's.
type badDomain string

func (d badDomain) Languages() ([]language.Tag, []error) {
	return nil, []error{fmt.Errorf("%q is no gettext domain; pass the program's name", string(d))}
}

func (badDomain) Open(language.Tag) (Content, []error) { return Content{}, nil }

// A domain is an installedSource. A system has folders for some hundred languages,
// and only those that might serve the user are searched for the domain's file.
type domain struct {
	name  string
	given string // $TEXTDOMAINDIR when the catalog was made

	list     sync.Once
	listings []listing
}

// A listing is a folder such as /usr/share/locale, and the sorted names in it.
type listing struct {
	root  string
	names []string
}

// An installed is the domain's files in the folder of one language.
type installed struct {
	lang  language.Tag
	paths []string
}

// find returns the domain's files, best first, in the folders whose names are wanted.
func (d *domain) find(isWanted func(name string) bool) (found []installed) {
	d.list.Do(func() {
		for _, root := range d.roots() {
			d.listings = append(d.listings, listing{root, namesIn(root)})
		}
	})
	for _, l := range d.listings {
		for _, name := range l.names {
			if !isWanted(name) {
				continue
			}
			lang, ok := locale.Parse(name)
			if !ok || isVariantOfEnglish(lang, name) {
				continue
			}
			if paths := d.filesIn(filepath.Join(l.root, name)); len(paths) > 0 {
				found = append(found, installed{lang, paths})
			}
		}
	}
	return found
}

func namesIn(root string) []string {
	dir, err := os.Open(root + string(filepath.Separator)) // which only a folder matches
	if err != nil {
		return nil // most are not there
	}
	defer dir.Close()
	names, _ := dir.Readdirnames(0)
	slices.Sort(names)
	return names
}

func (d *domain) Languages() ([]language.Tag, []error) {
	return languagesOf(d.find(func(string) bool { return true })), nil
}

func (d *domain) languagesLike(pref language.Tag) []language.Tag {
	return languagesOf(d.find(locale.NamesLike(pref)))
}

func languagesOf(found []installed) (languages []language.Tag) {
	for _, in := range found {
		if !slices.Contains(languages, in.lang) {
			languages = append(languages, in.lang)
		}
	}
	return languages
}

// isVariantOfEnglish reports whether a folder is like en@boldquot,
// which gettext gives only to those who name it, and no tag tells from en.
func isVariantOfEnglish(lang language.Tag, folder string) bool {
	return strings.Contains(folder, "@") && locale.IsSource(lang)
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
	for _, in := range d.find(locale.NamesLike(lang)) {
		if in.lang != lang {
			continue
		}
		for _, path := range in.paths {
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
