package catalogtest_test

import (
	"fmt"
	"os/exec"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/errlingo/errlingo/catalog/catalogtest"
	"github.com/errlingo/errlingo/locales"
)

type recorder struct {
	testing.TB
	errors []string
}

func (r *recorder) Errorf(format string, args ...any) {
	r.errors = append(r.errors, fmt.Sprintf(format, args...))
}

func TestCheck(t *testing.T) {
	catalogtest.Check(t, locales.FS())

	r := &recorder{TB: t}
	catalogtest.Check(r, fstest.MapFS{"de.po": {Data: []byte("msgid \"no %s\"\nmsgstr \"nein\"\n")}})
	catalogtest.Check(r, fstest.MapFS{"README": {}})
	assert.Equal(t, []string{
		"de.po:1: the translation leaves out %[1]s; put it back",
		"there are no locale files in .",
	}, r.errors)
}

func TestLeavesOutTheExtractor(t *testing.T) {
	deps, err := exec.Command("go", "list", "-deps", ".").Output()
	require.NoError(t, err)
	assert.NotContains(t, string(deps), "golang.org/x/tools")
}
