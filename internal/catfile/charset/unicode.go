package charset

import (
	"encoding/binary"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// Unicode returns a text file as UTF-8 with no byte-order mark, if its first
// bytes show that it is UTF-8, UTF-16 or UTF-32. Otherwise it returns it as it is.
func Unicode(data string) (text string, ok bool) {
	const mark = "\ufeff"
	starts := func(prefix string) bool { return strings.HasPrefix(data, prefix) }
	switch {
	case starts(mark):
		text = data
	case starts("\xff\xfe\x00\x00"):
		text = fromUnits([]byte(data), 4, binary.LittleEndian)
	case starts("\x00\x00\xfe\xff"):
		text = fromUnits([]byte(data), 4, binary.BigEndian)
	// With no mark, the zero half of the first character, which is ASCII, tells.
	case starts("\xff\xfe"), len(data) > 1 && data[0] != 0 && data[1] == 0:
		text = fromUnits([]byte(data), 2, binary.LittleEndian)
	case starts("\xfe\xff"), len(data) > 1 && data[0] == 0 && data[1] != 0:
		text = fromUnits([]byte(data), 2, binary.BigEndian)
	default:
		return data, false
	}
	return strings.TrimLeft(text, mark), true
}

func fromUnits(data []byte, size int, order binary.ByteOrder) string {
	out := make([]byte, 0, len(data)/size)
	for ; len(data) >= size; data = data[size:] {
		r := rune(order.Uint16(data))
		if size == 4 {
			r = rune(order.Uint32(data))
		} else if utf16.IsSurrogate(r) && len(data) >= 4 {
			if pair := utf16.DecodeRune(r, rune(order.Uint16(data[2:]))); pair != utf8.RuneError {
				r, data = pair, data[2:]
			}
		}
		if utf8.ValidRune(r) {
			out = utf8.AppendRune(out, r)
		} else {
			out = append(out, Invalid...)
		}
	}
	if strings.TrimSpace(string(data)) != "" {
		out = append(out, Invalid...)
	}
	return string(out)
}
