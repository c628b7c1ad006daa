package main

import (
	"flag"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/errlingo/errlingo/catalog/catalogtest"
)

var update = flag.Bool("update", false, "rewrite the expected output")

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"todo": main}) }

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{Dir: "testdata", UpdateScripts: *update})
}

func TestCatalogs(t *testing.T) { catalogtest.Check(t, files) }
