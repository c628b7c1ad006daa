package merge_test

import (
	"bytes"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"
	"pgregory.net/rapid"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/po"
	"github.com/errlingo/errlingo/internal/plural"
	"github.com/errlingo/errlingo/internal/testkit/corpus"
	"github.com/errlingo/errlingo/internal/testkit/seeded"
	"github.com/errlingo/errlingo/internal/tool/merge"
)

var shipped = &catfile.File{Messages: []*catfile.Message{
	{Key: catfile.Key{ID: "permission denied"}},
	{Key: catfile.Key{Context: "errlingo", ID: "%d error"}, Plural: "%d errors"},
	{Key: catfile.Key{Context: "errlingo", ID: "line %d"}},
	{Key: catfile.Key{Context: "errlingo line", ID: "Did you mean %q?"}},
}}

// A team is a program with a template and several PO files, which a programmer,
// the translators, the tool and msgmerge change in any order.
type team struct {
	project   // for its source
	template  []byte
	languages []language.Tag
	files     map[language.Tag][]byte
}

func (p *team) decode(t *rapid.T, lang language.Tag, data []byte) *catfile.File {
	f, problems := po.Decode("x.po", lang, data)
	require.Empty(t, problems, "%s", data)
	return f
}

func (p *team) update(t *rapid.T) {
	r := run(slices.Sorted(maps.Values(p.source))...)
	template := r.Template(merge.Unshare(p.decode(t, language.Und, p.template)))
	var merged []*catfile.File
	for _, lang := range p.languages {
		f, _ := r.Language(template, p.decode(t, lang, p.files[lang]), true)
		merged = append(merged, f)
	}
	template, merged = merge.Share(template, shipped, merged)
	p.template = po.Encode(template)
	for _, f := range merged {
		p.files[f.Language] = po.Encode(f)
	}
}

// translate fills in an entry or overrides a shipped message, perhaps with
// plural forms that its English lacks, or with quotes of its own for %q.
func (p *team) translate(t *rapid.T) {
	lang := rapid.SampledFrom(p.languages).Draw(t, "language")
	f := p.decode(t, lang, p.files[lang])
	source := rapid.SampledFrom(slices.Concat(f.Messages, shipped.Messages)).Draw(t, "message")
	i := slices.IndexFunc(f.Messages, func(m *catfile.Message) bool { return m.Key == source.Key })
	if i < 0 {
		i, f.Messages = len(f.Messages), append(f.Messages, &catfile.Message{Key: source.Key, Plural: source.Plural})
	}
	m := f.Messages[i]
	if m.Plural == "" && strings.Contains(m.ID, "%d") {
		m.Plural = rapid.SampledFrom([]string{"", m.ID, m.ID + "s"}).Draw(t, "added plural")
	}
	m.Forms, m.Slots, m.Fuzzy = make([]catfile.Form, 1), m.Plural != "", false
	if m.Slots {
		m.Forms = make([]catfile.Form, plural.For(lang).Slots())
	}
	text := strings.ReplaceAll(m.ID, "%q", rapid.SampledFrom([]string{"%q", "„%s“"}).Draw(t, "quotes"))
	for i := range m.Forms {
		p.serial++
		m.Forms[i].Text = fmt.Sprintf("«%d»%s", p.serial, text)
	}
	p.files[lang] = po.Encode(f)
}

// printed returns the distinct forms of each live entry.
func (p *team) printed(t *rapid.T) map[string][]string {
	all := map[string][]string{}
	for lang, data := range p.files {
		for _, m := range p.decode(t, lang, data).Messages {
			for _, form := range m.Forms {
				if id := fmt.Sprint(lang, m.Key); m.IsLive() && !slices.Contains(all[id], form.Text) {
					all[id] = append(all[id], form.Text)
				}
			}
		}
	}
	return all
}

func TestMsgmergeUndoesNothing(t *testing.T) {
	program, template := corpus.Gettext(t, "msgmerge"), filepath.Join(t.TempDir(), "messages.pot")
	seeded.Check(t, 25, func(t *rapid.T) {
		p := &team{languages: []language.Tag{language.German, language.Russian}, files: map[language.Tag][]byte{}}
		p.source = map[int]string{2: "%d left"}
		p.update(t)
		for range 3 {
			p.edit(t)
			p.update(t)
			for range rapid.IntRange(1, 4).Draw(t, "translations") {
				p.translate(t)
			}
			want := p.printed(t)
			p.update(t)
			require.Equal(t, want, p.printed(t), "after the update")
			files, templateData := maps.Clone(p.files), p.template
			p.update(t)
			require.Equal(t, files, p.files, "a second update changes nothing")
			require.Equal(t, string(templateData), string(p.template))

			require.NoError(t, os.WriteFile(template, p.template, 0o666))
			for lang, data := range files {
				cmd := exec.Command(program, "--quiet", "--previous", "-", template)
				cmd.Stdin = bytes.NewReader(data)
				merged, err := cmd.Output()
				require.NoError(t, err, "%s", data)
				p.files[lang] = merged
			}
			require.Equal(t, want, p.printed(t), "after msgmerge against\n%s", p.template)
			p.update(t)
			require.Equal(t, want, p.printed(t), "after msgmerge and an update")
		}
	})
}

func TestAnOverrideComesBackFromAnEarlyMsgmerge(t *testing.T) {
	r := run()
	old := german(t, "#~ msgid \"permission denied\"\n#~ msgstr \"nein\"\n")
	merged, _ := r.Language(r.Template(&catfile.File{}), old, true)
	assert.Equal(t, "msgid \"permission denied\"\nmsgstr \"nein\"\n", entries(merged))
}

func TestTheTemplateForgetsWhatNoLanguageHas(t *testing.T) {
	r := run("%d left")
	bare := r.Template(&catfile.File{})
	shared, _ := merge.Share(bare, shipped, []*catfile.File{german(t, added+"\n"+override)})
	require.Contains(t, entries(shared), "msgid_plural")
	require.Contains(t, entries(shared), "permission denied")

	shared, _ = merge.Share(r.Template(merge.Unshare(shared)), shipped, []*catfile.File{german(t, "")})
	assert.Equal(t, entries(bare), entries(shared))
}

func TestTheTemplateAsksForNoCheckThatASoundTranslationFails(t *testing.T) {
	bare := run("no %q").Template(&catfile.File{})
	for translation, want := range map[string]string{
		"kein %q": "#, go-format\n", "kein „%s“": "#, no-go-format\n", "kein %1$q": "#, no-go-format\n", "keins": "#, go-format\n",
	} {
		shared, _ := merge.Share(bare, shipped, []*catfile.File{german(t, "msgid \"no %q\"\nmsgstr \""+translation+"\"\n")})
		assert.Contains(t, string(po.Encode(shared)), want, translation)
	}
}
