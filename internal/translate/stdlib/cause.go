package stdlib

import (
	"strconv"
	"strings"
	"time"

	"github.com/errlingo/errlingo/internal/chain"
)

// RewordCause returns plain words for the cause in a text, where the message
// around it tells more than the cause does alone. Otherwise it returns nil.
// The key is that message's msgid.
func RewordCause(key, text string, cause error) *chain.Message {
	switch key {
	case requestKey, "proxyconnect %s: %w", "read %s %s: %w", "net/http: HTTP/1.x transport connection broken: %w":
		return rewordAnswer(chain.Text(cause))
	case "fork/exec %s: %w":
		if chain.Text(cause) == "no such file or directory" {
			return plainWords("the file is missing or, if it is a script, the program that its first line names")
		}
	case "write %s: %w":
		if chain.Text(cause) == "broken pipe" {
			return plainWords("the program that was to get the data has ended or stopped reading")
		}
	case "listen %s %s: %w":
		if chain.Text(cause) == "permission denied" && !strings.HasPrefix(text, "listen unix") {
			return plainWords("no permission to use this port; one below 1024 often needs an administrator")
		}
	case "invalid boolean value %q for -%s: %v":
		if chain.Text(cause) == "parse error" {
			return goWords("must be true or false")
		}
	case "invalid value %q for flag -%s: %v":
		value, _, ok := cutQuoted(strings.TrimPrefix(text, "invalid value "), " for flag ")
		if ok && chain.Text(cause) == "parse error" {
			return expectedByFlag(value)
		}
	}
	return nil
}

// goWords returns a shipped message that Go or pflag prints elsewhere.
func goWords(text string) *chain.Message {
	message := chain.Plain(text)
	return &message
}

// rewordAnswer reads the cause of a failure on a connection.
func rewordAnswer(cause string) *chain.Message {
	switch cause {
	case "EOF":
		return plainWords("the other side closed the connection without an answer")
	case "unexpected EOF":
		return plainWords("the connection was closed before the answer was complete")
	// Of a proxy's refusal, net/http keeps only the words.
	case "Forbidden":
		return goWords("403 Forbidden")
	case "Bad Gateway":
		return goWords("502 Bad Gateway")
	case "Service Unavailable":
		return goWords("503 Service Unavailable")
	}
	return nil
}

// expectedByFlag says what a flag takes that has refused value. Package flag
// says "parse error" for numbers and durations alike, and urfave/cli for true
// and false, so only the value can tell them apart.
func expectedByFlag(value string) *chain.Message {
	if _, err := strconv.ParseUint(value, 0, 64); err == nil { // every kind of number would have taken it
		return goWords(`must be a duration like "30s" or "5m"`)
	}
	if _, err := strconv.ParseFloat(value, 64); err == nil {
		return plainWords("the flag may take only whole numbers, no negative ones, or need a unit as in 30s")
	}
	if _, err := time.ParseDuration(value); err == nil {
		return goWords("must be a number")
	}
	return plainWords("expected a number, or for some flags a duration such as 30s, or true or false")
}
