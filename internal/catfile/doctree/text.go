package doctree

import (
	"bytes"
	"errors"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/charset"
)

// Text returns a file in lang as UTF-8 with bare newlines, and whether it had CRLF.
func Text(path string, lang language.Tag, data []byte) (text string, crlf bool, problem *catfile.Problem) {
	if err := catfile.CheckSize(int64(len(data))); err != nil {
		return "", false, &catfile.Problem{Path: path, Err: err}
	}
	text, _ = charset.Unicode(string(data))
	if convert, err := charset.Detect(text, "", lang, charset.Refuse); err == nil {
		text = convert(text)
	}
	crlf = strings.Contains(text, "\r\n")
	text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	if isText(text) {
		return text, crlf, nil
	}
	problem = &catfile.Problem{Path: path, Err: errors.New("the text is not UTF-8; save the file as UTF-8")}
	for line := range strings.Lines(text) {
		problem.Line++
		if !isText(line) {
			break
		}
	}
	return "", false, problem
}

// isText refuses NUL, which is a sign of UTF-16 that was not recognized.
func isText(s string) bool { return utf8.ValidString(s) && !strings.Contains(s, "\x00") }

// WithNewlines gives data back the line ends that Text found.
func WithNewlines(data []byte, crlf bool) []byte {
	if !crlf {
		return data
	}
	return bytes.ReplaceAll(data, []byte("\n"), []byte("\r\n"))
}
