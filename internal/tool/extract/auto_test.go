package extract

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/errlingo/errlingo/internal/testkit/moduletest"
)

// programWithLibrary returns a program that calls a library, which has count
// messages of its own and calls encoding/hex.
func programWithLibrary(t *testing.T, count int) Config {
	var messages strings.Builder
	for i := range count {
		fmt.Fprintf(&messages, "errors.New(\"shelf %d is full\"),\n", i)
	}
	return Config{Dir: moduletest.New(t, `
-- go.mod --
require lib.test v0.0.0
replace lib.test => ./lib
-- main.go --
package main
import lib "lib.test"
func main() { println(lib.Load()) }
-- lib/go.mod --
module lib.test
-- lib/lib.go --
package lib
import ("encoding/hex"; "errors")
func Load() []error {
	_, err := hex.DecodeString("")
	return []error{err, `+messages.String()+`}
}
`)}
}

func TestAutoAddsWhatLibrariesCallInStdOnlyToAShortTemplate(t *testing.T) {
	for count, wantsStandard := range map[int]bool{shortTemplate / 2: true, shortTemplate + 1: false} {
		c := programWithLibrary(t, count)
		c.Deps = []string{Auto}
		result, err := Run(t.Context(), c)
		require.NoError(t, err)
		byModule := map[string]int{}
		for _, m := range result.Messages {
			byModule[m.Module]++
		}
		assert.Equal(t, count, byModule["lib.test"])
		assert.Equal(t, wantsStandard, byModule["std"] > 0, "with %d messages", count)
	}
}

func TestAllPointsToAutoWhenItGivesThousands(t *testing.T) {
	c := programWithLibrary(t, longTemplate)
	c.Deps = []string{"all"}
	result, err := Run(t.Context(), c)
	require.NoError(t, err)
	require.Len(t, result.Warnings, 1)
	assert.ErrorContains(t, result.Warnings[0], "-deps auto")
}
