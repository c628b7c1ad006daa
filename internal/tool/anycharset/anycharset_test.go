package anycharset

import (
	"bytes"
	"os/exec"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile/po"
	"github.com/errlingo/errlingo/internal/testkit/corpus"
)

func file(charset, text string) []byte {
	return []byte("msgid \"\"\nmsgstr \"\"\n\"Language-Team: none\\n\"\n\"Content-Type: text/plain; charset=" + charset +
		"\\n\"\n\nmsgid \"a\"\nmsgstr \"" + text + "\"\n")
}

func TestCharsetsOfGettext(t *testing.T) {
	run := func(input []byte, program string, args ...string) []byte {
		cmd := exec.Command(corpus.Gettext(t, program), args...)
		cmd.Stdin = bytes.NewReader(input)
		out, err := cmd.Output()
		require.NoError(t, err, args)
		return out
	}
	for text, charsets := range map[string][]string{
		"нет файла": {"KOI8-R", "KOI8-U", "CP1251", "CP866", "ISO-8859-5"},
		"błąd":      {"ISO-8859-2", "ISO-8859-13", "CP1250", "CP1257"},
		"größer":    {"ISO-8859-3", "ISO-8859-4", "ISO-8859-14", "CP850", "CP1252"},
		"œuf à 5 €": {"ISO-8859-15"},
		"σφάλμα":    {"ISO-8859-7", "CP1253"},
		"açılış":    {"ISO-8859-9", "CP1254"},
		"שגיאה":     {"ISO-8859-8", "CP1255"},
		"خطأ":       {"ISO-8859-6", "CP1256"},
		"ผิดพลาด":   {"TIS-620", "CP874"},
		"오류":        {"EUC-KR", "CP949"},
		"ソフトの表":     {"SHIFT_JIS", "CP932", "EUC-JP"}, // ends in the byte of a backslash, as the next two do
		"成功":        {"BIG5", "BIG5-HKSCS", "CP950"},
		"錯誤診淺":      {"GBK", "GB18030"},
		"目录":        {"GB2312"}, // is also valid UTF-8
	} {
		for _, charset := range charsets {
			source := run(file("UTF-8", text), "msgconv", "-t", charset)
			f, problems := DecodePO("x.po", language.Und, source)
			require.Empty(t, problems, charset)
			assert.Equal(t, string(file("UTF-8", text)), string(po.Encode(f)), charset)

			if charset == "CP1255" {
				continue // msgfmt 0.21 aborts on it
			}
			f, problems = DecodeMO("x.mo", language.Und, run(source, "msgfmt", "-o", "-", "-"))
			require.Empty(t, problems, charset)
			assert.Equal(t, string(file("UTF-8", text)), string(po.Encode(f)), charset)
		}
	}
}

func TestWhatCannotBeRead(t *testing.T) {
	_, problems := DecodePO("x.po", language.Und, file("EUC-TW", "\xc4\xe3\xc4"))
	require.Len(t, problems, 1)
	assert.ErrorContains(t, problems[0], "EUC-TW is unknown")

	_, problems = DecodePO("x.po", language.Und, file("EUC-KR", "\xb0\xa1\xff"))
	require.Len(t, problems, 1)
	assert.ErrorContains(t, problems[0], "x.po:6: the entry has bytes that are not valid")
}
