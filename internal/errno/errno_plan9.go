package errno

// Number reports false, since Plan 9's errors are texts.
func Number(error) (number uintptr, ok bool) { return 0, false }

// All returns none.
func All() []error { return nil }
