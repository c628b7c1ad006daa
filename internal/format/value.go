package format

// Frozen stands for an argument whose text could change later.
type Frozen struct {
	Value any
}

// Count marks an argument as the one that picks a message's plural form.
type Count int
