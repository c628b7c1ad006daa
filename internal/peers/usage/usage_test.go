// Package usage tests the shipped messages against the flag libraries that word them.
package usage

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/printer"
)

// The names and values in these tests are numbers, so a Latin word in a Russian
// text is English that was left.
var (
	russian = printer.New(printer.Language(language.Russian))
	english = regexp.MustCompile(`[A-Za-z]{2,}`)
)

func newCobra(t *testing.T, line string) *cobra.Command {
	sub := &cobra.Command{Use: "12", Args: cobra.ExactArgs(1), Run: func(*cobra.Command, []string) {}}
	sub.Flags().IntP("11", "1", 0, "")
	sub.Flags().Duration("22", 0, "")
	require.NoError(t, sub.MarkFlagRequired("11"))
	sub.MarkFlagsMutuallyExclusive("11", "22")
	root := &cobra.Command{Use: "0", SilenceUsage: true}
	root.AddCommand(sub)
	root.SetArgs(strings.Fields(line))
	return root
}

func TestCobraErrors(t *testing.T) {
	for _, line := range []string{
		"9999999", "13", "12", "12 0", "12 --0", "12 -0", "12 --11", "12 -1", "12 --11=?", "12 --22=?", "12 ---", "12 0 --11=1 --22=1s",
	} {
		root := newCobra(t, line)
		root.SilenceErrors = true
		err := root.Execute()
		require.Error(t, err, line)
		assert.NotRegexp(t, english, russian.Sprint(err))
		assert.NotRegexp(t, english, russian.Sprint(fmt.Errorf("%v", err)))
	}
}
