package header

import (
	"fmt"
	"path"
	"strconv"
	"strings"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/locale"
	"github.com/errlingo/errlingo/internal/plural"
)

// Apply sets the Settings and Rule of f, which has its messages, and its
// Language if that is unknown. The error says why f needs a Rule and has none.
func (h Header) Apply(f *catfile.File) error {
	if f.Language == language.Und {
		f.Language, _ = locale.Parse(h.get(languageField))
	}
	f.Settings = h.settings()

	stated := h.get(pluralForms)
	if stated == "" {
		f.Rule = infer(f)
		if f.Rule == nil {
			return fmt.Errorf("the header has no Plural-Forms, and the number of plural forms is not the language's; add the rule that they follow, such as %q",
				pluralForms+": "+plural.For(f.Language).String())
		}
		return nil
	}
	var err error
	f.Rule, err = plural.Parse(stated)
	if err != nil && !isTemplate(f) {
		return fmt.Errorf("cannot use the Plural-Forms header: %w; the usual one is %q", err, plural.For(f.Language).String())
	}
	return nil
}

// isTemplate reports whether f is for no language, and so has no use for a plural rule.
func isTemplate(f *catfile.File) bool {
	for _, m := range f.Messages {
		if m.Slots && m.IsLive() {
			return false
		}
	}
	return f.Language == language.Und || strings.EqualFold(path.Ext(f.Path), ".pot")
}

// infer returns the rule that the plural translations of f follow, or nil.
func infer(f *catfile.File) *plural.Rule {
	usual, most := plural.For(f.Language), 0
	for _, m := range f.Messages {
		if m.Slots && m.IsLive() {
			if len(m.Forms) == usual.Slots() {
				return usual
			}
			most = max(most, len(m.Forms))
		}
	}
	if most == 0 {
		return usual
	}
	return plural.Infer(f.Language, most)
}

func (h Header) settings() map[string]string {
	var settings map[string]string
	for line := range strings.Lines(string(h)) {
		name, value := splitField(line)
		name, ok := strings.CutPrefix(name, settingPrefix)
		if !ok {
			continue
		}
		if text, err := strconv.Unquote(value); err == nil && value[0] == '"' {
			value = text
		}
		if settings == nil {
			settings = map[string]string{}
		}
		settings[name] = value
	}
	return settings
}
