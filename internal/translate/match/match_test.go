package match

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/chain"
)

type messageList []*catfile.Message

func (l messageList) Len() int                       { return len(l) }
func (l messageList) English(i int) (string, string) { return l[i].ID, l[i].Plural }
func (l messageList) Message(i int) *catfile.Message { return l[i] }

func messagesOf(formats ...string) (l messageList) {
	for _, format := range formats {
		l = append(l, &catfile.Message{Key: catfile.Key{ID: format}, Forms: []catfile.Form{{Text: format}}})
	}
	return l
}

// outline shows a reading with each message in braces, and each value in angle brackets.
func outline(err error) string {
	r, ok := err.(*Reading)
	if !ok {
		return "(" + err.Error() + ")"
	}
	var b strings.Builder
	at := 0
	if len(r.Choices) == 0 {
		for _, c := range r.Causes {
			b.WriteString(r.Text[at:c.Start] + outline(c.Err))
			at = c.End
		}
		return b.String() + r.Text[at:]
	}
	c := r.Choices[0]
	if c.pattern == nil {
		return "{" + c.operation.Key + " of " + outline(c.cuts[0].err) + "}"
	}
	for i, cut := range c.cuts {
		b.WriteString(c.literal(i))
		if cut.err != nil {
			b.WriteString(outline(cut.err))
		} else {
			b.WriteString("<" + cut.text + ">")
		}
	}
	return "{" + b.String() + c.tail + "}"
}

type wrapper struct {
	text  string
	cause error
}

func (w wrapper) Error() string { return w.text }
func (w wrapper) Unwrap() error { return w.cause }

var formats = []string{
	"disk full", "the key is wrong", "cannot open %s", "cannot sync: %w", "cannot load %s: %w", "%s required", "bad key: %s",
	"unknown key '%s'", "unknown word %q", "unknown word %q%s", "bad port %d", "left %s", "%s over", "no %s", "%w by %s",
	"%d problems:", "no field named %s in the schema", "try %s; or try %q", "at %5.1f%% of %#x", "%w (twice)", "%w in %s", "%w (try %s)", "row %d: %s",
	"bad port %d (twice)", "failed to %s", "failed to fetch %s", "expected %s, got %s",
	"%s: undefined: %s", "%s: undefined: %s%s", "bad character %#U", "no key in [%s] here",
}

// Each case is an outline. Its text is the same without the marks.
var outlines = map[string][]string{
	"values": {
		"{cannot open <disk full>}", "{cannot open <My Tax Return>}", "{cannot open <[a b c d e]>}", "{cannot open <>}",
		"{bad key: <any words at all: even these>}", "{unknown key '<it's a: b>'}", `{unknown word <"a; disk full">}`,
		"{no field named <a: b> in the schema}", "{bad port <-1>}", "{at < 12.5>% of <0x1f>}", "{<port> required}", `{no key in [<a "]" b>] here}`, "{bad character <U+0041 'A'>}", "{unknown key '<a', 'b>'}",
	},
	"no values": {
		"a port is required", "cannot open the big red door", "cannot open a: b", "cannot open a, try again",
		"unknown key 'a' in table 'b'", "bad port 80a", "no way", "bad character U+0041 is it",
	},
	"names": {
		"{cannot open </home/bo/old photos from the trip/a.jpg>}", "{cannot open <AC/DC - Back in Black.mp3>}", "{<first name> required}",
		"{cannot open <my old notes from school.txt>}", "{cannot load <Dark Side of the Moon>: {disk full}}", "{<git commit -m wip> required}",
		"{no field named <buy milk and eggs> in the schema}", "{cannot open <json, yaml or toml>}", "{cannot open <a, b, c>}", "{<C:> required}",
		"{unknown key '<the kids' room>'}", "{unknown key '<say 'hi' now>'}", `{cannot open <sh -c "a; b: c">}`, "{row <3>: <my notes.txt>}",
		"{expected <a list>, got <an object>}", "{failed to fetch <a.go and b.go>}", "{cannot open <Node.js in Action>}",
		"{bad key: <bad token, login required>}",
	},
	"prose": {
		"the port required", "failed to fetch the index", "port is required", "valid access token required", "cannot open a.txt for writing", "status: required",
		`cannot open config file "a.txt"`, "bad key: a and bad key: b", "unknown key 'a'. unknown key 'b'",
	},
	"ties": {"left x over", "{<a.txt>: undefined: <name>}"},
	"chains": {
		"{cannot sync: {cannot load <a>: {disk full}}}", "{cannot load <a>: b: c}", "{{disk full} by <5m>}",
		"{disk full}: {cannot open <a>}", "{{disk full} (twice)}", "{{cannot sync: {disk full}} (twice)}",
		"{{cannot open <a.txt>} (try <--force>)}", "{{disk full} in <a.txt>}", "{this is odd (twice)}", "{bad port <1> (twice)}",
	},
	"lists": {
		"{cannot open <a>}\n{cannot open <b>}", "{cannot sync: {cannot open <a>}; {disk full}}",
		"{cannot sync: {disk full}}\n{cannot load <a>: {disk full}}", "{<2> problems:}\n\t* {<a> required}\n\t* {disk full}\n\n",
		"{disk full}; who knows; {bad port <1>}", "{cannot open <a>}\n  who knows", "{expected <a>, got <b>}\n| port: b", `{try <a>; or try <"b">}; {disk full}`,
	},
	"loose lists": {
		"{cannot open <a>}, {disk full}", "{bad key: <a>};{bad key: <b>} | {bad port <1>}", "{<a> required},{<b> required}",
		"{cannot sync: [{cannot open <a>}, {cannot open <b>}]}",
	},
	"labels": {
		"my dir/a.txt:1:2: {disk full}", "toml: {the key is wrong}", "'port' {the key is wrong}", "a.hcl:1,2-3: {disk full}; {the key is wrong}.",
		"user: disk full", "some other words: the key is wrong",
	},
	"names at the end": {
		"{the key is wrong} `a b`", `{cannot sync: {disk full} "cannot open a"}`, "{disk full} 'a'; {disk full} 'b'",
		"the key is wrong here 'a'", "the key is wrong 'a' or 'b'", "disk full a",
	},
}

var withoutMarks = strings.NewReplacer("{", "", "}", "", "<", "", ">", "").Replace

func TestRead(t *testing.T) {
	indexed := Matcher{NewIndex(messagesOf(formats...), false)}
	indexed[0].passed.Store(passesPerTree)
	for kind, cases := range outlines {
		for _, want := range cases {
			err := errors.New(withoutMarks(want))
			fresh := Matcher{NewIndex(messagesOf(formats...), false)}
			assert.Equal(t, want, outline(fresh.Read(err, err.Error())), kind)
			assert.Nil(t, fresh[0].tree)
			assert.Equal(t, want, outline(indexed.Read(err, err.Error())), kind)
		}
	}
	assert.NotNil(t, indexed[0].tree)
}

func TestReadUsesStructure(t *testing.T) {
	m, cause := Matcher{NewIndex(messagesOf(formats...), false)}, errors.New("x; y: z")
	for want, err := range map[string]error{
		"{cannot sync: (x; y: z)}":           fmt.Errorf("cannot sync: %w", cause),
		"{cannot open (x; y: z)}":            wrapper{"cannot open x; y: z", cause},
		"{cannot open <a>}: (x; y: z)":       wrapper{"cannot open a: x; y: z", cause},
		"disk full: (x; y: z)":               fmt.Errorf("%s: %w", "disk full", cause),
		"(x; y: z): disk full":               fmt.Errorf("%w: %s", cause, "disk full"),
		"(x; y: z): {the key is wrong}":      fmt.Errorf("%w: %s", cause, "the key is wrong"),
		"{open %s: %w of {disk full}}":       errors.New("open a.txt: disk full"),
		"open the door: and all that it has": errors.New("open the door: and all that it has"),
	} {
		assert.Equal(t, want, outline(m.Read(err, err.Error())))
	}
}

func TestShippedMessagesTakeLess(t *testing.T) {
	m := Matcher{NewIndex(messagesOf("is a directory", "bad type for %q", "cannot store it in %s"), true)}
	for text, want := range map[string]string{
		`"a" is a directory`:  `"a" is a directory`,
		`"a": is a directory`: `"a": {is a directory}`,
		`bad type for a`:      `bad type for a`,
		`cannot store it in struct { A int; B int; C bool }`: `{cannot store it in <struct { A int; B int; C bool }>}`,
	} {
		assert.Equal(t, want, outline(m.ReadLine(text, "")))
	}
}

func TestTheBudgetDependsOnTheTextAlone(t *testing.T) {
	few := []string{"%w and also %w", "disk full"}
	many := few
	for i := range 2000 {
		many = append(many, fmt.Sprintf("%%w and also %%w, %d", i), fmt.Sprintf("disk full %d%%s", i))
	}
	for repeats, isKnown := range map[int]bool{1: true, 3000: false} {
		text := strings.Repeat("disk full and also ", repeats) + "disk full"
		for _, formats := range [][]string{few, many} {
			assert.Equal(t, isKnown, Matcher{NewIndex(messagesOf(formats...), false)}.ReadLine(text, "").IsKnown())
		}
	}
}

func TestCanMatch(t *testing.T) {
	for format, want := range map[string]bool{"EOF": true, "bad %d": true, "%w by %s": true, "no %s": false, "%s: %s": false} {
		assert.Equal(t, want, CanMatch(messagesOf(format)[0]), format)
	}
}

// requirePrintsItsText checks every way in which a reading may be written.
func requirePrintsItsText(t *testing.T, r *Reading) {
	at := 0
	for _, c := range r.Causes {
		require.LessOrEqual(t, at, c.Start)
		require.Equal(t, r.Text[c.Start:c.End], c.Err.Error())
		at = c.End
		if inner, ok := c.Err.(*Reading); ok {
			requirePrintsItsText(t, inner)
		}
	}
	for _, c := range r.Choices {
		if m := c.Message(); c.pattern != nil {
			require.Equal(t, r.Text, chain.SprintMessage(nil, nil, &m))
		}
	}
}

// FuzzRead checks that a reading prints the text that it was found in, and that
// the tree finds what a pass over all messages does.
func FuzzRead(f *testing.F) {
	f.Add("cannot read %s: %w", "line %d: bad %q", "cannot read x: EOF", "EOF")
	f.Add("%[2]s from %[1]v, %[2]s again", "100%% of %5.1f", "a from b, a again", "b")
	f.Add("value %q or %#x%c", "%d rows", `value ["a" "b"] or 0x1fé`, "")
	f.Add("bad: %s\n%*c %s", "%v: %v", "Get \"u\": dial tcp 1:2: connect: EOF\n\t* bad: x\n  ^ y; EOF", "")
	f.Add("the disks are full", "the disk is at 100%", "the disks are full", "")
	f.Fuzz(func(t *testing.T, first, second, text, cause string) {
		messages := messagesOf(first, second, second, "EOF")
		messages[1].Args = []catfile.Arg{{Wrapped: true}}
		messages[2].Plural = first
		passing, indexed := Matcher{NewIndex(messages, false)}, Matcher{NewIndex(messages, false)}
		indexed[0].passed.Store(passesPerTree)
		err := wrapper{text, errors.New(cause)}
		r := passing.Read(err, text)
		require.Equal(t, text, r.Text)
		requirePrintsItsText(t, r)
		require.Equal(t, outline(r), outline(indexed.Read(err, text)))
	})
}
