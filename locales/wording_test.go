package locales_test

import (
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/validate"
	"github.com/errlingo/errlingo/internal/printf"
	"github.com/errlingo/errlingo/internal/testkit/corpus"
	"github.com/errlingo/errlingo/internal/tool/shippedtemplate"
)

func TestTemplateOfTheToolIsCurrent(t *testing.T) {
	template, err := os.ReadFile("messages.pot")
	require.NoError(t, err)
	if *update {
		require.NoError(t, os.WriteFile("../internal/tool/shippedtemplate/messages.pot", template, 0o666))
		return
	}
	assert.True(t, slices.Equal(template, shippedtemplate.Data()), "the tool's copy is out of date; run go generate ./locales")
}

// eachTranslation calls f with every form of every message in the languages.
func eachTranslation(t *testing.T, languages []string, f func(lang string, m *catfile.Message, text string)) {
	for _, lang := range languages {
		for _, m := range read(t, lang+".po").Messages {
			for _, form := range m.Forms {
				f(lang, m, form.Text)
			}
		}
	}
}

// ownWords returns a translation with a digit in place of each value.
func ownWords(m *catfile.Message, text string) string {
	f, err := printf.Parse(text)
	if m.Plain || err != nil {
		return text
	}
	var words strings.Builder
	for _, part := range f.Parts {
		words.WriteString(part.Text)
		if part.Arg != printf.None {
			words.WriteString("0")
		}
	}
	return words.String()
}

func TestNoTranslationNamesGo(t *testing.T) {
	goName := regexp.MustCompile(`^[a-z0-9/]+\s?[:：]|\b(Go|nil|strconv|bufio|x509|tls|Unmarshal|Timeout|Wait\w*|Std(in|out|err)|Read|WriteAt|Seek|ServerName)\b`)
	eachTranslation(t, languages, func(lang string, m *catfile.Message, text string) {
		name := goName.FindString(text)
		isLabel := m.Context != "" || strings.HasPrefix(m.ID, "signal: ")
		if !isLabel && name != "" && strings.Contains(m.ID, strings.TrimRight(name, "\u00a0 :：")) {
			t.Errorf("%s: %q has %q", lang, text, name)
		}
	})
}

// Where a language has a script of its own, what is left of English shows.
func TestOtherScriptsHaveNoEnglish(t *testing.T) {
	names := regexp.MustCompile(`\$[A-Z_]+|\$\{\w+\}|shell|%\w+%|--help|https?://|\b[A-Z0-9]{2,}\b|Windows|Perl|Common Name|Mach-[oO]|true|false`)
	word := regexp.MustCompile(`[A-Za-z]{2,}`)
	isEveryday := make(map[catfile.Key]bool)
	for _, m := range read(t, "messages.pot").Messages {
		isEveryday[m.Key] = !strings.HasPrefix(m.Notes[0], "errno") // rare ones name parts of kernels
	}
	eachTranslation(t, strings.Fields("ar ja ko ru uk zh-Hans zh-Hant"), func(lang string, m *catfile.Message, text string) {
		if isEveryday[m.Key] {
			assert.Empty(t, word.FindString(names.ReplaceAllString(ownWords(m, text), "")), "%s: %s", lang, text)
		}
	})
}

// A value is any word, so no translation may depend on how it starts.
func TestValuesStandFree(t *testing.T) {
	for lang, fault := range map[string]string{
		"fr":      `\b(de|le|la|que) %s`, // "de example" must be "d’example"
		"ja":      `%s[\p{Han}\p{Hiragana}\p{Katakana}]`,
		"zh-Hans": `%s\p{Han}|\p{Han}%s`,
		"zh-Hant": `%s\p{Han}|\p{Han}%s`,
	} {
		pattern := regexp.MustCompile(fault)
		eachTranslation(t, []string{lang}, func(_ string, _ *catfile.Message, text string) {
			assert.False(t, pattern.MatchString(text), "%s: %s", lang, text)
		})
	}
}

// One chain may have a shipped text and a library's, so both must keep to the
// same signs and terms. These are the ones that a language does not use.
func TestOneTermForOneThing(t *testing.T) {
	for lang, other := range map[string]string{
		"it":      `si intendeva`,
		"ja":      `[（）？]|配列|マッピング`,
		"ko":      `배열|시간 길이`,
		"nl":      `(Bedoelde|bedoelde|schrijft) u\b`,
		"pl":      `zapisać jak|zamkniętym kanale`,
		"ru":      `имелось в виду`,
		"zh-Hans": ` \(|数组`,
		"zh-Hant": ` \(|陣列`,
	} {
		pattern := regexp.MustCompile(other)
		eachTranslation(t, []string{lang, "../internal/tool/library/catalogs/" + lang}, func(file string, _ *catfile.Message, text string) {
			assert.Empty(t, pattern.FindString(text), "%s: %s", file, text)
		})
	}
}

// From 0.25 on, msgfmt -c checks an entry that has the flag go-format.
func TestFlaggedEntriesPassGettext(t *testing.T) {
	for _, lang := range languages {
		data, err := os.ReadFile(lang + ".po")
		require.NoError(t, err)
		entries := strings.Split(strings.ReplaceAll(string(data), "\r\n", "\n"), "\n\n")[1:]
		messages := read(t, lang+".po").Messages
		require.Len(t, entries, len(messages))
		for i, m := range messages {
			if strings.Contains(entries[i], "#, go-format") {
				assert.True(t, validate.FitsGoFormat(m), "%s: %s", lang, m.ID)
			}
		}
	}
}

func TestMsgfmtAcceptsEveryFile(t *testing.T) {
	msgfmt := corpus.Gettext(t, "msgfmt")
	for _, lang := range languages {
		out, err := exec.Command(msgfmt, "-c", "-o", os.DevNull, lang+".po").CombinedOutput()
		assert.NoError(t, err, lang)
		assert.Empty(t, string(out))
	}
}

// A translator who stops early should have done what users meet most.
func TestCommonestMessagesComeFirst(t *testing.T) {
	var first []string
	for _, m := range read(t, "messages.pot").Messages[:60] {
		first = append(first, m.ID)
	}
	assert.Subset(t, first, []string{
		"open %s: %w", "no such file or directory", "permission denied", "Error: %w", "unknown flag: --%s",
		"%q is not a whole number", "exit status %d", "dial %s %s: %w", "connection refused", "no such host",
	})
}
