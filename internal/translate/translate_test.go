package translate

import (
	"errors"
	"fmt"
	"io/fs"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/translate/tables"
)

const germanFile = `
msgid "cannot load %q"
msgstr "%q lässt sich nicht laden"

msgid "cannot load %q: %w"
msgstr ""

msgid "cannot start"
msgstr "kein Start"

msgid "permission denied"
msgstr "verboten"

#. %[1]s: action (string), a fixed text
msgid "refusing to %s shelf %q"
msgstr ""

msgid "refusing to move shelf %q"
msgstr "Regal %q bleibt stehen"

#. %[1]s: name (string)
#. %[2]s: kind (Kind), a fixed text, translated under the context "Kind"
msgid "field %s is of the kind %s"
msgstr "Feld %s ist %s"

#. %[1]T: value (any), a fixed text, translated under the context "Kind"
msgid "the value has the type %T"
msgstr "der Wert ist %T"

#. %[1]q: kind (Kind), a fixed text, translated under the context "Kind"
msgid "no kind %q here"
msgstr "kein %q hier"

msgid "read config: %v"
msgstr "Konfiguration: %v"

msgid "At ` + "`%s`" + ` (%d): %w"
msgstr "Bei ` + "`%s`" + ` (%d): %w"

msgctxt "Kind"
msgid "text"
msgstr "Text"

msgctxt "Kind"
msgid "int64"
msgstr "Zahl"
`

func translator(langs ...language.Tag) *Translator {
	files := fstest.MapFS{"de.po": {Data: []byte(germanFile)}, "fr.po": {Data: []byte("msgid \"cannot start\"\nmsgstr \"pas de départ\"\n")}}
	catalog := tables.Of(tables.New[tables.Handle](tables.Gettext(files)))
	return &Translator{Options: Options{Catalogs: []*tables.Catalog{catalog}, Languages: langs, LanguagesGiven: true}}
}

// wrapped prints as the wrappers of pkg/errors do.
type wrapped struct {
	head  string
	cause error
}

func (w wrapped) Error() string { return w.head + ": " + w.cause.Error() }
func (w wrapped) Unwrap() error { return w.cause }

func TestDeferredAndForeignErrorsPrintAlike(t *testing.T) {
	for _, c := range []struct {
		want, format string
		args         []any
	}{
		{`"a" lässt sich nicht laden`, "cannot load %q", []any{"a"}},
		{"unknown: verboten", "unknown: %w", []any{fs.ErrPermission}},
		{`Regal "move" bleibt stehen`, "refusing to %s shelf %q", []any{"move", "move"}},
		{`refusing to burn shelf "a"`, "refusing to %s shelf %q", []any{"burn", "a"}},
		{"Feld text ist Text", "field %s is of the kind %s", []any{"text", "text"}},
		{"Feld a ist other", "field %s is of the kind %s", []any{"a", "other"}},
		{`kein "Text" hier`, "no kind %q here", []any{"text"}},
		{"der Wert ist Zahl", "the value has the type %T", []any{int64(1)}},
		{"der Wert ist bool", "the value has the type %T", []any{true}},
	} {
		assert.Equal(t, c.want, chain.Sprint(translator(language.German), errfmt.Errorf(c.format, c.args...)), "deferred")
		assert.Equal(t, c.want, chain.Sprint(translator(language.German), fmt.Errorf(c.format, c.args...)), "foreign")
	}
}

func TestAWrappersHeadIsAMessage(t *testing.T) {
	err := wrapped{"cannot start", wrapped{`cannot load "a"`, wrapped{"who knows", fs.ErrPermission}}}
	assert.Equal(t, `kein Start: "a" lässt sich nicht laden: who knows: verboten`, chain.Sprint(translator(language.German), err))
}

func TestTablesAreSearchedInOrder(t *testing.T) {
	swiss := language.MustParse("de-CH")
	for _, c := range []struct {
		langs  []language.Tag
		spoken language.Tag
		want   string
	}{
		{[]language.Tag{swiss}, language.German, "kein Start\n\"a\" lässt sich nicht laden"},
		{[]language.Tag{language.French, swiss}, language.French, "pas de départ\n\"a\" lässt sich nicht laden"},
		{[]language.Tag{language.Japanese, language.French}, language.French, "pas de départ\ncannot load \"a\""},
		{[]language.Tag{language.English, swiss}, language.English, "cannot start\ncannot load \"a\""},
	} {
		tr := translator(c.langs...)
		assert.Equal(t, c.spoken, tr.Language())
		assert.Equal(t, c.want, chain.Sprint(tr, errors.Join(errors.New("cannot start"), errors.New(`cannot load "a"`))))
	}
}

func TestNoMatchingLeavesTextsAlone(t *testing.T) {
	tr := translator(language.German)
	tr.NoMatching = true
	assert.Equal(t, `cannot load "a": kein Start`, chain.Sprint(tr, wrapped{`cannot load "a"`, errfmt.New("cannot start")}))
	assert.Equal(t, "open a.txt: permission denied", chain.Sprint(tr, errors.New("open a.txt: permission denied")))
	assert.Equal(t, "cannot start\n", tr.Written("cannot start\n"))
}

func TestAProgramsOwnWordsAreNoOperation(t *testing.T) {
	assert.Equal(t, "Konfiguration: verboten", chain.Sprint(translator(language.German), fmt.Errorf("read config: %w", fs.ErrPermission)))
	assert.Equal(t, "Konfiguration: permission denied", chain.Sprint(translator(language.German), errors.New("read config: permission denied")))
}

func TestWrittenFindsAFormatOfFewLetters(t *testing.T) {
	assert.Equal(t, "[log] Bei `a` (0): kein Start\n", translator(language.German).Written("[log] At `a` (0): cannot start\n"))
}

func TestAFlattenedFileOperationIsRead(t *testing.T) {
	got := chain.Sprint(translator(language.German), errors.New("read abc: is a directory"))
	assert.Contains(t, got, "abc")
	assert.NotContains(t, got, "read")
	assert.NotContains(t, got, "directory")
}
