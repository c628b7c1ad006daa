package locale

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestWindowsNamesItsDisplayLanguage(t *testing.T) {
	assert.NotEmpty(t, parseAll(displayLanguages()))
}
