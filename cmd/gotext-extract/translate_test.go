package main

import (
	"testing"

	"github.com/errlingo/errlingo/internal/testkit/corpus"
)

func TestScriptsWithApertium(t *testing.T) {
	corpus.Program(t, "apertium")
	runScripts(t, "testdata/apertium")
}
