package chain

// Loggers such as slog's text handler print a value with %+v, frames and all,
// unless it has MarshalText. Encoders such as encoding/json would otherwise
// send the fields, with the values and notes that the text leaves out.

func (e *Deferred) MarshalText() ([]byte, error)  { return []byte(e.Error()), nil }
func (e *List) MarshalText() ([]byte, error)      { return []byte(e.Error()), nil }
func (e *Localized) MarshalText() ([]byte, error) { return []byte(e.Error()), nil }
func (e *Noted) MarshalText() ([]byte, error)     { return []byte(e.Error()), nil }
func (e *Opaque) MarshalText() ([]byte, error)    { return []byte(e.Error()), nil }
func (e *Remote) MarshalText() ([]byte, error)    { return []byte(e.Error()), nil }
