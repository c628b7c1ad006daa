package atomicfile

import (
	"os"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestReplacesAndCreates(t *testing.T) {
	enter(t)
	require.NoError(t, Apply([]Change{replace("a", "new"), {Path: `sub\c`, New: []byte("c")}}))
	assert.Equal(t, map[string]string{"a": "new", "b": "old", `sub\c`: "c"}, contents(t))
}

func TestAFileThatStaysOpenChangesNothing(t *testing.T) {
	enter(t)
	file, err := os.Open("b")
	require.NoError(t, err)
	defer file.Close()
	err = Apply([]Change{replace("a", "new"), {Path: "c", New: []byte("c")}, replace("b", "new")})
	assert.ErrorContains(t, err, "cannot write b, which is probably open in another program")
	assert.Equal(t, map[string]string{"a": "old", "b": "old"}, contents(t))
}

func TestWaitsForAFileThatIsOpenBriefly(t *testing.T) {
	enter(t)
	file, err := os.Open("b")
	require.NoError(t, err)
	time.AfterFunc(100*time.Millisecond, func() { file.Close() })
	require.NoError(t, Apply([]Change{replace("a", "new"), replace("b", "new")}))
	assert.Equal(t, map[string]string{"a": "new", "b": "new"}, contents(t))
}
