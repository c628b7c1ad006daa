package translate

import (
	"errors"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/chain"
)

func TestLogWord(t *testing.T) {
	russian := new(Translator).In(language.Russian)
	for want, words := range map[string]string{
		"ТРАССИРОВКА": "TRC TRAC TRACE", "ОТЛАДКА": "DBG DEBU DEBUG", "ИНФО": "INF INFO",
		"ПРЕДУПРЕЖДЕНИЕ": "WRN WARN WARNING", "ОШИБКА": "ERR ERRO ERROR", "КРИТИЧЕСКАЯ ОШИБКА": "FTL FATA FATAL",
		"АВАРИЙНОЕ ЗАВЕРШЕНИЕ": "PNC PANI PANIC", "предупреждение": "warn warning", "ошибка": "err error",
	} {
		for _, word := range strings.Fields(words) {
			got, ok := russian.LogWord(word)
			assert.True(t, ok, word)
			assert.Equal(t, want, got)
			assert.Equal(t, word, chain.Sprint(russian, errors.New(word)), "an error's text is no level")

			got, ok = new(Translator).In(language.English).LogWord(word)
			assert.False(t, ok, word)
			assert.Equal(t, word, got)
		}
	}
	_, ok := russian.LogWord("EOF")
	assert.False(t, ok)
}
