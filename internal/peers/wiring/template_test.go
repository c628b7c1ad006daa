package wiring

import (
	"path/filepath"
	"regexp"
	"strconv"
	"strings"

	"github.com/rogpeppe/go-internal/testscript"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile/po"
	"github.com/errlingo/errlingo/internal/words"
)

var (
	sentFormat = regexp.MustCompile(`(?:locales\.Fprintf\([^"]*|locales\.Printer\S*\.Sprintf\()("(?:[^"\\]|\\.)*")[,)]`)
	verb       = regexp.MustCompile(`%[^a-zA-Z]*[a-zA-Z]`)
)

// wantsTemplateToAgree fails unless each format with words that init has handed to
// the printer is in the template, and check finds no print that is left unwired.
func wantsTemplateToAgree(ts *testscript.TestScript) {
	files, extracted := snapshot(ts), map[string]bool{}
	for name, content := range files {
		if filepath.Base(name) == "messages.pot" {
			template, _ := po.Decode(name, language.Und, []byte(content))
			for _, m := range template.Messages {
				extracted[m.ID] = true
			}
		}
	}
	for name, content := range files {
		for _, match := range sentFormat.FindAllStringSubmatch(content, -1) {
			format, _ := strconv.Unquote(match[1])
			if strings.HasSuffix(name, ".go") && words.HasLetter(verb.ReplaceAllString(format, "")) && !extracted[format] {
				ts.Fatalf("%s: %q is not in the template", name, format)
			}
		}
	}
	ts.Check(ts.Exec("gotext-extract", "check"))
	if warnings := ts.ReadFile("stderr"); warnings != "" {
		ts.Fatalf("check warns:\n%s", warnings)
	}
}
