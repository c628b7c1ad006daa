package main

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/errlingo/errlingo/internal/testkit/corpus"
)

func TestScriptsWithApertium(t *testing.T) {
	corpus.Program(t, "apertium")
	runScripts(t, "testdata/apertium")
}

func TestAnInterruptedTranslationGoesOnAndShowsNoKey(t *testing.T) {
	const key, entries, batch = "sk-test-0123456789", 30, 20
	t.Setenv("ERRLINGO_API_KEY", key)
	path, text, answers := filepath.Join(t.TempDir(), "de.po"), "", map[int]string{}
	for i := range entries {
		text += fmt.Sprintf("msgid \"fault %d\"\nmsgstr \"\"\n\n", i)
		answers[i+1] = "Fehler"
	}
	require.NoError(t, os.WriteFile(path, []byte(text), 0o666))
	content, err := json.Marshal(answers)
	require.NoError(t, err)

	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	var requests atomic.Int32
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		assert.Equal(t, "Bearer "+key, r.Header.Get("Authorization"))
		_, _ = io.Copy(io.Discard, r.Body) // only then does the server notice that the client has gone
		switch requests.Add(1) {
		case 2:
			interrupt()
			<-r.Context().Done()
		case 3:
			http.Error(w, "the key "+key+" has expired", http.StatusUnauthorized)
		case 4:
			w.Header().Set("Retry-After", "0")
			w.WriteHeader(http.StatusTooManyRequests)
		default:
			fmt.Fprintf(w, `{"choices": [{"message": {"content": %q}, "finish_reason": "stop"}]}`, content)
		}
	}))
	defer server.Close()

	for _, run := range []struct {
		ctx          context.Context
		code, filled int
		says         string
	}{
		{ctx, 1, batch, "interrupted"},
		{t.Context(), 1, batch, "set ERRLINGO_API_KEY to a valid key"},
		{t.Context(), 0, entries, "the server is busy"},
	} {
		code, output := runInEnglish(run.ctx, "translate", "-url", server.URL, "-model", "tiny", path)
		assert.Equal(t, run.code, code, output)
		assert.Contains(t, output, run.says)
		saved, err := os.ReadFile(path)
		require.NoError(t, err)
		assert.Equal(t, run.filled, strings.Count(string(saved), "#, fuzzy\n"))
		assert.NotContains(t, output+string(saved), key)
	}
}
