package catalog_test

import (
	"errors"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/catfile/mo"
	"github.com/errlingo/errlingo/internal/catfile/po"
	"github.com/errlingo/errlingo/printer"
)

const domain = "errlingo-test-shelf"

func install(t *testing.T, files fstest.MapFS) (dir string) {
	dir = t.TempDir()
	require.NoError(t, os.CopyFS(dir, files))
	return dir
}

func installed(lang, ext string) string { return lang + "/LC_MESSAGES/" + domain + ext }

func saying(id, translation string) *fstest.MapFile {
	return file(fmt.Sprintf("msgid %q\nmsgstr %q\n", id, translation))
}

func compiled(t *testing.T, source *fstest.MapFile) *fstest.MapFile {
	decoded, problems := po.Decode("de.po", language.German, source.Data)
	require.Empty(t, problems)
	return &fstest.MapFile{Data: mo.Encode(decoded)}
}

var embedded = fstest.MapFS{"de.po": file("msgid \"x\"\nmsgstr \"embedded\"\n\nmsgid \"y\"\nmsgstr \"Y\"\n")}

// printXY prints two messages as a program does that has a domain and embedded files.
func printXY(c *catalog.Catalog, lang string) (text, problems string) {
	p := printer.New(printer.Catalog(c, catalog.New(embedded)), printer.Language(language.MustParse(lang)), printer.OnProblem(func(err error) {
		if !errors.Is(err, printer.ErrUntranslated) {
			problems += err.Error() + "\n"
		}
	}))
	return p.Sprint(errfmt.New("x"), errfmt.New("y")), problems
}

func TestDomain(t *testing.T) {
	asPO, asMO, broken := saying("x", "po"), compiled(t, saying("x", "mo")), file("\x00 junk")
	for name, c := range map[string]struct {
		files               fstest.MapFS
		lang, want, problem string
	}{
		"nothing installed": {fstest.MapFS{}, "de", "embedded Y", ""},
		"a correction":      {fstest.MapFS{installed("de", ".mo"): asMO}, "de-AT", "mo Y", ""},
		"a new language":    {fstest.MapFS{installed("sv_SE.UTF-8", ".po"): asPO}, "sv", "po y", ""},
		"a script":          {fstest.MapFS{installed("sr", ".mo"): asMO, installed("sr@latin", ".po"): asPO}, "sr-Latn", "po y", ""},
		"another code":      {fstest.MapFS{installed("no", ".mo"): asMO}, "nb-NO", "mo y", ""},
		"another region":    {fstest.MapFS{installed("zh_CN", ".mo"): asMO, installed("zh_TW", ".po"): asPO}, "zh-HK", "po y", ""},
		"PO hides MO":       {fstest.MapFS{installed("de", ".mo"): asMO, installed("de", ".po"): saying("y", "po")}, "de", "embedded po", ""},
		"a broken MO":       {fstest.MapFS{installed("de", ".mo"): broken}, "de", "embedded Y", domain + ".mo: "},
		"a broken PO":       {fstest.MapFS{installed("de", ".mo"): asMO, installed("de", ".po"): broken}, "de", "mo Y", domain + ".po"},
		"a folder":          {fstest.MapFS{installed("de", ".mo/a"): asMO}, "de", "embedded Y", ""},
		"other domains":     {fstest.MapFS{"de/LC_MESSAGES/grep.mo": broken, "de/LC_MESSAGES/" + domain + "2.po": asPO, "de.po": asPO}, "de", "embedded Y", ""},
		"bold English":      {fstest.MapFS{installed("en@boldquot", ".mo"): asMO}, "en-US", "x y", ""},
	} {
		t.Setenv("TEXTDOMAINDIR", install(t, c.files))
		text, problems := printXY(catalog.Domain(domain), c.lang)
		assert.Equal(t, c.want, text, name)
		assert.Contains(t, problems, c.problem, name)
		assert.Equal(t, c.problem == "", problems == "", name)
	}
}

func TestADomainHasOnlyItsOwnLanguages(t *testing.T) {
	t.Setenv("TEXTDOMAINDIR", install(t, fstest.MapFS{installed("sv", ".po"): file(entry), "fr/LC_MESSAGES/grep.po": file(entry), "locale.alias": file("")}))
	c := catalog.Domain(domain)
	assert.Equal(t, []language.Tag{language.Swedish}, c.Languages())
	assert.Equal(t, "EOF", printer.New(printer.Catalog(c), printer.Language(language.French)).Sprint(errors.New("EOF")))

	text, problems := printXY(catalog.Domain("../../fr/LC_MESSAGES/grep"), "sv")
	assert.Equal(t, "x y", text)
	assert.Contains(t, problems, "no gettext domain")
}

func TestTheProgramsFilesDescribeInstalledMessages(t *testing.T) {
	const entries = "msgid \"cannot use %v (%v)\"\nmsgstr \"%v går inte (%v)\"\n\nmsgid \"permission denied\"\nmsgstr \"nekad\"\n"
	t.Setenv("TEXTDOMAINDIR", install(t, fstest.MapFS{installed("sv", ".mo"): compiled(t, file(entries))}))
	own := fstest.MapFS{"de.po": file("#. %[1]v: name (string)\n#. %[2]v: err (error), a wrapped error\nmsgid \"cannot use %v (%v)\"\nmsgstr \"\"\n")}
	p := printer.New(printer.Catalog(catalog.Domain(domain), catalog.New(own)), printer.Language(language.Swedish))
	assert.Equal(t, "permission denied går inte (nekad)", p.Sprint(fmt.Errorf("cannot use %v (%v)", "permission denied", os.ErrPermission)))
}

func TestABrokenFileAddsNoLanguage(t *testing.T) {
	t.Setenv("TEXTDOMAINDIR", install(t, fstest.MapFS{installed("fr", ".mo"): file("junk")}))
	var problems []error
	p := printer.New(printer.Catalog(catalog.Domain(domain), catalog.New(embedded)), printer.Language(language.French, language.German),
		printer.OnProblem(func(err error) { problems = append(problems, err) }))
	assert.Equal(t, "Zugriff verweigert", p.Sprint(os.ErrPermission))
	assert.Equal(t, language.German, p.Language())
	require.Len(t, problems, 1)
	assert.ErrorContains(t, problems[0], domain+".mo")
}

func TestFoldersOfADomain(t *testing.T) {
	home := install(t, fstest.MapFS{".local/share/locale/" + installed("de", ".po"): saying("x", "home")})
	system := install(t, fstest.MapFS{"locale/" + installed("de", ".po"): file(entry + "msgid \"y\"\nmsgstr \"system\"\n")})
	for name, value := range map[string]string{"TEXTDOMAINDIR": "", "XDG_DATA_HOME": "", "HOME": home, "USERPROFILE": home, "XDG_DATA_DIRS": system} {
		t.Setenv(name, value)
	}
	check := func(want string, c *catalog.Catalog) {
		t.Helper()
		text, _ := printXY(c, "de")
		assert.Equal(t, want, text)
	}
	check("home system", catalog.Domain(domain))

	t.Setenv("XDG_DATA_HOME", system)
	check("X system", catalog.Domain(domain))

	t.Chdir(system)
	t.Setenv("XDG_DATA_HOME", ".")
	t.Setenv("XDG_DATA_DIRS", "")
	check("embedded Y", catalog.Domain(domain))

	madeBefore := catalog.Domain(domain)
	t.Setenv("XDG_DATA_HOME", "")
	t.Setenv("TEXTDOMAINDIR", "locale")
	check("X system", madeBefore)

	madeHere := catalog.Domain(domain)
	t.Chdir(home)
	check("X system", madeHere)
}

func ExampleDomain() {
	// A packager would put the file under /usr/share/locale.
	dir, err := os.MkdirTemp("", "locale")
	if err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(dir)
	swedish := fstest.MapFS{"shelf.po": {Data: []byte(`
msgid "the shelf is full"
msgstr "hyllan är full"
`)}}
	if err := os.CopyFS(filepath.Join(dir, "sv", "LC_MESSAGES"), swedish); err != nil {
		log.Fatal(err)
	}
	os.Setenv("TEXTDOMAINDIR", dir)
	defer os.Unsetenv("TEXTDOMAINDIR")

	p := printer.New(printer.Catalog(catalog.Domain("shelf")), printer.Language(language.Swedish))
	fmt.Println(p.Sprint(errfmt.New("the shelf is full")))
	// Output: hyllan är full
}
