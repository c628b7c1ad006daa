package main

import (
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/errlingo/errlingo/catalog/catalogtest"
	"github.com/errlingo/errlingo/internal/tool/console"
	"github.com/errlingo/errlingo/printer"
)

func TestOwnLocales(t *testing.T) { catalogtest.Check(t, os.DirFS("locales")) }

func TestBarsOnATerminal(t *testing.T) {
	var out strings.Builder
	terminal := &console.Writer{Out: &out, IsTerminal: true}
	tool := &tool{printer.New(printer.Language()), terminal, terminal}
	assert.Zero(t, tool.run(t.Context(), []string{"stats", "../../locales/de.po"}))
	assert.Contains(t, out.String(), strings.Repeat("█", 20)+" 100%")
}
