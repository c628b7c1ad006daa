package main

import (
	"log/slog"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/catalog/catalogtest"
	"github.com/errlingo/errlingo/printer"
)

func TestOneErrorThreeWays(t *testing.T) {
	var out, log strings.Builder
	p := printer.New(printer.Catalog(translations), printer.Language(language.German))
	require.NoError(t, run(p, &out, slog.New(slog.NewTextHandler(&log, nil))))

	assert.Equal(t, "impossible d’enregistrer \"photo.jpg\"\u00a0: le quota est épuisé\n"+
		"Fehler[Quota]: \"photo.jpg\" kann nicht gespeichert werden: das Kontingent ist aufgebraucht\n"+
		"  Grenze: 1000\n"+
		"  Tipp: zuerst 1.500 Bytes freigeben\n", out.String())
	assert.Equal(t, 2, strings.Count(log.String(),
		`err.msg="cannot store \"photo.jpg\": the quota is used up" err.name=Quota err.info.limit=1000`))
}

func TestCatalogs(t *testing.T) { catalogtest.Check(t, files) }
