// Package errslog logs errors with log/slog, in English.
package errslog

import (
	"log/slog"
	"maps"
	"slices"
	"strconv"

	"github.com/errlingo/errlingo/internal/chain"
)

// Value returns a group for err with these keys, of which empty ones are left out:
//
//	msg     the English text
//	name    the outermost errfmt.Name
//	info    a group of what errfmt.Info gives
//	frames  where the errors were made, outermost first, as "function file:line"
//
// The work is done only if the record is logged.
func Value(err error) slog.Value {
	if err == nil {
		return slog.AnyValue(nil)
	}
	return slog.AnyValue(valuer{err})
}

// maxFrames keeps the record of a large tree to a size that a log can take.
const maxFrames = 100

type valuer struct{ err error }

func (v valuer) LogValue() slog.Value {
	err := chain.English(v.err)
	attrs := []slog.Attr{slog.String("msg", chain.Text(err))}
	if name := chain.NameOf(err); name != "" {
		attrs = append(attrs, slog.String("name", name))
	}
	info := chain.Info(err)
	var infoAttrs []slog.Attr
	for _, key := range slices.Sorted(maps.Keys(info)) {
		infoAttrs = append(infoAttrs, slog.Any(key, info[key]))
	}
	attrs = append(attrs, slog.Attr{Key: "info", Value: slog.GroupValue(infoAttrs...)})

	var frames []string
	chain.Walk(err, chain.Shown, func(err error) bool {
		for _, f := range chain.Frames(err) {
			frames = append(frames, f.Function+" "+f.File+":"+strconv.Itoa(f.Line))
		}
		return len(frames) < maxFrames
	})
	if len(frames) > 0 {
		attrs = append(attrs, slog.Any("frames", frames))
	}
	return slog.GroupValue(attrs...)
}
