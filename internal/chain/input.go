package chain

// An Input pairs positions with the sources that they point into, on the way
// down an error tree. It holds what the errors above have left unpaired, since
// a parser may give the line and its caller the source, or the other way round.
//
// Reports and errjson both ask it, so that the lines that are sent are those
// that are shown. Each branch of a list starts with the zero Input.
type Input struct {
	file       string
	at, source *Note
}

// An Excerpt is a position that has a line, and the source that it points into.
type Excerpt struct{ At, Source *Note }

// Below returns the Input for what stands below an error with these notes, and
// the pair that they complete, if any.
func (in Input) Below(notes []Note) (below Input, excerpt Excerpt, ok bool) {
	var own Input
	for i := range notes {
		switch note := &notes[i]; note.Kind {
		case SourceNote:
			own.source = note
		case PositionNote:
			if note.Key != "" {
				own.file = note.Key
			}
			if note.Line > 0 {
				own.at = note
			}
		}
	}
	if own.file != "" {
		if in.file != "" && in.file != own.file {
			in = Input{} // as in an included file
		}
		in.file = own.file
	}
	if own.at != nil {
		in.at = own.at
	}
	if own.source != nil {
		in.source = own.source
	}
	if in.at == nil || in.source == nil {
		return in, Excerpt{}, false
	}
	return Input{file: in.file}, Excerpt{in.at, in.source}, true
}
