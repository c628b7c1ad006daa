package catfile

// Unread is the further messages of a File, which a decoder for the run time has
// left for ReadStub to read if they are needed.
type Unread struct {
	Stubs    []Stub
	ReadStub func(Stub) *Message
}

// A Stub is the place of a sound message.
type Stub struct {
	ID           string
	Offset, Line int32
}
