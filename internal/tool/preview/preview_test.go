package preview

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/validate"
	"github.com/errlingo/errlingo/internal/testkit/corpus"
	"github.com/errlingo/errlingo/internal/tool/localedir"
)

func TestSampleValuesSuitTheirVerbs(t *testing.T) {
	for id, want := range map[string]string{
		"%*d %c %t":      "!  43 C true",
		"%q %w %v":       `!"<1>" <2> <3>`,
		"%.2f %p %T":     "!1.234,50 0x0 string",
		"100% full":      "!100% full",
		"%[2]s of %[1]d": "!<2> of 42",
	} {
		m := &catfile.Message{Key: catfile.Key{Context: "menu", ID: id}, Forms: []catfile.Form{{Text: "!" + id}}}
		samples := Message(&catfile.File{Language: language.German}, m)
		assert.Equal(t, want, samples[0].Printed)
		assert.NoError(t, samples[0].Unused)
	}
}

func TestAgreesWithCheck(t *testing.T) {
	folders, err := localedir.OpenAll(corpus.Dir(t))
	assert.NoError(t, err)
	for _, d := range folders {
		for _, f := range d.Files {
			for _, m := range f.Content().Messages {
				if m.Named || !m.IsLive() || f.IsTemplate {
					continue
				}
				used := true
				for _, sample := range Message(f.Content(), m) {
					assert.NotContains(t, sample.Printed, "%!", "%s:%d", f.Path, m.Line)
					used = used && sample.Unused == nil
				}
				assert.Equal(t, m.Fault == nil && validate.Check(f.Content(), m) == nil, used, "%s:%d", f.Path, m.Line)
			}
		}
	}
}
