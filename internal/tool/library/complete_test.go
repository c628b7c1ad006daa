package library_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/library"
)

const (
	yaml         = "gopkg.in/yaml.v3"
	wrongType    = "line %d: cannot unmarshal %s%s into %s"
	wrongScalar  = "line %d: cannot unmarshal %s `%s` into %s"
	kindsOfValue = "kind of value"
)

func byKey(t *testing.T, messages []*catfile.Message) map[catfile.Key]*catfile.Message {
	listed := map[catfile.Key]*catfile.Message{}
	for _, m := range messages {
		require.NotContains(t, listed, m.Key)
		listed[m.Key] = m
	}
	return listed
}

func TestAMessageBringsItsSpellingsAndTheKindsOfValue(t *testing.T) {
	extracted := entry(yaml, wrongType)
	extracted.Args = make([]catfile.Arg, 4)
	f := fileOf("de", library.Complete([]*catfile.Message{extracted})...)
	assert.Equal(t, len(f.Messages), library.New(nil).Fill(f, true, nil))

	listed := byKey(t, f.Messages)
	assert.Equal(t, catfile.Arg{Constant: true, Words: kindsOfValue}, listed[extracted.Key].Args[3])
	assert.Zero(t, extracted.Args[3], "the extractor's message may be shared")
	assert.Equal(t, yaml, listed[catfile.Key{ID: wrongScalar}].Module)
	assert.Equal(t, []string{"Liste"}, texts(listed[catfile.Key{Context: kindsOfValue, ID: "[]string"}]))
}

func TestCompleteAddsNothingToOtherMessages(t *testing.T) {
	messages := []*catfile.Message{entry("", wrongType), entry("example.com/other", wrongType), entry(kong, unknownFlag)}
	assert.Equal(t, messages, library.Complete(messages))
}

func TestCompleteKeepsTheProgramsOwnMessage(t *testing.T) {
	own := entry("", wrongScalar)
	listed := byKey(t, library.Complete([]*catfile.Message{entry(yaml, wrongType), own}))
	assert.Same(t, own, listed[own.Key])
}

func TestSentencesAreComposed(t *testing.T) {
	for id, want := range map[string][]string{
		"template: %s:%d: missing value for range": {"шаблон %s, строка %d: не хватает значения ({{range}})"},
		"template: %s: executing %q at <%s>: wrong type for value; expected %s; got %s": {
			"шаблон %[1]s, при выполнении <%[3]s> в %[2]q: неверный тип значения (указано: %[5]s, требуется: %[4]s)",
		},
		"unclosed comment in action started at %s:%d":    {"не хватает закрывающего знака '*/' (начало: %s:%d)"},
		"template: %s:%d: missing value for tea":         nil, // an unknown word
		"malformed character constant: unclosed comment": nil, // a sentence where a value stands
		"template: %s:%d: unknown flag %s":               nil, // another library's sentence
	} {
		m := entry("std", id)
		m.Positions = []string{"text/template/parse/parse.go"}
		f := fileOf("ru", m)
		library.New(nil).Fill(f, true, nil)
		assert.Equal(t, want, texts(f.Messages[0]), id)
	}
}

func TestAWordIsFilledOnlyUnderItsContext(t *testing.T) {
	for context, want := range map[string][]string{"expected %s value but got %q (%s)": {"Dateiname"}, "kong.Mode": nil} {
		m := entry(kong, "file")
		m.Context = context
		f := fileOf("de", m)
		library.New(nil).Fill(f, true, nil)
		assert.Equal(t, want, texts(f.Messages[0]), context)
	}
}
