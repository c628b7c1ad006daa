package shipped

import (
	"bytes"
	"compress/flate"
	"slices"
	"strconv"
	"strings"
)

// Pack returns the path and the content under which a file is stored. Its text
// must have each string on one line, and the entries of the template in order.
func Pack(name, text string) (path string, stored []byte) {
	entries := strings.Split(strings.TrimSuffix(text, "\n"), entryEnd)
	if name == Template {
		return dir + "/" + name + suffix, packTemplate(entries[0], entries[1:])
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

func packTemplate(header string, entries []string) []byte {
	var frames []string
	var stored []byte
	for _, entry := range entries {
		frame, id := frameAndID(entry)
		if !slices.Contains(frames, frame) {
			frames = append(frames, frame)
		}
		stored = append(stored, byte(firstFrame+slices.Index(frames, frame)))
		stored = append(stored, id+partEnd...)
	}
	return append([]byte(header+partEnd+strings.Join(frames, partEnd)+framesEnd), stored...)
}

func frameAndID(entry string) (frame, id string) {
	source, _, _ := strings.Cut(entry, translationStart)
	lines := strings.Split(source, "\n")
	for i, line := range lines {
		if quoted, ok := strings.CutPrefix(line, "msgid "); ok {
			id, _ = strconv.Unquote(quoted)
			lines[i] = "msgid " + idMark
		}
	}
	return strings.Join(lines, "\n"), id
}
