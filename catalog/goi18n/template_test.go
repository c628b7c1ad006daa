package goi18n_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/errlingo/errlingo/errfmt"
)

func TestAMissingAttributeIsFalseAndNeverPrinted(t *testing.T) {
	err := named(errfmt.New("source"), "id", "User", "u", "Odd", "<no value>")
	for template, want := range map[string]string{
		`{{if .Opt}}a{{else}}b{{end}}`:                  "b",
		`{{if not .Opt}}a{{end}}`:                       "a",
		`{{if and .User .Opt}}a{{else}}b{{end}}`:        "b",
		`{{if eq .Opt "x"}}a{{else}}b{{end}}`:           "b",
		`{{with .Opt}}{{.}}{{else}}{{.User}}{{end}}`:    "u",
		`{{range .Opt}}{{.}}{{else}}keine{{end}}`:       "keine",
		`{{or .Opt "sonst"}}`:                           "sonst",
		`{{$o := .Opt}}{{if $o}}{{$o}}{{else}}b{{end}}`: "b",
		`{{.Odd}}`:                    "<no value>",
		`{{.Odd}} {{.Opt}}`:           "source",
		`{{if .User}}{{.Opt}}{{end}}`: "source",
		`{{.Opt.Name}}`:               "source",
		`{{.Opt | html}}`:             "source",
		`{{print .Opt}}`:              "source",
		`{{printf "%v" .Opt}}`:        "source",
	} {
		got, problems := sprint(one("de.toml", "id = '"+template+"'"), err)
		assert.Equal(t, want, got, template)
		assert.Equal(t, want == "source", problems != "", "%s: %s", template, problems)
	}
}
