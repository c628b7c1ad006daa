package machine

import (
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const testKey = "sk-test-0123456789"

// A server stands for a model, on loopback.
type server struct {
	*Chat
	tasks []task
	waits []time.Duration
}

func newServer(t *testing.T, respond func(w http.ResponseWriter, number int, asked task)) *server {
	s := new(server)
	listener := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		assert.Equal(t, "/v1/chat/completions", r.URL.Path)
		assert.Equal(t, "Bearer "+testKey, r.Header.Get("Authorization"))
		var body struct {
			Model    string
			Messages []chatMessage
		}
		var asked task
		assert.NoError(t, json.NewDecoder(r.Body).Decode(&body))
		assert.Equal(t, "tiny", body.Model)
		assert.NoError(t, json.Unmarshal([]byte(body.Messages[1].Content), &asked))
		s.tasks = append(s.tasks, asked)
		respond(w, len(s.tasks), asked)
	}))
	t.Cleanup(listener.Close)
	var err error
	s.Chat, err = NewChat(listener.URL, "tiny", testKey)
	require.NoError(t, err)
	s.sleep = func(_ context.Context, d time.Duration) error {
		s.waits = append(s.waits, d)
		return nil
	}
	return s
}

func say(w http.ResponseWriter, content, finishReason string) {
	quoted, _ := json.Marshal(content)
	fmt.Fprintf(w, `{"choices": [{"message": {"role": "assistant", "content": %s}, "finish_reason": %q}]}`, quoted, finishReason)
}

// shouted answers each form with its English in capitals.
func shouted(asked task) string {
	answers := map[string][]string{}
	for _, m := range asked.Messages {
		for _, f := range m.Forms {
			answers[m.ID] = append(answers[m.ID], strings.ToUpper(f.English))
		}
	}
	data, _ := json.Marshal(answers)
	return string(data)
}

func TestChatIsToldWhatATranslatorSees(t *testing.T) {
	path := newFile(t, "ru",
		"#. A tape is a backup.\n#. %[1]q: name (string)\nmsgid \"no tape %q\"\nmsgstr \"\"",
		"msgid \"%d tape\"\nmsgid_plural \"%d tapes\"\nmsgstr[0] \"\"",
		"msgid \"other\"\nmsgstr \"другой\"",
		"msgid \"bad tape %s\"\nmsgstr \"плохая лента %s\"")
	s := newServer(t, func(w http.ResponseWriter, number int, _ task) {
		if number == 1 {
			say(w, "<think>{1}?</think>\n```json\n"+`{"1": "нет ленты {1}", "2": ["одна лента", "{1} ленты", "{1} лент"]}`+"\n```", "stop")
		} else {
			say(w, `{"1": ["{1} лента", "{1} ленты", "{1} лент"]}`, "stop")
		}
	})
	_, err := fill(t, path, s.Chat)
	require.NoError(t, err)
	assert.Equal(t, []string{"нет ленты %q", "%d лента|%d ленты|%d лент"}, textsAt(t, path)[:2])

	first := s.tasks[0]
	assert.Equal(t, "ru", first.Language)
	assert.Contains(t, first.PluralForms, "nplurals=3")
	assert.Equal(t, example{"bad tape {1}", "плохая лента {1}"}, first.Examples[0])
	assert.Equal(t, []string{"A tape is a backup."}, first.Messages[0].Comments)
	assert.Contains(t, first.Messages[0].Placeholders["{1}"], "name")
	assert.Equal(t, taskForm{"{1} tape", []string{"1", "21", "31", "41"}}, first.Messages[1].Forms[0])
	assert.Contains(t, s.tasks[1].Messages[0].Rejected, "also for 21")
}

func TestChatWaitsForABusyServer(t *testing.T) {
	s := newServer(t, func(w http.ResponseWriter, number int, asked task) {
		switch number {
		case 1:
			w.Header().Set("Retry-After", "7")
			w.WriteHeader(http.StatusTooManyRequests)
		case 2:
			w.WriteHeader(http.StatusServiceUnavailable)
		case 3:
			w.Header().Set("Retry-After", time.Now().Add(time.Minute).UTC().Format(http.TimeFormat))
			w.WriteHeader(http.StatusTooManyRequests)
		default:
			say(w, shouted(asked), "stop")
		}
	})
	result, err := fill(t, newFile(t, "de", "a"), s.Chat)
	require.NoError(t, err)
	assert.Equal(t, 1, result.Filled)
	assert.Equal(t, []time.Duration{7 * time.Second, 2 * time.Second}, s.waits[:2])
	assert.InDelta(t, 45, s.waits[2].Seconds(), 15)
}

func TestChatHalvesABatchThatIsCutOff(t *testing.T) {
	s := newServer(t, func(w http.ResponseWriter, _ int, asked task) {
		if len(asked.Messages) > 1 || asked.Messages[0].Forms[0].English == "long" {
			say(w, `{"1": ["cut"]}`, "length")
		} else {
			say(w, shouted(asked), "stop")
		}
	})
	path := newFile(t, "de", "a", "long", "c")
	result, err := fill(t, path, s.Chat)
	require.NoError(t, err)
	assert.Equal(t, []string{"A", "", "C"}, textsAt(t, path))
	assert.ErrorContains(t, result.Refused[0], "cut off")
}

// Each body has the shape that the server's source or documentation gives.
func TestAFailureThatOneEntryCausesCostsOnlyThatEntry(t *testing.T) {
	for name, c := range map[string]struct {
		status     int
		body, want string
	}{
		"OpenAI, context":    {400, `{"error": {"message": "too many", "type": "invalid_request_error", "code": "context_length_exceeded"}}`, "too long"},
		"OpenAI, prompt":     {400, `{"error": {"message": "flagged", "code": "invalid_prompt"}}`, `filtered the request: "flagged"`},
		"OpenAI, refusal":    {200, `{"choices": [{"message": {"content": null, "refusal": "I cannot."}}]}`, `refuses: "I cannot."`},
		"refusal as a part":  {200, `{"choices": [{"message": {"content": [{"type": "refusal", "refusal": "No."}]}}]}`, `refuses: "No."`},
		"Azure, prompt":      {400, `{"error": {"message": "filtered", "type": null, "param": "prompt", "code": "content_filter", "status": 400}}`, "filtered the request"},
		"Azure, answer":      {200, `{"choices": [{"message": {}, "finish_reason": "content_filter"}]}`, "filtered the answer"},
		"llama.cpp, prompt":  {500, `{"error": {"code": 500, "message": "too many", "type": "exceed_context_size_error"}}`, "too long"},
		"llama.cpp, answer":  {500, `{"error": {"code": 500, "message": "Context size has been exceeded.", "type": "server_error"}}`, "too long"},
		"llama.cpp, in 200":  {200, `{"error": {"code": 400, "message": "too many", "type": "exceed_context_size_error"}}`, "too long"},
		"vLLM":               {400, `{"error": {"message": "This model's maximum context length is 9 tokens.", "type": "BadRequestError", "code": 400}}`, "9 tokens"},
		"vLLM, older":        {400, `{"object": "error", "message": "This model's maximum context length is 9 tokens.", "code": 400}`, "9 tokens"},
		"Ollama":             {400, `{"error": {"message": "the prompt is longer than the context length", "type": "invalid_request_error", "code": null}}`, "too long"},
		"a proxy's own page": {413, `<html>`, "too long"},
	} {
		s := newServer(t, func(w http.ResponseWriter, _ int, asked task) {
			if answer := shouted(asked); strings.Contains(answer, "BAD") || asked.Examples != nil {
				w.WriteHeader(c.status)
				fmt.Fprint(w, c.body)
			} else {
				say(w, answer, "stop")
			}
		})
		path := newFile(t, "de", "a", "bad", "c", "msgid \"d\"\nmsgstr \"Beispiel\"")
		result, err := fill(t, path, s.Chat)
		require.NoError(t, err, name)
		assert.Equal(t, []string{"A", "", "C", "Beispiel"}, textsAt(t, path), name)
		assert.ErrorContains(t, result.Refused[0], c.want, name)
		assert.Empty(t, s.waits, name)
	}
}

func TestAnErrorUnderTheStatus200IsTriedAgain(t *testing.T) {
	bodies := []string{
		`{"error": {"message": "overloaded", "code": 503}}`, `{"error": "overloaded"}`,
		`{"choices": [{"message": {"content": "{\"1\": \"cut\"}"}, "finish_reason": "error"}]}`,
	}
	s := newServer(t, func(w http.ResponseWriter, number int, asked task) {
		if number > len(bodies) {
			say(w, shouted(asked), "stop")
			return
		}
		w.Header().Set("Retry-After-Ms", "250")
		fmt.Fprint(w, bodies[number-1])
	})
	path := newFile(t, "de", "a")
	_, err := fill(t, path, s.Chat)
	require.NoError(t, err)
	assert.Equal(t, []string{"A"}, textsAt(t, path))
	assert.Equal(t, slices.Repeat([]time.Duration{250 * time.Millisecond}, 3), s.waits)
}

func TestTheAnswersAreFoundInWhatAModelSays(t *testing.T) {
	for _, content := range []string{
		`[{"type": "reasoning", "text": "{\"1\": \"x\", \"2\": \"y\"}"}, {"type": "text", "text": "{\"1\": \"kein {1}\","}, {"type": "text", "text": "\"2\": \"B\"}"}]`,
		`"I keep {1}, as in {\"1\": [\"...\"]}:\n{\"1\": \"kein {1}\", \"2\": [\"B\"]}\nNot {\"2\": \"C\"}."`,
		`"{\"translations\": {\"1\": \"kein {1}\", \"2\": \"B\"}}"`,
	} {
		s := newServer(t, func(w http.ResponseWriter, _ int, _ task) {
			fmt.Fprintf(w, `{"choices": [{"message": {"content": %s}}], "error": null}`, content)
		})
		path := newFile(t, "de", "no %s", "b")
		_, err := fill(t, path, s.Chat)
		require.NoError(t, err)
		assert.Equal(t, []string{"kein %s", "B"}, textsAt(t, path), content)
	}
}

func TestNoPartOfARequestHasANameOrKeys(t *testing.T) {
	s := newServer(t, func(w http.ResponseWriter, _ int, asked task) { say(w, shouted(asked), "stop") })
	path := newFile(t, "de",
		"#. See https://shelf.example/docs.\n#. %[1]s: \"shelf.db\" (string)\nmsgctxt \"in ~/.shelfrc\"\nmsgid \"move %s to /var/shelf? [y/N]\"\nmsgstr \"\"",
		"msgid \"move shelf.yaml\"\nmsgstr \"shelf.yaml bewegen\"",
		"msgid \"move it? [y/N]\"\nmsgstr \"bewegen? [y/N]\"")
	_, err := fill(t, path, s.Chat)
	require.NoError(t, err)
	assert.Equal(t, "MOVE %s TO /var/shelf? [y/N]", textsAt(t, path)[0])
	assert.NotRegexp(t, "shelf|y/N", fmt.Sprint(s.tasks))
}

func TestWhereTheKeyGoes(t *testing.T) {
	const deployment, token = "/openai/deployments/tiny?api-version=2024-10-21", "eyJh.eyJi.c"
	for _, c := range []struct{ path, key, want string }{
		{deployment, testKey, "/openai/deployments/tiny/chat/completions?api-version=2024-10-21 [" + testKey + "] []"},
		{deployment, token, "/openai/deployments/tiny/chat/completions?api-version=2024-10-21 [] [Bearer " + token + "]"},
		{"/openai/v1", testKey, "/openai/v1/chat/completions [] [Bearer " + testKey + "]"},
		{"", "", "/v1/chat/completions [] []"},
	} {
		listener := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			assert.Equal(t, c.want, fmt.Sprint(r.URL, r.Header.Values("api-key"), r.Header.Values("Authorization")))
			say(w, `{"1": "A"}`, "stop")
		}))
		chat, err := NewChat(listener.URL+c.path, "tiny", c.key)
		require.NoError(t, err)
		result, err := fill(t, newFile(t, "de", "a"), chat)
		listener.Close()
		require.NoError(t, err)
		assert.Equal(t, 1, result.Filled)
	}
}

func TestChatFailures(t *testing.T) {
	for _, c := range []struct {
		status           int
		retryAfter, body string
		requests         int
		want             string
	}{
		{401, "", `{"error": {"message": "Incorrect key ` + testKey + `", "code": 401}}`, 1, `"Incorrect key ***"; set ERRLINGO_API_KEY`},
		{404, "", `{"error": "model not found"}`, 1, "model not found"},
		{429, "", `{"error": {"message": "no credit", "type": "insufficient_quota"}}`, 1, "no credit"},
		{429, "86400", "", 1, "asks to wait 24h"},
		{500, "", "oops", maxAttempts, "status 500"},
		{400, "", `{"error": {"message": "unknown field", "code": null}}`, 1, "unknown field"},
		{200, "", `{"error": {"message": "no key", "code": 401}}`, 1, "set ERRLINGO_API_KEY"},
		{200, "", `{"error": {"message": "overloaded"}}`, maxAttempts, "overloaded"},
		{307, "", "", 1, "status 307"},
		{200, "", "<html>", 1, "no chat completion"},
	} {
		s := newServer(t, func(w http.ResponseWriter, _ int, _ task) {
			w.Header().Set("Retry-After", c.retryAfter)
			w.Header().Set("Location", "/elsewhere")
			w.WriteHeader(c.status)
			fmt.Fprint(w, c.body)
		})
		_, err := fill(t, newFile(t, "de", "a"), s.Chat)
		assert.ErrorContains(t, err, c.want)
		assert.Len(t, s.tasks, c.requests, c.want)
	}
}

func TestChatStoresNoKeyAndNoProse(t *testing.T) {
	s := newServer(t, func(w http.ResponseWriter, number int, _ task) {
		if number == 1 {
			say(w, "I would rather not.", "stop")
		} else {
			say(w, `{"1": ["`+testKey+`"]}`, "stop")
		}
	})
	path := newFile(t, "de", "a")
	_, err := fill(t, path, s.Chat)
	require.NoError(t, err)
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	assert.NotContains(t, string(data), testKey)
	assert.NotContains(t, string(data), "rather")
}

func TestChatEndpoints(t *testing.T) {
	for address, want := range map[string]string{
		"http://localhost:1":                     "http://localhost:1/v1/chat/completions",
		"http://localhost:1/api/v1/":             "http://localhost:1/api/v1/chat/completions",
		"http://localhost:1/v1/chat/completions": "http://localhost:1/v1/chat/completions",
		"https://me:pw@localhost/v1?key=s3cret":  "https://localhost/v1/chat/completions",
	} {
		c, err := NewChat(address, "tiny", "")
		require.NoError(t, err)
		assert.Equal(t, want, c.address())
	}
}
