package merge_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"
	"pgregory.net/rapid"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/plural"
	"github.com/errlingo/errlingo/internal/testkit/seeded"
	"github.com/errlingo/errlingo/internal/tool/fileformat"
)

// wordings holds, for each place in a program, what its message may be.
var wordings = [][]string{
	{"cant open %s: %w", "can't open %s: %w", "cannot open %s: %w", "cannot open %q"},
	{"a file in %s", "a file in %s|%d files in %s", "a file in %s|%d documents in %s", "one file in %s|%d files in %s"},
	{"%d left", "%d left|%d left", "%d left|%d are left", "%d left over"},
	{"expected '{'", "expected '}'", "expected \"{{\"\nor a \\"},
}

// A project is a program and its one locale file, which a programmer, a
// translator and the tool change in any order.
type project struct {
	format *fileformat.Format
	path   string
	lang   language.Tag
	source map[int]string
	data   []byte

	merged []string            // the source at the last update
	typed  map[string][]string // by message ID, the forms that the translator last saved
	live   map[string]string   // by message ID, the source that these are good for
	serial int
}

func TestNoTranslationIsLost(t *testing.T) {
	for _, c := range []struct{ format, path string }{
		{"po", "x.po"}, {"gotext", "x.gotext.json"}, {"go-i18n", "x.toml"}, {"go-i18n", "x.json"}, {"go-i18n", "x.yaml"},
	} {
		t.Run(c.path, func(t *testing.T) {
			seeded.Check(t, 120, func(t *rapid.T) {
				p := &project{path: c.path, source: map[int]string{}, typed: map[string][]string{}, live: map[string]string{}}
				p.format, _ = fileformat.ByName(c.format)
				p.lang = rapid.SampledFrom([]language.Tag{language.German, language.Russian, language.Japanese}).Draw(t, "language")
				p.update(t)
				t.Repeat(map[string]func(*rapid.T){
					"edit":            p.edit,
					"translate":       p.translate,
					"edit and update": func(t *rapid.T) { p.edit(t); p.update(t) },
				})
				p.update(t)
			})
		})
	}
}

func (p *project) edit(t *rapid.T) {
	place := rapid.IntRange(0, len(wordings)-1).Draw(t, "place")
	if i := rapid.IntRange(0, len(wordings[place])).Draw(t, "wording"); i < len(wordings[place]) {
		p.source[place] = wordings[place][i]
	} else {
		delete(p.source, place)
	}
}

func (p *project) read(t *rapid.T) *catfile.File {
	if p.data == nil {
		return &catfile.File{Path: p.path, Language: p.lang, Rule: plural.For(p.lang)}
	}
	file, problems := p.format.Decode(p.path, p.lang, p.data)
	require.Empty(t, problems, "%s", p.data)
	return file
}

func (p *project) write(t *rapid.T, file *catfile.File) {
	var err error
	p.data, err = p.format.Encode(file)
	require.NoError(t, err)
}

func (p *project) translate(t *rapid.T) {
	if len(p.merged) == 0 {
		t.Skip()
	}
	source := rapid.SampledFrom(p.merged).Draw(t, "message")
	id, _, _ := strings.Cut(source, "|")
	file := p.read(t)
	m := find(file, id)
	m.Forms, m.Slots, p.typed[id] = []catfile.Form{{}}, false, nil
	if categories := plural.Categories(p.lang); m.Plural != "" && p.format.HasSlots {
		m.Forms, m.Slots = make([]catfile.Form, len(categories)), true
	} else if m.Plural != "" && len(categories) > 1 {
		m.Forms = []catfile.Form{{When: []catfile.Condition{{Arg: catfile.TheCount, Category: plural.One}}}, {}}
	}
	for i := range m.Forms {
		p.serial++
		mark := fmt.Sprintf("«%d»", p.serial)
		m.Forms[i].Text, p.typed[id] = mark+id, append(p.typed[id], mark)
	}
	delete(p.live, id)
	if m.Fuzzy = rapid.Bool().Draw(t, "fuzzy"); !m.Fuzzy {
		m.Previous, m.PreviousPlural, p.live[id] = "", "", source
	}
	p.write(t, file)
}

func (p *project) merge(t *rapid.T) {
	p.merged = slices.Sorted(maps.Values(p.source))
	r := run(p.merged...)
	file, template := p.read(t), r.Template(&catfile.File{})
	p.format.Align(file, template)
	file, _ = r.Language(template, file, p.format.HasSlots)
	p.write(t, file)
}

func (p *project) update(t *rapid.T) {
	p.merge(t)
	first := string(p.data)
	p.merge(t)
	require.Equal(t, first, string(p.data), "a second update changes nothing")

	file := p.read(t)
	for id, marks := range p.typed {
		for _, mark := range marks {
			require.Contains(t, fmt.Sprint(find(file, id)), mark, "%s", p.data)
		}
	}
	for _, source := range p.merged {
		id, _, _ := strings.Cut(source, "|")
		switch m := find(file, id); {
		case p.live[id] == source:
			require.True(t, m.IsLive(), "%q is live\n%s", source, p.data)
			require.Contains(t, m.Forms[0].Text, p.typed[id][0])
		case p.typed[id] == nil:
			require.False(t, m.IsLive(), "%q is only a suggestion\n%s", source, p.data)
		}
	}
}

func find(file *catfile.File, id string) *catfile.Message {
	for _, m := range file.Messages {
		if m.ID == id {
			return m
		}
	}
	return nil
}
