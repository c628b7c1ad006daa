package failures

import (
	"errors"
	"fmt"
	"io"
	"text/template"

	"github.com/go-playground/validator/v10"
	"github.com/hashicorp/go-multierror"
)

// Indirect provokes failures whose messages take a long way to their errors.
func Indirect() (all []Failure) {
	return append(lists(), templates()...)
}

func lists() []Failure {
	full, locked := errors.New("the disk is full"), errors.New("the shelf is locked")
	type form struct {
		Age  int    `validate:"required"`
		Mail string `validate:"email"`
	}
	return []Failure{
		failure(multierror.Append(nil, full)),
		failure(multierror.Append(full, locked)),
		failure(multierror.Prefix(multierror.Append(full, locked), "while tidying:")),
		failure(fmt.Errorf("cannot tidy: %v", multierror.Append(full, locked))),
		failure(validator.New().Struct(form{}), "form.Age", "form.Mail", "Age", "Mail", "required", "email"),
	}
}

func templates() []Failure {
	run := func(source string, values ...string) Failure {
		t, err := template.New("page").Option("missingkey=error").Parse(source)
		if err == nil {
			err = t.Execute(io.Discard, map[string][]int{"L": {1}})
		}
		return failure(err, append(values, "page")...)
	}
	return []Failure{
		// The lexer keeps these in a token.
		run("{{"), run(`{{"a}}`), run("{{/* a"), run("{{)}}"),
		// The parser passes "if" and "command" as arguments.
		run("{{if}}"), run("{{}}"), run("{{if 1}}"),
		run("{{.Q}}"), run("{{index .L 5}}", "index"),
	}
}
