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
// messages of its own and calls net/mail.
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
import ("errors"; "net/mail")
func Load() []error {
	_, err := mail.ParseAddress("")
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

func TestAutoLeavesOutWhatIsFarFromAProgramWithManyLibraries(t *testing.T) {
	var archive, imports, calls strings.Builder
	for i := range 50 {
		fmt.Fprintf(&imports, "import l%d \"l%[1]d.test\"\n", i)
		fmt.Fprintf(&calls, "l%d.Load(), ", i)
		fmt.Fprintf(&archive, `
-- go.mod --
require l%[1]d.test v0.0.0
replace l%[1]d.test => ./l%[1]d
-- l%[1]d/go.mod --
module l%[1]d.test
-- l%[1]d/lib.go --
package lib
import ("archive/zip"; "errors"; "net/mail")
func Load() []error { return []error{zip.ErrFormat, mail.ErrHeaderNotPresent, errors.New("shelf %[1]d is full")} }
`, i)
	}
	fmt.Fprintf(&archive, "-- main.go --\npackage main\n%sfunc main() { println(%s) }\n", &imports, &calls)
	result, err := Run(t.Context(), Config{Dir: moduletest.New(t, archive.String()), Deps: []string{Auto}})
	require.NoError(t, err)
	var ids []string
	for _, m := range result.Messages {
		ids = append(ids, m.ID)
	}
	assert.Subset(t, ids, []string{"shelf 49 is full", "zip: not a valid zip file"})
	assert.NotContains(t, ids, "mail: header not in message")
}

func TestAllPointsToAutoWhenItGivesThousands(t *testing.T) {
	c := programWithLibrary(t, longTemplate)
	c.Deps = []string{"all"}
	result, err := Run(t.Context(), c)
	require.NoError(t, err)
	require.Len(t, result.Warnings, 1)
	assert.ErrorContains(t, result.Warnings[0], "-deps auto")
}
