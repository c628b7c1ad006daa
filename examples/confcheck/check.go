package main

import (
	"fmt"
	"net"
	"strconv"
	"strings"
	"time"

	"github.com/errlingo/errlingo/errfmt"
)

// A checker reads lines of the form "key = value".
type checker struct {
	path, source     string
	faults, warnings []error
}

// A setting is a value and the place where it stands.
type setting struct {
	value        string
	line, column int
}

func (c *checker) check() {
	settings := c.parse()
	if timeout, ok := settings["timeout"]; ok {
		if _, err := time.ParseDuration(timeout.value); err != nil {
			c.warnings = append(c.warnings, errfmt.With(c.at(timeout, errfmt.Errorf("ignoring the timeout: %w", err)),
				errfmt.AsWarning(), errfmt.Name("BadTimeout"), errfmt.Hint("add a unit, as in %s", "30s")))
		}
	}

	var missing []string
	for _, key := range []string{"host", "port"} {
		if _, ok := settings[key]; !ok {
			missing = append(missing, key)
		}
	}
	if len(missing) > 0 {
		// TRANSLATORS: %s is a list of keys, which stay in English.
		err := errfmt.Pluralf("a key is missing: %s", "%d keys are missing: %s", len(missing), strings.Join(missing, ", "))
		c.faults = append(c.faults, errfmt.With(err, errfmt.Line(""), errfmt.Line("Each line holds one key.")))
	} else if err := checkAddress(settings["host"].value, settings["port"].value); err != nil {
		c.faults = append(c.faults, c.at(settings["port"], &serverError{name: settings["host"].value, err: err}))
	}
}

func (c *checker) parse() map[string]setting {
	settings := map[string]setting{}
	for i, line := range strings.Split(c.source, "\n") {
		if trimmed := strings.TrimSpace(line); trimmed == "" || trimmed[0] == '#' {
			continue
		}
		key, value, ok := strings.Cut(line, "=")
		key = strings.TrimSpace(key)
		s := setting{strings.TrimSpace(value), i + 1, len(line) - len(strings.TrimLeft(value, " \t")) + 1}
		if first, repeated := settings[key]; !ok {
			c.faults = append(c.faults, c.at(s, errfmt.New("expected '='")))
		} else if repeated {
			c.faults = append(c.faults, errfmt.With(c.at(s, errfmt.Errorf("duplicate key %q", key)),
				errfmt.Headline("%s is set twice", key), errfmt.Remark("it was first set on line %d", first.line)))
		} else {
			settings[key] = s
		}
	}
	return settings
}

func (c *checker) at(s setting, err error) error {
	return errfmt.With(err, errfmt.At(c.path, s.line, s.column), errfmt.Source(c.source))
}

// checkAddress only records what failed. explainAddress says why, if a report is printed.
func checkAddress(host, port string) error {
	_, err := strconv.ParseUint(port, 10, 16)
	if err == nil && host != "" {
		return nil
	}
	return errfmt.With(errfmt.Errorf("bad address %s", net.JoinHostPort(host, port)),
		errfmt.Name("BadAddress"), errfmt.Attr("port", port), errfmt.Call("Listen", host, port), errfmt.Cause(err))
}

func explainAddress(f errfmt.Failure) (notes []errfmt.Note) {
	if f.Args[0] == "" {
		notes = append(notes, errfmt.BadArg(1, "the host is empty"))
	}
	if f.Cause != nil {
		notes = append(notes, errfmt.BadArg(2, "not a port number"), errfmt.Labeled("Expected", "%d to %d", 0, 65535))
	}
	if port, _ := f.Args[1].(string); strings.HasPrefix(port, `"`) {
		notes = append(notes, errfmt.Hint("remove the quotes"))
	}
	return notes
}

// serverError is an error type of the program's own.
type serverError struct {
	name string
	err  error
}

func (e *serverError) Error() string                 { return fmt.Sprint(e) }
func (e *serverError) Unwrap() error                 { return e.err }
func (e *serverError) Format(s fmt.State, verb rune) { errfmt.FormatError(e, s, verb) }

func (e *serverError) FormatError(p errfmt.Printer) error {
	p.Printf("server %q would not start", e.name)
	return e.err
}
