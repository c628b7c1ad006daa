package library

import (
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/catfile"
)

//go:generate go test -run TestThePackagesAreCurrent -update

// PackagePath is the import path of the folder that has a package for each Library.
const PackagePath = "github.com/errlingo/errlingo/libraries"

// A Library is one whose translations errlingo carries.
type Library struct {
	Name  string   // of its package
	title string   // for that package's comment
	paths []string // of the packages that it serves, with those below them
}

// carried has the libraries that users meet most first. An entry of the catalogs
// goes into each that its "#:" line names. After a change, run go generate.
var carried = []*Library{
	{"cobra", "the command \"completion\" of github.com/spf13/cobra", []string{"github.com/spf13/cobra"}},
	{"urfave", "github.com/urfave/cli, v2 and v3", []string{"github.com/urfave/cli"}},
	{"kong", "github.com/alecthomas/kong", []string{"github.com/alecthomas/kong"}},
	{"yaml", "go.yaml.in/yaml and gopkg.in/yaml.v3", []string{"go.yaml.in/yaml", "gopkg.in/yaml.v3"}},
	{"viper", "github.com/spf13/viper, cast and gotenv", []string{"github.com/spf13/viper", "github.com/spf13/cast", "github.com/subosito/gotenv"}},
	{"mapstructure", "mapstructure, by go-viper or mitchellh", []string{"github.com/go-viper/mapstructure", "github.com/mitchellh/mapstructure"}},
	{"toml", "github.com/BurntSushi/toml", []string{"github.com/BurntSushi/toml"}},
	{"gotoml", "github.com/pelletier/go-toml", []string{"github.com/pelletier/go-toml"}},
	{"archive", "archive/tar and archive/zip", []string{"archive"}},
	{"compress", "compress/gzip and its siblings", []string{"compress"}},
	{"encoding", "encoding/base32, base64, gob and hex", []string{"encoding/base32", "encoding/base64", "encoding/gob", "encoding/hex"}},
	{"xml", "encoding/xml", []string{"encoding/xml"}},
	{"user", "os/user", []string{"os/user"}},
	{"netip", "net/netip", []string{"net/netip"}},
	{"mail", "net/mail", []string{"net/mail"}},
	{"sql", "database/sql", []string{"database/sql"}},
	{"template", "text/template", []string{"text/template"}},
	{"crypto", "the keys and ciphers of crypto", []string{"crypto/aes", "crypto/cipher", "crypto/rsa", "crypto/x509", "encoding/asn1"}},
	{"image", "image and its formats", []string{"image"}},
	{"mime", "mime", []string{"mime"}},
	{"slog", "log/slog", []string{"log/slog"}},
}

// ImportPath returns that of the package of l.
func (l *Library) ImportPath() string { return PackagePath + "/" + l.Name }

// has reports whether m, an extracted message or an entry of the catalogs, is of l.
func (l *Library) has(m *catfile.Message) bool {
	return isOfLibrary(m, &catfile.Message{Positions: l.paths})
}

// recipeFor returns the recipe that m would have if it stood in l, or nil.
func (l *Library) recipeFor(m *catfile.Message) *recipe {
	return template().recipeFor(&catfile.Message{Key: m.Key, Positions: l.paths})
}

// takesPart is the note of an entry whose last argument is one of the
// library's parts of a sentence.
const takesPart = "Its last value is a part of a sentence."

// Template returns the messages of libraries, as their packages have them.
func Template(libraries ...*Library) *catfile.File {
	file := &catfile.File{}
	isListed := map[catfile.Key]bool{}
	for _, l := range libraries {
		for _, entry := range l.entries() {
			m := atRunTime(entry)
			if !isListed[m.Key] {
				isListed[m.Key], m.Module = true, l.paths[0]
				file.Messages = append(file.Messages, m)
			}
		}
	}
	return file
}

// Files returns the translations of every library, in a file for each language.
func Files() (files []*catfile.File) {
	for _, c := range embedded() {
		files = append(files, translated(Template(carried...), c))
	}
	return files
}

// translated returns a result of Template with the texts of c.
func translated(file *catfile.File, c *catalog) *catfile.File {
	file.Language, file.Rule = c.language, c.content().rule
	for _, m := range file.Messages {
		donor := c.content().entries[m.Key]
		if part := c.content().entries[catfile.Key{Context: partContext, ID: m.ID}]; donor == nil {
			donor = part
		}
		if donor != nil {
			m.Forms = donor.Forms
		}
	}
	return file
}

// entries returns those of the catalogs that l needs.
func (l *Library) entries() (entries []*catfile.Message) {
	var kinds []*catfile.Message
	for _, entry := range template().messages {
		if entry.Context == kindContext {
			kinds = append(kinds, entry)
		} else if l.has(entry) {
			entries = append(entries, entry)
		}
	}
	namesKind := func(entry *catfile.Message) bool {
		return slices.ContainsFunc(entry.Args, func(a catfile.Arg) bool { return a.Words == kindContext })
	}
	if slices.ContainsFunc(entries, namesKind) {
		entries = append(entries, kinds...)
	}
	return entries
}

// atRunTime returns an entry of the catalogs as the run time needs it, which has
// no extraction to go by. Where a recipe would put a part into a sentence, the
// run time looks up a word, so the parts join the kinds of value.
func atRunTime(entry *catfile.Message) *catfile.Message {
	m := &catfile.Message{Key: entry.Key, Plain: entry.Plain, Args: (&recipe{entry: entry}).args()}
	if m.Context == partContext {
		m.Context = kindContext
	}
	if slices.Contains(entry.Notes, takesPart) {
		m.Args[len(m.Args)-1] = catfile.Arg{Expr: "part", Type: "string", Constant: true, Words: kindContext}
	}
	// A value of no known type would be matched under %q even with no quotes.
	for _, f := range framesOf(entry) {
		if strings.HasPrefix(entry.ID[len(f.before):], "%q") && m.Args[f.arg] == (catfile.Arg{}) {
			m.Args[f.arg].Type = "string"
		}
	}
	return m
}
