package extract

import (
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"
	"golang.org/x/tools/txtar"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/po"
	"github.com/errlingo/errlingo/internal/testkit/moduletest"
	"github.com/errlingo/errlingo/internal/tool/pseudo"
	"github.com/errlingo/errlingo/internal/tool/shippedtemplate"
)

// wiring is the file that each program gets. It prints in the language that its argument names.
const wiring = `package main

import (
	"fmt"
	"os"
	"strings"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/printer"
)

var p = printer.New(printer.Catalog(catalog.New(os.DirFS("locales"))), printer.Language(language.Make(os.Args[1])))

func show(errs ...error) {
	for _, err := range errs {
		fmt.Println(p.Sprint(err))
	}
}

// input stands for what the user has typed.
func input(s string) string { return strings.Clone(s) }
`

// TestPrograms extracts each program in testdata/programs, pseudo-translates it
// and runs it. The archive's last file has what it prints, with the translated
// words in capitals. So each small letter there is part of a value.
func TestPrograms(t *testing.T) {
	names, err := filepath.Glob("testdata/programs/*.txtar")
	require.NoError(t, err)
	require.NotEmpty(t, names)
	shipped, problems := po.Decode("messages.pot", language.Und, shippedtemplate.Data())
	require.Empty(t, problems)
	for _, name := range names {
		t.Run(filepath.Base(name), func(t *testing.T) {
			archive, err := txtar.ParseFile(name)
			require.NoError(t, err)
			c := configOf(string(archive.Comment))
			c.Dir = moduletest.New(t, string(txtar.Format(archive))+"-- wiring.go --\n"+wiring)
			translation := pseudo.File(language.Make(pseudo.Accented), &catfile.File{Messages: run(t, c).Messages}, shipped)
			moduletest.Write(t, filepath.Join(c.Dir, "locales", pseudo.Accented+".po"), string(po.Encode(translation)))
			moduletest.Go(t, c.Dir, "build", "-ldflags=-s -w", "-o", "app.exe", ".")

			translated := output(t, c.Dir, pseudo.Accented)
			assert.Equal(t, output(t, c.Dir, "en"), undisguise(translated, plainLetters), "more than the words has changed")
			checkLastFile(t, name, archive, undisguise(translated, strings.ToUpper(plainLetters)))
		})
	}
}

func output(t *testing.T, dir, lang string) string {
	command := exec.CommandContext(t.Context(), filepath.Join(dir, "app.exe"), lang)
	command.Dir = dir
	out, err := command.CombinedOutput()
	require.NoError(t, err, "%s", out)
	return string(out)
}

const (
	accentedLetters = "áƀçďéƒĝĥíĵķĺɱñóþǫŕšţúṽŵẋýžÁƁÇĎÉƑĜĤÍĴĶĹṀÑÓÞǪŔŠŢÚṼŴẊÝŽ"
	plainLetters    = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
)

// frame matches what the pseudo-locale puts around a message. The programs print
// square brackets only in colour codes.
var frame = regexp.MustCompile(`(\x1b\[)|\[| ~+\]`)

// undisguise returns a pseudo-translation with letters in place of the accented ones.
func undisguise(text, letters string) string {
	var pairs []string
	for i, accented := range []rune(accentedLetters) {
		pairs = append(pairs, string(accented), letters[i:i+1])
	}
	return strings.NewReplacer(pairs...).Replace(frame.ReplaceAllString(text, "$1"))
}
