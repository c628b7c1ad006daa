package similar

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestNearest(t *testing.T) {
	texts := []string{"cant open", "cannot read %s: %w", "cannot read %s: %w", "disk full", "файл не найден", ""}
	index := NewIndex(texts)
	for text, want := range map[string]int{
		"can't open":           0,
		"cannot read %q: %w":   1,
		"Disk  is FULL":        3,
		"файлы не найдены":     4,
		"unknown flag %s":      -1,
		"no route to the host": -1,
		"":                     -1,
	} {
		got, ok := index.Nearest(text)
		if !ok {
			got = -1
		}
		assert.Equal(t, want, got, text)
	}
}

func TestNearestAmongManyAlike(t *testing.T) {
	texts := make([]string, 20000)
	for i := range texts {
		texts[i] = fmt.Sprintf("cant open volume %d of the archive: %%w", i)
	}
	index := NewIndex(texts)
	for i := 0; i < len(texts); i += 97 {
		got, ok := index.Nearest(fmt.Sprintf("can't open volume %d of the archive: %%w", i))
		require.True(t, ok)
		require.Equal(t, i, got)
	}
}
