package translate

import "github.com/errlingo/errlingo/internal/chain"

// logContext is that of the shipped words around a console logger's message.
const logContext = "errlingo log"

// LogWord returns the translation of a console logger's level, such as "ERR",
// "FATA" or "warning", or of its key "error" or "err". It reports false, and
// returns word, if there is none.
func (t *Translator) LogWord(word string) (string, bool) {
	m := chain.Plain(unabridged(word))
	parts, s, _ := t.findIn(logContext, &m)
	if s == nil {
		return word, false
	}
	var text string
	for _, part := range parts {
		text += part.Text
	}
	return text, true
}

// unabridged returns the word that a logger has cut short. Translations spell
// it out, since three or four letters of one would mean nothing.
func unabridged(word string) string {
	switch word {
	case "TRC", "TRAC":
		return "TRACE"
	case "DBG", "DEBU":
		return "DEBUG"
	case "INF":
		return "INFO"
	case "WRN", "WARN":
		return "WARNING"
	case "ERR", "ERRO":
		return "ERROR"
	case "FTL", "FATA":
		return "FATAL"
	case "PNC", "PANI":
		return "PANIC"
	case "warn":
		return "warning"
	case "err":
		return "error"
	}
	return word
}
