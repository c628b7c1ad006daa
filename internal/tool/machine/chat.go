package machine

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/errlingo/errlingo/errfmt"
)

// KeyVariable holds the key of a Chat. It is not a provider's usual variable, so
// that a key which is set for one server is not sent to any other that -url names.
const KeyVariable = "ERRLINGO_API_KEY"

const (
	maxAttempts = 5
	maxWait     = 5 * time.Minute  // for a Retry-After
	timeout     = 10 * time.Minute // a model may run on the user's own processor
	maxResponse = 16 << 20
)

// A Chat is a model behind an endpoint that follows OpenAI's chat completions API.
type Chat struct {
	// Waiting, if not nil, is told before each wait for a busy server.
	Waiting func(time.Duration)

	endpoint   *url.URL
	model, key string
	client     http.Client
	sleep      func(context.Context, time.Duration) error
}

// NewChat returns the Chat at address, which is a server, the base of its API or
// the endpoint itself. The key may be empty.
func NewChat(address, model, key string) (*Chat, error) {
	u, err := url.Parse(address)
	if err != nil || u.Host == "" || u.Scheme != "http" && u.Scheme != "https" {
		return nil, errfmt.Errorf("the URL must start with http:// or https://, as in %s", "http://localhost:11434/v1")
	}
	const endpoint = "/chat/completions"
	u.Path = cmp.Or(strings.TrimSuffix(u.Path, "/"), "/v1")
	u.Path, u.RawPath = strings.TrimSuffix(u.Path, endpoint)+endpoint, ""

	c := &Chat{endpoint: u, model: model, key: strings.TrimSpace(key), sleep: sleep}
	c.client.Timeout = timeout
	// The messages go to the server that the user named, and to no other.
	c.client.CheckRedirect = func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }
	return c, nil
}

func (c *Chat) name() string   { return c.model }
func (c *Chat) batchSize() int { return 20 }

// errTooLong says that a request or its answer is over the model's limit.
var errTooLong = errfmt.New("the answer was cut off at the model's limit of length")

func (c *Chat) translate(ctx context.Context, r request) ([]answer, error) {
	content, err := c.complete(ctx, prompt(r))
	switch {
	case err == nil:
		return parseAnswers(content, len(r.questions)), nil
	case !errors.Is(err, errTooLong):
		return nil, err
	case len(r.questions) == 1:
		return []answer{{err: err}}, nil
	}
	var answers []answer
	for half := range slices.Chunk(r.questions, (len(r.questions)+1)/2) {
		r.questions = half
		part, err := c.translate(ctx, r)
		if err != nil {
			return nil, err
		}
		answers = append(answers, part...)
	}
	return answers, nil
}

type chatMessage struct {
	Role    string `json:"role"`
	Content string `json:"content"`
}

// complete returns what the model answers to a conversation.
func (c *Chat) complete(ctx context.Context, messages []chatMessage) (string, error) {
	body, err := json.Marshal(struct {
		Model    string        `json:"model"`
		Messages []chatMessage `json:"messages"`
	}{c.model, messages})
	if err != nil {
		return "", err
	}
	for attempt := 1; ; attempt++ {
		reply, err := c.post(ctx, body)
		if err != nil {
			return "", err
		}
		if !reply.isWorthRetrying() || attempt == maxAttempts {
			return c.contentOf(reply)
		}
		wait := reply.wait(attempt)
		if wait > maxWait {
			return "", errfmt.Errorf("%s asks to wait %v; run the command again then", c.address(), wait.Round(time.Second))
		}
		if c.Waiting != nil {
			c.Waiting(wait)
		}
		if err := c.sleep(ctx, wait); err != nil {
			return "", err
		}
	}
}

// A reply is a response of the server.
type reply struct {
	status     int
	retryAfter string
	body       string

	Choices []struct {
		Message      chatMessage `json:"message"`
		FinishReason string      `json:"finish_reason"`
	} `json:"choices"`
	Error struct {
		Message string `json:"message"`
		Type    string `json:"type"`
		Code    string `json:"code"`
	} `json:"error"`
}

func (c *Chat) post(ctx context.Context, body []byte) (*reply, error) {
	req, err := http.NewRequestWithContext(ctx, http.MethodPost, c.endpoint.String(), bytes.NewReader(body))
	if err != nil {
		return nil, c.unreachable(err)
	}
	req.Header.Set("Content-Type", "application/json")
	if c.key != "" {
		req.Header.Set("Authorization", "Bearer "+c.key)
	}
	response, err := c.client.Do(req)
	if err != nil {
		return nil, c.unreachable(err)
	}
	defer response.Body.Close()
	data, err := io.ReadAll(io.LimitReader(response.Body, maxResponse))
	if err != nil {
		return nil, c.unreachable(err)
	}
	r := &reply{status: response.StatusCode, retryAfter: response.Header.Get("Retry-After"), body: string(data)}
	// Servers differ in the shape of an error. What does not fit stays empty, and the body is shown.
	_ = json.Unmarshal(data, r)
	return r, nil
}

// address leaves out a password and a query, which may hold a key.
func (c *Chat) address() string { return c.endpoint.Scheme + "://" + c.endpoint.Host + c.endpoint.Path }

func (c *Chat) unreachable(err error) error {
	var urlErr *url.Error
	if errors.As(err, &urlErr) {
		err = urlErr.Err
	}
	return errfmt.Errorf("no answer from %s: %w", c.address(), err)
}

// isWorthRetrying reports whether the server is only busy. A used-up quota has
// the status of a rate limit, but does not pass.
func (r *reply) isWorthRetrying() bool {
	if r.status == http.StatusTooManyRequests {
		return r.Error.Type != "insufficient_quota" && r.Error.Code != "insufficient_quota"
	}
	return r.status == http.StatusRequestTimeout || r.status >= 500 && r.status != http.StatusNotImplemented
}

// wait follows Retry-After, which has seconds or a date. Without it the wait doubles.
func (r *reply) wait(attempt int) time.Duration {
	const year = 365 * 24 * 60 * 60 // keeps the product within a Duration
	if seconds, err := strconv.ParseFloat(r.retryAfter, 64); err == nil && seconds >= 0 {
		return time.Duration(min(seconds, year) * float64(time.Second))
	}
	if date, err := http.ParseTime(r.retryAfter); err == nil {
		return max(time.Until(date), 0)
	}
	return time.Second << (attempt - 1)
}

func (c *Chat) contentOf(r *reply) (string, error) {
	said := strings.TrimSpace(c.withoutKey(cmp.Or(r.Error.Message, r.body)))
	switch {
	case r.Error.Code == "context_length_exceeded", r.Error.Type == "exceed_context_size_error":
		return "", errTooLong
	case r.status == http.StatusUnauthorized:
		return "", errfmt.Errorf("%s answers with status %d: %.300q; set %s to a valid key", c.address(), r.status, said, KeyVariable)
	case r.status != http.StatusOK:
		return "", errfmt.Errorf("%s answers with status %d: %.300q", c.address(), r.status, said)
	case len(r.Choices) == 0:
		return "", errfmt.Errorf("%s answers with no chat completion: %.300q; check the URL", c.address(), said)
	case r.Choices[0].FinishReason == "length":
		return "", errTooLong
	case r.Choices[0].FinishReason == "content_filter":
		return "", nil // what there is may be cut off
	}
	// A key of a few letters is a local server's dummy, such as "none", and may be a word of the answer.
	const shortest = 8
	if len(c.key) < shortest {
		return r.Choices[0].Message.Content, nil
	}
	return c.withoutKey(r.Choices[0].Message.Content), nil
}

// withoutKey serves servers that repeat the key in what they say.
func (c *Chat) withoutKey(text string) string {
	if c.key == "" {
		return text
	}
	return strings.ReplaceAll(text, c.key, "***")
}

func sleep(ctx context.Context, d time.Duration) error {
	select {
	case <-ctx.Done():
		return ctx.Err()
	case <-time.After(d):
		return nil
	}
}
