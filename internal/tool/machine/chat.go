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

func (c *Chat) translate(ctx context.Context, r request) ([]answer, error) {
	content, err := c.complete(ctx, prompt(r))
	if err != nil {
		return nil, err
	}
	return parseAnswers(content, len(r.questions)), nil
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

func (c *Chat) post(ctx context.Context, body []byte) (*reply, error) {
	req, err := http.NewRequestWithContext(ctx, http.MethodPost, c.endpoint.String(), bytes.NewReader(body))
	if err != nil {
		return nil, c.unreachable(err)
	}
	req.Header.Set("Content-Type", "application/json")
	c.authorize(req.Header)
	response, err := c.client.Do(req)
	if err != nil {
		return nil, c.unreachable(err)
	}
	defer response.Body.Close()
	data, err := io.ReadAll(io.LimitReader(response.Body, maxResponse))
	if err != nil {
		return nil, c.unreachable(err)
	}
	return newReply(response, data), nil
}

// authorize adds the key. An Azure deployment wants its keys in a header of
// their own, and only the tokens of Microsoft Entra, which are JWTs, as bearers.
func (c *Chat) authorize(header http.Header) {
	isAzure := strings.Contains(c.endpoint.Path, "/openai/deployments/")
	isJWT := strings.HasPrefix(c.key, "eyJ") && strings.Count(c.key, ".") == 2
	switch {
	case c.key == "":
	case isAzure && !isJWT:
		header.Set("Api-Key", c.key)
	default:
		header.Set("Authorization", "Bearer "+c.key)
	}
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

// contentOf returns what the model has said in r, or why it has said nothing of use.
func (c *Chat) contentOf(r *reply) (string, error) {
	said := c.withoutKey(r.said())
	switch {
	case r.isTooLong():
		return "", entryError{errfmt.Errorf("the request is too long for the model: %.300q", said)}
	case r.isFiltered():
		return "", entryError{errfmt.Errorf("the server has filtered the request: %.300q", said)}
	case r.status == http.StatusUnauthorized:
		return "", errfmt.Errorf("%s answers with status %d: %.300q; set %s to a valid key", c.address(), r.status, said, KeyVariable)
	case r.status != http.StatusOK:
		return "", errfmt.Errorf("%s answers with status %d: %.300q", c.address(), r.status, said)
	case r.choice == nil:
		return "", errfmt.Errorf("%s answers with no chat completion: %.300q; check the URL", c.address(), said)
	}
	content := r.choice.Message.Content
	switch refusal := cmp.Or(r.choice.Message.Refusal, content.refusal); {
	case refusal != "":
		return "", entryError{errfmt.Errorf("the model refuses: %.300q", c.withoutKey(refusal))}
	case r.choice.FinishReason == "length":
		return "", entryError{errfmt.New("the answer was cut off at the model's limit of length")}
	case r.choice.FinishReason == "content_filter":
		return "", entryError{errfmt.New("the server has filtered the answer")}
	}
	// A key of a few letters is a local server's dummy, such as "none", and may be a word of the answer.
	const shortest = 8
	if len(c.key) < shortest {
		return content.text, nil
	}
	return c.withoutKey(content.text), nil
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
