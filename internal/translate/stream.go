package translate

import (
	"strings"
	"sync/atomic"
)

// maxBegun is the length beyond which a line that comes in pieces is left alone.
const maxBegun = 4 << 10

// A Stream translates a text that comes in several writes, and holds nothing back.
//
// A buffer may end a write anywhere, as after "cannot open report-1" of
// "report-15.txt". So the start of a line is sent as it is. When more comes, the
// line is translated anew from its start, and that translation is used only if it
// starts with what has been sent. After "app: " it does, and after "cannot op" it
// does not, so that line stays English.
//
// Its zero value is ready, and it is safe for concurrent use.
type Stream struct {
	begun atomic.Pointer[begunLine]
}

// A begunLine is a line whose end has not come yet.
type begunLine struct{ source, sent string }

// Forget is for a line that has been ended by text which s has not seen.
func (s *Stream) Forget() { s.begun.Store(nil) }

// Translate returns what to send for the next write.
func (s *Stream) Translate(t *Translator, text string) string {
	var sent string
	if begun := s.begun.Swap(nil); begun != nil {
		end := min(len(firstLine(text))+len("\n"), len(text))
		sent, text = s.goOn(t, begun, text[:end]), text[end:]
	}
	end := strings.LastIndexAny(text, "\r\n") + 1
	lines, piece := text[:end], text[end:]
	if piece == "" {
		return sent + t.Written(lines)
	}
	begun := &begunLine{source: piece, sent: piece}
	if sent == "" && strings.TrimSpace(lines) == "" { // a write of its own, and not what was left of a buffer
		begun.sent = t.writtenPiece(piece)
	}
	s.begun.Store(begun)
	return sent + t.Written(lines) + begun.sent
}

// goOn returns what to send for more of a line, which may end it.
func (s *Stream) goOn(t *Translator, begun *begunLine, more string) string {
	isEnd := firstLine(more) != more
	if len(begun.source) > maxBegun {
		if !isEnd {
			s.begun.Store(begun)
		}
		return more
	}
	translate := t.writtenPiece
	if isEnd {
		translate = t.Written
	}
	rest, goesOn := strings.CutPrefix(translate(begun.source+more), begun.sent)
	if !goesOn {
		rest = more
	}
	if !isEnd {
		s.begun.Store(&begunLine{begun.source + more, begun.sent + rest})
	}
	return rest
}

// writtenPiece is Written for the start of a line. It translates only one that
// ends in known wording, as "Error: " and "Really delete a.txt? " do.
func (t *Translator) writtenPiece(piece string) string {
	s, ok := t.newWrittenText(piece)
	if !ok {
		return piece
	}
	s.translateLine()
	if !s.endsInWording || trimEnd(piece[s.copied:]) != "" {
		return piece
	}
	return s.result()
}
