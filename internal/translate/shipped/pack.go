package shipped

import (
	"bytes"
	"compress/flate"
	"strings"
)

// Pack returns the path and the content under which a file is stored. Its text
// must have each string on one line, and the entries of the template in order.
func Pack(name, text string) (path string, stored []byte) {
	entries := strings.Split(strings.TrimSuffix(text, "\n"), entryEnd)
	if name == Template {
		for i := 1; i < len(entries); i++ {
			entries[i], _, _ = strings.Cut(entries[i], translationStart)
		}
		return dir + "/" + name + suffix, []byte(strings.Join(entries, partEnd))
	}
	var b bytes.Buffer
	w, _ := flate.NewWriter(&b, flate.BestCompression) // the level is valid, and b takes all
	w.Write([]byte(entries[0] + partEnd))
	// A reader inflates up to the next flush. Each costs space, so they thin out.
	nextFlush := 48
	for i, entry := range entries[1:] {
		if i == nextFlush {
			w.Flush()
			nextFlush *= 3
		}
		_, translation, _ := strings.Cut(entry, translationStart)
		if text, ok := strings.CutPrefix(translation, ` "`); ok {
			translation = strings.TrimSuffix(text, `"`)
		}
		w.Write([]byte(translation + partEnd))
	}
	w.Close()
	return dir + "/" + name + suffix, b.Bytes()
}
