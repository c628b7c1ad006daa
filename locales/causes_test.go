package locales_test

import (
	"bytes"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// Package stdlib cannot read the marks at run time: the packed template has no
// notes, and its package imports stdlib.
func TestMarkedCausesAreCurrent(t *testing.T) {
	starts := make(map[string][]string) // by kind
	for _, m := range read(t, "messages.pot").Messages {
		start, _, _ := strings.Cut(m.ID, "%")
		for _, note := range m.Notes {
			if kinds, isMark := strings.CutPrefix(note, "Kind of cause: "); isMark {
				require.NotEmpty(t, start, "every text would be the cause %q", m.ID)
				for kind := range strings.SplitSeq(kinds, ", ") {
					starts[kind] = append(starts[kind], start)
				}
			}
		}
	}

	var source bytes.Buffer
	source.WriteString("// Code generated from locales/messages.pot by go generate ./locales. DO NOT EDIT.\n\npackage stdlib\n")
	for _, kind := range slices.Sorted(maps.Keys(starts)) {
		fmt.Fprintf(&source, "\nvar %sCauses = []string{\n", kind)
		for _, start := range starts[kind] {
			fmt.Fprintf(&source, "\t%q,\n", start)
		}
		source.WriteString("}\n")
	}

	const path = "../internal/translate/stdlib/causes.go"
	if *update {
		require.NoError(t, os.WriteFile(path, source.Bytes(), 0o666))
	}
	written, err := os.ReadFile(path)
	require.NoError(t, err)
	require.Equal(t, source.String(), string(written), "run go generate ./locales")
}
