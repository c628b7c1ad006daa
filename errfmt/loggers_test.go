package errfmt_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/errfmt/errjson"
	"github.com/errlingo/errlingo/printer"
)

func logged(err error) string {
	var b strings.Builder
	options := &slog.HandlerOptions{ReplaceAttr: func(_ []string, a slog.Attr) slog.Attr {
		if a.Key == slog.TimeKey {
			return slog.Attr{}
		}
		return a
	}}
	slog.New(slog.NewTextHandler(&b, options)).Error("failed", "err", err)
	slog.New(slog.NewJSONHandler(&b, options)).Error("failed", "err", err)
	return b.String()
}

func TestLoggersPrintOnlyTheText(t *testing.T) {
	wrapped := errfmt.Errorf("load %.3q: %w", "hunter2", io.EOF)
	data, err := errjson.Codec{Frames: true}.Marshal(&custom{Text: "sent", Next: wrapped})
	require.NoError(t, err)
	decoded, err := errjson.Codec{}.Unmarshal(data)
	require.NoError(t, err)

	for _, err := range []error{
		errfmt.New("x"), wrapped, errfmt.Errorf("%w, %w", wrapped, wrapped), errfmt.Pluralf("a file", "%d files", 2),
		errfmt.List(wrapped, io.EOF), errfmt.Opaque(wrapped), errfmt.With(wrapped, errfmt.Source("hunter2")),
		printer.New(printer.Language()).Localize(wrapped), errors.Join(wrapped, wrapped), fmt.Errorf("x: %w", wrapped), decoded,
	} {
		assert.Equal(t, logged(errors.New(err.Error())), logged(err))
		encoded, problem := json.Marshal(err)
		assert.NoError(t, problem)
		assert.NotContains(t, string(encoded), "hunter2")
	}
}
