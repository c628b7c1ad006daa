package machine

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/validate"
	"github.com/errlingo/errlingo/internal/testkit/corpus"
	"github.com/errlingo/errlingo/internal/tool/localedir"
)

// A lineEngine answers each text by itself.
type lineEngine func(english string) (string, error)

func (lineEngine) name() string   { return "test" }
func (lineEngine) batchSize() int { return 2 }

func (e lineEngine) translate(_ context.Context, r request) ([]answer, error) {
	answers := make([]answer, len(r.questions))
	for i, q := range r.questions {
		for _, f := range q.forms {
			text, err := e(f.text)
			if err != nil {
				return nil, err
			}
			answers[i].texts = append(answers[i].texts, text)
		}
	}
	return answers, nil
}

const header = "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\n\"\n\n"

// newFile writes a PO file with these entries. One with no keyword is an empty entry for that English.
func newFile(t *testing.T, lang string, entries ...string) (path string) {
	text := header
	for _, entry := range entries {
		if !strings.Contains(entry, "msgid") {
			entry = fmt.Sprintf("msgid %q\nmsgstr \"\"", entry)
		}
		text += entry + "\n\n"
	}
	path = filepath.Join(t.TempDir(), lang+".po")
	require.NoError(t, os.WriteFile(path, []byte(text), 0o666))
	return path
}

func languageAt(t *testing.T, path string) *localedir.Language {
	folders, err := localedir.OpenAll(path)
	require.NoError(t, err)
	return folders[0].Languages(nil)[0]
}

func fill(t *testing.T, path string, engine Engine) (Result, error) {
	l := languageAt(t, path)
	return Fill(t.Context(), l, l.Files[0], Options{Engine: engine, Accept: true})
}

// textsAt returns each entry's forms, joined by bars.
func textsAt(t *testing.T, path string) (texts []string) {
	for _, m := range languageAt(t, path).Files[0].Content().Messages {
		var forms []string
		for _, f := range m.Forms {
			forms = append(forms, f.Text)
		}
		texts = append(texts, strings.Join(forms, "|"))
	}
	return texts
}

func TestWhatAnEngineSeesAndWhatBecomesOfItsAnswer(t *testing.T) {
	for _, c := range []struct{ english, sent, answer, want, refusal string }{
		{"%d files in %q need --force\n", "{1} files in {2} need {3}", "in {2} brauchen {1} Dateien {3}", "in %[2]q brauchen %[1]d Dateien --force\n", ""},
		{"%s took %.1f%%", "{1} took {2}%", " {2} % für { 1 } ", "%.1[2]f %% für %[1]s", ""},
		{"  one:\n\ttwo $HOME {1}", "one:{1}two {2} {3}", "eins:{1}zwei {2} ｛3｝", "  eins:\n\tzwei $HOME {1}", ""},
		{"'%s' or '%s' isn't 'a b', max_n or `x`", "'{1}' or '{2}' isn't {3}, {4} or {5}", "'{1}' '{2}' {5} {4} {3}", "'%s' '%s' `x` max_n 'a b'", ""},
		{"100% full", "100% full", "zu 100% voll", "zu 100% voll", ""},
		{"%*d of read-only", "{1} of read-only", "von {1}", "von %*d", ""},
		{"set shelf.dir in ~/.shelfrc, .env or config.yaml.", "set {1} in {2}, {3} or {4}.", "{4} {3} {2} {1}", "config.yaml .env ~/.shelfrc shelf.dir", ""},
		{"no go.mod (see https://go.dev/x?a=1,2&b=[c]d).", "no {1} (see {2}).", "kein {1}: {2}", "kein go.mod: https://go.dev/x?a=1,2&b=[c]d", ""},
		{`no C:\tmp, cmd/app, *.go, Makefile or me@host`, "no {1}, {2}, {3}, {4} or {5}", "{1} {2} {3} {4} {5}", `C:\tmp cmd/app *.go Makefile me@host`, ""},
		{"%s has no %s/old-%d.tar", "{1} has no {4}", "{4} fehlt in {1}", "%[2]s/old-%[3]d.tar fehlt in %[1]s", ""},
		{"use --file=a.txt or ${name}", "use {1} or {2}", "{2} {1}", "${name} --file=a.txt", ""},
		{"read/write and/or wait...done, e.g. 1.5 of %d/%d.", "read/write and/or wait...done, e.g. 1.5 of {1}/{2}.", "{1}/{2}", "%d/%d", ""},
		{"Really delete %s? [y/N] ", "Really delete {1}? {2}", "{1} löschen? {2}", "%s löschen? [y/N] ", ""},
		{"Format (json|text): ", "Format {1}:", "Art {1}:", "Art (json|text): ", ""},
		{"no \ufffc in %s", "no {2} in {1}", "{1}: {2}", "%s: \ufffc", ""},
		{"%s is in %s", "{1} is in {2}", "{1}{2}ist in", "", "runs {2} into"},
		{"no %s", "no {1}", "kein{1}", "", "runs {1} into"},
		{"%s%s took %dms", "{1}{2} took {3}ms", "{3}ms für {1}{2}", "%[3]dms für %[1]s%[2]s", ""},
		{"%s has %d MB", "{1} has {2} MB", "{1}は{2}MBです", "%sは%dMBです", ""},
		{"no %s", "no {1}", "kein {{1}}", "", "a brace"},
		{"no %s", "no {1}", "kein *widget {1}", "", `in "*widget"`},
		{"no #tag", "no #tag", "kein #Etikett", "kein #Etikett", ""},
		{"no %s", "no {1}", "kein %s {1}", "", "a verb of its own"},
		{"%d%% sure", "{1}% sure", "{1}%ig sicher", "%d%%ig sicher", ""},
		{"no %s", "no {1}", "kein", "", "leaves out {1}"},
		{"no %s", "no {1}", "kein {1} {1}", "", "more often"},
		{"no %s", "no {1}", "kein {1} {0}", "", "has {0}"},
		{"full", "full", " ", "", "is empty"},
		{"full", "full", "voll\x1b[2J", "", "not one line"},
		{"full", "full", "%s voll", "", "a verb of its own"},
	} {
		path := newFile(t, "de", c.english)
		var sent []string
		result, err := fill(t, path, lineEngine(func(english string) (string, error) {
			sent = append(sent, english)
			return c.answer, nil
		}))
		require.NoError(t, err)
		if c.refusal == "" {
			assert.Equal(t, []string{c.sent}, sent)
		} else if assert.Len(t, result.Refused, 1, c.answer) {
			assert.ErrorContains(t, result.Refused[0], c.refusal)
			assert.Equal(t, []string{c.sent, c.sent}, sent, "it is tried once more")
		}
		assert.Equal(t, []string{c.want}, textsAt(t, path))
	}
}

func TestEachPluralFormGetsAnEnglishThatServesItsCounts(t *testing.T) {
	for lang, want := range map[string]string{
		"de": "A FILE|%d FILES", "ja": "%d FILES", "ru": "%d FILES|%d FILES|%d FILES",
		"pl": "A FILE|%d FILES|%d FILES",
	} {
		path := newFile(t, lang, "msgid \"a file\"\nmsgid_plural \"%d files\"\nmsgstr[0] \"\"")
		_, err := fill(t, path, lineEngine(func(english string) (string, error) { return strings.ToUpper(english), nil }))
		require.NoError(t, err)
		assert.Equal(t, []string{want}, textsAt(t, path), lang)
	}
}

func TestNoTextIsOverwrittenAndAStoppedRunGoesOn(t *testing.T) {
	path := newFile(t, "de", "a", "b", "c", "d", "#, fuzzy\nmsgid \"e\"\nmsgstr \"Vorschlag\"")
	broken := errors.New("broken")
	result, err := fill(t, path, lineEngine(func(english string) (string, error) {
		if english == "c" {
			return "", broken
		}
		// A translator saves the file while the engine works.
		data, _ := os.ReadFile(path)
		edited := strings.Replace(string(data), "\"b\"\nmsgstr \"\"", "\"b\"\nmsgstr \"von Hand\"", 1)
		return "erst", os.WriteFile(path, []byte(edited), 0o666)
	}))
	assert.ErrorIs(t, err, broken)
	assert.Equal(t, 1, result.Filled)

	_, err = fill(t, path, lineEngine(func(string) (string, error) { return "dann", nil }))
	require.NoError(t, err)
	assert.Equal(t, []string{"erst", "von Hand", "dann", "dann", "Vorschlag"}, textsAt(t, path))
}

func TestTheMarkSurvivesMsgmerge(t *testing.T) {
	msgmerge := corpus.Gettext(t, "msgmerge")
	path, template := newFile(t, "de", "a"), newFile(t, "en", "a")
	_, err := fill(t, path, lineEngine(func(string) (string, error) { return "A", nil }))
	require.NoError(t, err)
	require.NoError(t, exec.Command(msgmerge, "-q", "-o", path, path, template).Run())
	assert.True(t, languageAt(t, path).Files[0].Content().Messages[0].IsMachineTranslated())
}

func TestApertium(t *testing.T) {
	corpus.Program(t, "apertium")
	path := newFile(t, "es", "the red", "house is big", "cannot open %q: %w", "give --all\n", `xyz already exists as "Key=Value"`,
		"msgid \"%d house\"\nmsgid_plural \"%d houses\"\nmsgstr[0] \"\"")
	result, err := fill(t, path, Command("apertium -u eng-spa"))
	require.NoError(t, err)
	assert.Equal(t, Result{Filled: 6}, result)

	texts := textsAt(t, path)
	assert.NotContains(t, texts[0], "casa", "words stay in their own message")
	assert.Contains(t, texts[1], "casa")
	assert.Equal(t, "no puede abrir %q: %w", texts[2])
	assert.Contains(t, texts[3], " --all\n")
	assert.Regexp(t, `^xyz ya existe .*"Key=Value"$`, texts[4])
	assert.Equal(t, "%d casa|%d casas|%d casas", texts[5])
	content := languageAt(t, path).Files[0].Content()
	for _, m := range content.Messages {
		assert.Empty(t, validate.Check(content, m))
	}
}

func TestACommandIsNamedWithoutItsSecrets(t *testing.T) {
	for command, want := range map[Command]string{"/usr/bin/mt --key s3cret": "mt", "KEY=s3cret mt": "a command"} {
		var m catfile.Message
		m.MarkMachineTranslated(command.name())
		assert.Contains(t, m.Comments[0], " by "+want+". ")
	}
}

func TestApertiumsAnswersAreTidied(t *testing.T) {
	for _, c := range []struct{ english, answer, want string }{
		{"cannot open", "No puede abrir", "no puede abrir"},
		{"Cannot open", "No puede abrir", "No puede abrir"},
		{"{1} does not exist", "{1}  No existe", "{1} no existe"},
		{"no URL for Git", "ningún URL para Git", "ningún URL para Git"},
		{"it failed. Try again", "falló. Prueba otra vez", "falló. Prueba otra vez"},
	} {
		assert.Equal(t, c.want, tidied(c.english, c.answer, language.Spanish))
	}
	assert.Equal(t, "ışık yok", tidied("no light", "Işık yok", language.Turkish))
	assert.Equal(t, "izin yok", tidied("no permission", "İzin yok", language.Turkish))
}
