package check_test

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/testkit/seeded"
	"github.com/errlingo/errlingo/internal/tool/check"
)

// An edit does to a form what a message says, given the groups of its pattern.
type edit func(e entry, text string, said []string) string

// edits has each piece of advice on a translation's text.
var edits = map[string]edit{
	`^the translation leaves out (\S+); put it back$`: appendVerb,
	`does not print it; put in (\S+)$`:                appendVerb,
	`^the source has no value for "(.*)"; remove it`: func(_ entry, text string, said []string) string {
		at := strings.LastIndex(text, said[0])
		return text[:at] + text[at+len(said[0]):]
	},
	`^"(.*)" is read as a verb with a flag that the source lacks; write (\S+),`: replaceTyped,
	`^(\S+) has a wide .*; write (\S+)$`:                                        replaceTyped,
	`^(\S+) is not a valid verb, since .*; write (\S+)$`:                        replaceTyped,
	`^(\S+) does not fit its value; write (\S+)$`:                               replaceNamed,
	`^(\S+) is over the limit .*; write (\S+)$`:                                 replaceNamed,
	`^"(%.*)" is not a valid verb; write (%%) for a percent sign$`: func(_ entry, text string, said []string) string {
		return strings.Replace(text, said[0], said[1]+said[0][1:], 1)
	},
	`number every verb: (.*)$`: func(_ entry, text string, said []string) string {
		names := strings.Fields(said[0])
		return typedVerb.ReplaceAllStringFunc(text, func(typed string) string {
			if typed != "%%" {
				typed, names = names[0], names[1:]
			}
			return typed
		})
	},
	`changes the keys (\S+), .*; keep them as they are$`: func(_ entry, text string, said []string) string {
		return strings.NewReplacer("[j/N]", said[0], "[Y/n]", said[0]).Replace(text)
	},
	`remove the lines with (\S+)$`: func(_ entry, text string, said []string) string {
		_, rest, _ := strings.Cut(text, said[0]+"\n")
		return rest
	},
	`add \\n at its end$`:   func(_ entry, text string, _ []string) string { return text + "\n" },
	`remove the last \\n$`:  func(_ entry, text string, _ []string) string { return strings.TrimSuffix(text, "\n") },
	`remove the first \\n$`: func(_ entry, text string, _ []string) string { return strings.TrimPrefix(text, "\n") },
	`only white space; write the text|no plural form for the count \S+; add it$`: func(e entry, _ string, _ []string) string {
		return e.soundForm().text
	},
}

var typedVerb = regexp.MustCompile(`%[-+# .$\d\[\]]*[a-zA-Z%]`)

func appendVerb(_ entry, text string, said []string) string {
	line := strings.TrimSuffix(text, "\n")
	return line + " " + said[0] + text[len(line):]
}

func replaceTyped(_ entry, text string, said []string) string {
	return strings.Replace(text, said[0], said[1], 1)
}

// replaceNamed finds a verb by its name, which has a number even if the text has none.
func replaceNamed(e entry, text string, said []string) string {
	f, _ := printf.ParseTranslation(text)
	f.SkipCount(len(e.values), e.count)
	parts := slices.DeleteFunc(f.Parts, func(p printf.Part) bool { return p.Arg == printf.None })
	return typedVerb.ReplaceAllStringFunc(text, func(typed string) string {
		if typed == "%%" {
			return typed
		}
		name := parts[0].Name()
		parts = parts[1:]
		if name == said[0] {
			return said[1]
		}
		return typed
	})
}

// However a translation is spoiled, to do as check says, word for word, mends it.
func TestFollowingTheAdviceMendsATranslation(t *testing.T) {
	patterns, followed := map[*regexp.Regexp]edit{}, map[string]bool{}
	for pattern, do := range edits {
		patterns[regexp.MustCompile(pattern)] = do
	}
	follow := func(t *rapid.T, e entry, text, advice string) string {
		for pattern, do := range patterns {
			if said := pattern.FindStringSubmatch(advice); said != nil {
				followed[pattern.String()] = true
				return do(e, text, said[1:])
			}
		}
		t.Fatalf("no fix in %q", advice)
		return ""
	}
	seeded.Check(t, 2000, func(t *rapid.T) {
		e := drawEntry(t)
		spoiled := slices.IndexFunc(e.forms, func(f form) bool { return f.text != e.soundForm().text })
		for step := 0; ; step++ {
			d := open(t, e.files())
			findings := append(check.Files(d), check.Warnings(d)...)
			if findings == nil {
				return
			}
			f := &e.forms[spoiled]
			t.Logf("%q for %q: %v", f.text, e.english("tapes"), findings[0].Err)
			require.Less(t, step, 2*len(e.values)+4, "the advice goes round in a circle")
			f.text = follow(t, e, f.text, findings[0].Err.Error())
		}
	})
	if testing.Short() {
		return // too few cases were drawn to meet every kind of advice
	}
	for pattern := range edits {
		assert.True(t, followed[pattern], "never given: %s", pattern)
	}
}

// One step must do for the commonest mistakes, and keep what the translator meant.
func TestAdviceOnCommonMistakes(t *testing.T) {
	for _, c := range []struct{ english, wrong, advice, right string }{
		{"no %s", "kein ％s", "％s has a wide or other non-ASCII sign, and so is no verb; write %s", "kein %s"},
		{"%s took %.1f", "%[2].1f für %[1]s", "write %.1[2]f", "%.1[2]f für %[1]s"},
		{"at %q: %w", "%[2]w bei %q", "number every verb: %[2]w %[1]q", "%[2]w bei %[1]q"},
		{"%d and %s", "%s e %d", "to change the order, number every verb: %[2]s %[1]d", "%[2]s e %[1]d"},
		{"%s will go", "le % sera retiré", "a flag that the source lacks; write %[1]s", "le %[1]s sera retiré"},
		{"%d folders", "%1$ dossiers", "a flag that the source lacks; write %[1]d", "%[1]d dossiers"},
		{"%d files in %s", "% d Dateien in% s", "a flag that the source lacks; write %[1]d", "%[1]d Dateien in %[2]s"},
		{"%d%% full", "zu %d%", "write %% for a percent sign", "zu %d%%"},
		{"100% full", "%d voll", "remove the verbs", "voll"},
		{"full", "  ", "or leave it empty", ""},
		{", ", " \n", `remove the last \n`, " "},
		{"[Separator]", "\n ", `remove the first \n`, " "},
		{"full\n", "voll", `add \n at its end`, "voll\n"},
		{"full", "voll\n", `remove the last \n`, "voll"},
		{"\nfull", "voll", `add \n at its start`, "\nvoll"},
	} {
		file := func(text string) string {
			return "msgid " + strconv.Quote(c.english) + "\nmsgstr " + strconv.Quote(text)
		}
		assertMended(t, "de.po", file(c.wrong), c.advice, file(c.right))
	}
}

func TestAdviceOnEntriesAndFiles(t *testing.T) {
	const (
		twoForms  = "msgid \"%d a\"\nmsgid_plural \"%d as\"\nmsgstr[0] \"%d x\"\nmsgstr[1] \"%d y\"\n"
		badRule   = "msgid \"\"\nmsgstr \"Plural-Forms: nplurals=2; plural=n!;\\n\"\n\n" + twoForms
		noCount   = "msgid \"no %s\"\nmsgid_plural \"no %s\"\nmsgstr[0] \"x %s\"\nmsgstr[1] \"y %s\"\n"
		gotext    = `{"language": "de", "messages": [{"id": "no {Name}", "message": "no {Name}", "translation": "kein {Nome}", "placeholders": [{"id": "Name", "string": "%[1]s", "argNum": 1}]}]}`
		byFormats = "\"no %s\" = \"kein {{.Name}}\"\n"
	)
	for _, c := range []struct{ name, text, advice, old, new string }{
		{"de.po", "msgid \"a\"\nmsgstr “g”\n", `curly quotes (“); put it between two straight " signs`, "“g”", `"g"`},
		{"de.po", "msgid \"a\"\nmsgstr \"\"\n\nmsgid \"a\"\nmsgstr \"b\"\n", "remove one of the two", "msgid \"a\"\nmsgstr \"\"\n", ""},
		{"de.po", badRule, `the usual one is "nplurals=2; plural=(n != 1);"`, "n!;", "(n != 1);"},
		{"de.po", noCount, "give one translation", "msgid_plural \"no %s\"\nmsgstr[0] \"x %s\"\nmsgstr[1]", "msgstr"},
		{"de/messages.gotext.json", gotext, "use those of the source", "{Nome}", "{Name}"},
		{"active.de.toml", byFormats, "use its verbs, such as %[1]v", "{{.Name}}", "%[1]v"},
	} {
		assertMended(t, c.name, c.text, c.advice, strings.Replace(c.text, c.old, c.new, 1))
	}
}

func assertMended(t *testing.T, name, wrong, advice, right string) {
	t.Helper()
	findings := check.Files(open(t, fstest.MapFS{name: {Data: []byte(wrong)}}))
	if assert.NotEmpty(t, findings, wrong) {
		assert.ErrorContains(t, findings[0].Problem, advice)
	}
	for _, finding := range check.Files(open(t, fstest.MapFS{name: {Data: []byte(right)}})) {
		t.Errorf("%s\nstill has: %v", right, finding.Problem)
	}
}
