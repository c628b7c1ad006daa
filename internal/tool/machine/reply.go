package machine

import (
	"cmp"
	"encoding/json"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"time"
)

// A reply is a response of a chat server. Servers agree on the shape of an
// answer, but each reports a failure in its own way:
//
//	server     over the model's context                      filtered
//	OpenAI     400, code context_length_exceeded             400, code invalid_prompt; a refusal
//	Azure      as OpenAI                                     400, code content_filter; a finish_reason
//	llama.cpp  400 or 500, type exceed_context_size_error;
//	           500, "Context size has been exceeded."
//	vLLM       400, "...maximum context length is...", once with no "error" around it
//	Ollama     400, "...longer than the context length..."
type reply struct {
	status  int // that of the failure, where a 200 holds one
	header  http.Header
	body    string
	failure failure
	choice  *choice // nil if there is none
}

// A failure is a server's account of an error. Any field may be empty.
type failure struct{ message, kind, code string }

// UnmarshalJSON takes a text, or an object whose code is a text or a number.
func (f *failure) UnmarshalJSON(data []byte) error {
	var fields struct {
		Message, Type string
		Code          json.RawMessage
	}
	if json.Unmarshal(data, &f.message) != nil {
		_ = json.Unmarshal(data, &fields) // what does not fit stays empty, and the body is shown
		*f = failure{fields.Message, fields.Type, strings.Trim(strings.TrimPrefix(string(fields.Code), "null"), `"`)}
	}
	return nil
}

type choice struct {
	Message struct {
		Content content
		Refusal string
	}
	FinishReason string `json:"finish_reason"`
}

// content is what a model says.
type content struct{ text, refusal string }

// UnmarshalJSON takes a text or a list of parts, of which it leaves out the model's thoughts.
func (c *content) UnmarshalJSON(data []byte) error {
	var parts []struct{ Type, Text, Refusal string }
	if json.Unmarshal(data, &c.text) != nil {
		_ = json.Unmarshal(data, &parts) // the answer is then missing
	}
	for _, part := range parts {
		if part.Type != "thinking" && part.Type != "reasoning" {
			c.text, c.refusal = c.text+part.Text, c.refusal+part.Refusal
		}
	}
	return nil
}

func newReply(response *http.Response, body []byte) *reply {
	var fields struct {
		Choices []*choice
		Error   failure
		Object  string
	}
	_ = json.Unmarshal(body, &fields) // a body that is no JSON is shown
	if fields.Object == "error" {
		_ = json.Unmarshal(body, &fields.Error)
	}
	r := &reply{status: response.StatusCode, header: response.Header, body: string(body), failure: fields.Error}
	if len(fields.Choices) > 0 {
		r.choice = fields.Choices[0]
	}
	// A server that has sent its status before the model fails can only say so in the body.
	hasFailed := r.failure != failure{} || r.choice != nil && r.choice.FinishReason == "error"
	if r.status == http.StatusOK && hasFailed {
		r.status = http.StatusInternalServerError
		if code, _ := strconv.Atoi(r.failure.code); 400 <= code && code < 600 {
			r.status = code
		}
	}
	return r
}

// said returns the server's words.
func (r *reply) said() string { return strings.TrimSpace(cmp.Or(r.failure.message, r.body)) }

func (r *reply) failsWith(names ...string) bool {
	return slices.Contains(names, r.failure.code) || slices.Contains(names, r.failure.kind)
}

// isTooLong reports whether the request is over the model's context, or the server's limit.
func (r *reply) isTooLong() bool {
	if r.status == http.StatusRequestEntityTooLarge || r.failsWith("context_length_exceeded", "exceed_context_size_error") {
		return true
	}
	isSaid := func(phrase string) bool { return strings.Contains(strings.ToLower(r.failure.message), phrase) }
	mayBe := r.status == http.StatusBadRequest || r.status == http.StatusInternalServerError
	return mayBe && slices.ContainsFunc([]string{"context size", "context length", "context window", "maximum model length"}, isSaid)
}

// isFiltered reports whether the server objects to a text in the request.
func (r *reply) isFiltered() bool {
	return r.failsWith("content_filter", "invalid_prompt", "content_policy_violation")
}

// isWorthRetrying reports whether the server is only busy. A used-up quota has
// the status of a rate limit, but does not pass.
func (r *reply) isWorthRetrying() bool {
	if r.isTooLong() || r.isFiltered() || r.failsWith("insufficient_quota") {
		return false
	}
	isBusy := r.status == http.StatusTooManyRequests || r.status == http.StatusRequestTimeout || r.status == http.StatusConflict
	return isBusy || r.status >= 500 && r.status != http.StatusNotImplemented
}

// wait follows Retry-After-Ms, or Retry-After, which has seconds or a date.
// Without them the wait doubles.
func (r *reply) wait(attempt int) time.Duration {
	const longest = 1e9 // keeps the product within a Duration
	if milliseconds, err := strconv.ParseFloat(r.header.Get("Retry-After-Ms"), 64); err == nil && milliseconds >= 0 {
		return time.Duration(min(milliseconds, longest) * float64(time.Millisecond))
	}
	after := r.header.Get("Retry-After")
	if seconds, err := strconv.ParseFloat(after, 64); err == nil && seconds >= 0 {
		return time.Duration(min(seconds, longest) * float64(time.Second))
	}
	if date, err := http.ParseTime(after); err == nil {
		return max(time.Until(date), 0)
	}
	return time.Second << (attempt - 1)
}
