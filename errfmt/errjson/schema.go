package errjson

import (
	"encoding/json"
	"unicode/utf8"

	"github.com/errlingo/errlingo/internal/chain"
)

type document struct {
	Version int    `json:"errlingo"`
	Message string `json:"message"` // for readers that know no more of the format
	Error   *node  `json:"error"`
}

// The kinds of node.
const (
	messageNode = "message" // Message
	listNode    = "list"    // Errors
	joinNode    = "join"    // Errors
	opaqueNode  = "opaque"  // Error
	notesNode   = "notes"   // Error, Notes
	printedNode = "printed" // Text, Printed, Error as the next, Errors or WrapsNext
	foreignNode = "foreign" // Text, Package, Type, Errors, IsList
)

type node struct {
	Kind      string     `json:"kind"`
	Message   *message   `json:"message,omitempty"`
	Text      text       `json:"text,omitempty"`
	Package   string     `json:"package,omitempty"`
	Type      string     `json:"type,omitempty"`
	Printed   []*message `json:"printed,omitempty"`
	Notes     []*note    `json:"notes,omitempty"`
	IsList    bool       `json:"isList,omitempty"`
	WrapsNext bool       `json:"wrapsNext,omitempty"`
	Error     *node      `json:"error,omitempty"`
	Errors    []*node    `json:"errors,omitempty"`
}

type message struct {
	Format   text     `json:"format"`
	Plain    bool     `json:"plain,omitempty"`
	Plural   text     `json:"plural,omitempty"`
	IsPlural bool     `json:"isPlural,omitempty"`
	Context  text     `json:"context,omitempty"`
	Args     []*value `json:"args,omitempty"`
}

// The types of value beside Go's basic ones, which go by their own names.
const (
	nilValue   = "nil"
	countValue = "count"
	errorValue = "error"
	jsonValue  = "json"  // an attribute
	shownValue = "shown" // an argument of a call, as a report shows it
)

type value struct {
	Type  string          `json:"type"`
	Value text            `json:"value,omitempty"`
	JSON  json.RawMessage `json:"json,omitempty"`
	Error *node           `json:"error,omitempty"`
	Texts map[int]text    `json:"texts,omitempty"` // by the number of the directive, from 0
}

type note struct {
	Kind    string   `json:"kind"`
	Key     text     `json:"key,omitempty"`
	Message *message `json:"message,omitempty"`
	Value   *value   `json:"value,omitempty"`
	Args    []*value `json:"args,omitempty"`
	Warning bool     `json:"warning,omitempty"`
	File    string   `json:"file,omitempty"`
	Number  int      `json:"number,omitempty"`
	Line    int      `json:"line,omitempty"`
	Column  int      `json:"column,omitempty"`
}

// noteKinds names the notes that are sent.
var noteKinds = []string{
	chain.NameNote: "name", chain.AttrNote: "attr", chain.HintNote: "hint", chain.SeverityNote: "severity",
	chain.ComponentNote: "kind", chain.LabeledNote: "labeled", chain.LineNote: "line", chain.PositionNote: "at",
	chain.SourceNote: "source", chain.CallNote: "call", chain.BadArgNote: "badArg", chain.RemarkNote: "remark",
	chain.HeadlineNote: "headline", chain.FrameNote: "frame", chain.SentinelNote: "sentinel",
}

// text is a string that keeps its bytes even if it is not UTF-8, as a file's
// name need not be.
type text string

type rawText struct {
	Base64 []byte `json:"base64"`
}

func (t text) MarshalJSON() ([]byte, error) {
	if utf8.ValidString(string(t)) {
		return json.Marshal(string(t))
	}
	return json.Marshal(rawText{[]byte(t)})
}

func (t *text) UnmarshalJSON(data []byte) error {
	if data[0] != '{' {
		return json.Unmarshal(data, (*string)(t))
	}
	var raw rawText
	err := json.Unmarshal(data, &raw)
	*t = text(raw.Base64)
	return err
}
