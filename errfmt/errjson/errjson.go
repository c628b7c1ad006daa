// Package errjson sends errors as JSON with their formats, arguments and
// notes, so that the receiver can print them in its own user's language.
//
// A decoded error has the text, names and attributes of the original, and
// matches the same registered sentinels. Go types do not survive, so
// [errors.As] finds none. Names, attributes and sentinels that a program could
// not reach, as behind errfmt.Opaque, are not sent. Nor are explanations,
// which are functions, private causes, a FormatError method's detail, or text
// that the error's own does not show.
//
// The format is described in docs/json.md. Every later release reads it.
package errjson

import (
	"bytes"
	"encoding/json"

	"github.com/errlingo/errlingo/errfmt"
)

// version is that of the format which Marshal writes.
const version = 1

// Limits that keep a hostile document from costing much.
const (
	maxSize    = 1 << 20
	maxDepth   = 200
	maxPrinted = 8 << 20 // the text that all values print, since a format can repeat and pad them
)

// A Codec encodes and decodes errors. The zero Codec is ready to use.
type Codec struct {
	// Sentinels names the errors that [errors.Is] is to find after decoding.
	// Both sides must give them the same names.
	Sentinels map[string]error
	// Frames has Marshal include the places where the errors were made.
	Frames bool
}

// Marshal returns the JSON form of err; for nil that is null. Errors nested
// more than 200 deep are sent as text. It fails if the result is over 1 MiB.
func (c Codec) Marshal(err error) ([]byte, error) {
	if err == nil {
		return []byte("null"), nil
	}
	doc, ok := newEncoder(c).document(err)
	if !ok {
		return nil, errTooLarge()
	}
	data, err := json.Marshal(doc)
	if err != nil {
		return nil, errfmt.Errorf("errjson: %w", err)
	}
	if len(data) > maxSize {
		return nil, errTooLarge()
	}
	return data, nil
}

// Unmarshal returns the error that data stands for, or says in err why it
// cannot. It refuses more than 1 MiB, and errors nested more than 200 deep.
func (c Codec) Unmarshal(data []byte) (decoded, err error) {
	if len(data) > maxSize {
		return nil, errTooLarge()
	}
	data = bytes.TrimPrefix(data, []byte("\ufeff"))
	var head *struct {
		Version int `json:"errlingo"`
	}
	if err := json.Unmarshal(data, &head); err != nil {
		return nil, errfmt.Errorf("errjson: %w", err)
	}
	switch {
	case head == nil:
		return nil, nil
	case head.Version < 1:
		return nil, errfmt.New("errjson: the data is not an encoded error")
	case head.Version > version:
		return nil, errfmt.Errorf("errjson: the format has version %d, and this program reads up to %d", head.Version, version)
	}
	var doc document
	if err := json.Unmarshal(data, &doc); err != nil {
		return nil, errfmt.Errorf("errjson: %w", err)
	}
	d := decoder{sentinels: c.Sentinels}
	decoded = d.error(doc.Error, 0)
	if d.err != nil {
		return nil, d.err
	}
	return decoded, nil
}

func errTooLarge() error {
	return errfmt.Errorf("errjson: the error is over the limit of %d MiB", maxSize>>20)
}
