package mo

import (
	"encoding/binary"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/catfile"
)

// An MO file has no comments, but a program needs what those of a PO file say of
// the arguments: that the %v of "bad number: %v" is an error, to be translated in
// turn. So Encode puts that after the last string, where gettext never looks:
// a record for each row of the tables, their size in four bytes, and trailerMagic.
//
// A record is plainMark or nothing, and then for each argument its marks, its
// type and the context of its words.
const (
	trailerMagic = "\x00errlingo1"
	recordEnd    = "\x00"
	argStart     = "\x1e"
	fieldEnd     = "\x1f"

	plainMark    = "p"
	wrappedMark  = "w"
	constantMark = "c"
)

// recordOf returns the record of m, which is empty if there is nothing to tell.
func recordOf(m *catfile.Message) string {
	record := markIf(m.Plain, plainMark)
	for _, arg := range m.Args {
		if strings.ContainsAny(arg.Type+arg.Words, recordEnd+argStart+fieldEnd) {
			arg.Type, arg.Words = "", ""
		}
		marks := markIf(arg.Wrapped, wrappedMark) + markIf(arg.Constant, constantMark)
		record += argStart + marks + fieldEnd + arg.Type + fieldEnd + arg.Words
	}
	return record
}

func markIf(wanted bool, mark string) string {
	if wanted {
		return mark
	}
	return ""
}

// readRecord is the inverse of recordOf.
func readRecord(m *catfile.Message, record string) {
	head, args, hasArgs := strings.Cut(record, argStart)
	m.Plain = head == plainMark
	if !hasArgs {
		return
	}
	for fields := range strings.SplitSeq(args, argStart) {
		marks, fields, _ := strings.Cut(fields, fieldEnd)
		typ, words, _ := strings.Cut(fields, fieldEnd)
		m.Args = append(m.Args, catfile.Arg{
			Type:     typ,
			Wrapped:  strings.Contains(marks, wrappedMark),
			Constant: strings.Contains(marks, constantMark),
			Words:    words,
		})
	}
}

// appendTrailer adds the records of pairs to an MO file, unless all are empty.
func appendTrailer(data []byte, pairs []pair) []byte {
	if !slices.ContainsFunc(pairs, func(p pair) bool { return p.record != "" }) {
		return data
	}
	start := len(data)
	for _, p := range pairs {
		data = append(data, p.record+recordEnd...)
	}
	data = binary.LittleEndian.AppendUint32(data, uint32(len(data)-start))
	return append(data, trailerMagic...)
}

// recordsOf returns a record for each of a file's rows, or nil if it has no sound trailer.
func recordsOf(file string, rows int) []string {
	rest, ok := strings.CutSuffix(file, trailerMagic)
	if !ok || len(rest) < 4 {
		return nil
	}
	end := len(rest) - 4
	size := uint64(binary.LittleEndian.Uint32([]byte(rest[end:])))
	if size > uint64(end) {
		return nil
	}
	records := rest[end-int(size) : end]
	if strings.Count(records, recordEnd) != rows {
		return nil
	}
	return strings.Split(records, recordEnd)[:rows]
}
