package header

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/charset"
	"github.com/errlingo/errlingo/internal/plural"
)

// blank has the fields that msgfmt -c asks for, and no date, so that it never changes.
const blank Header = `Project-Id-Version: 
PO-Revision-Date: 
Last-Translator: 
Language-Team: 
Language: 
MIME-Version: 1.0
Content-Type: text/plain; charset=UTF-8
Content-Transfer-Encoding: 8bit
`

// For returns the header to write f with, and the number of slots that it gives
// a plural message. The header that f was read with changes only where it must.
func For(f *catfile.File) (h Header, slots int) {
	if native, ok := f.Native.(interface{ header() Header }); ok {
		h = Header(strings.ToValidUTF8(string(native.header()), "\ufffd"))
	}
	isNew := h == ""
	if isNew {
		h = blank
		if f.Language != language.Und {
			h = h.with(languageField, strings.ReplaceAll(f.Language.String(), "-", "_"))
		}
	}
	if h.Charset() != "UTF-8" {
		h = h.with(contentType, "text/plain; charset=UTF-8")
	}
	rule, err := plural.Parse(h.get(pluralForms))
	if err != nil {
		rule = cmp.Or(f.Rule, infer(f), plural.For(f.Language))
		if !isTemplate(f) && (isNew || slices.ContainsFunc(f.Messages, needsRule)) {
			h = h.with(pluralForms, rule.String())
		}
	}
	return h.withSettings(f.Settings), rule.Slots()
}

// Charset returns the declared charset in upper case, or "".
func (h Header) Charset() string { return charset.Declared(h.get(contentType)) }

func needsRule(m *catfile.Message) bool { return !m.Obsolete && m.IsPlural() }

func (h Header) withSettings(settings map[string]string) Header {
	old := h.settings()
	for name := range old {
		if _, ok := settings[name]; !ok {
			h = h.without(settingPrefix + name)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(settings)) {
		value := settings[name]
		if was, ok := old[name]; ok && was == value {
			continue
		}
		if strings.ContainsAny(value, "\r\n\"") || value != strings.TrimSpace(value) {
			value = strconv.Quote(value)
		}
		h = h.with(settingPrefix+name, value)
	}
	return h
}
