package locale

import (
	"os"

	"golang.org/x/text/language"
)

// FromEnvironment is the cheap half of Preferred. It reports false if the
// environment says nothing, so that the system would have to be asked.
func FromEnvironment() (tags []language.Tag, ok bool) {
	ok = true
	tags = preferred(os.Getenv, func() []string {
		ok = false
		return nil
	})
	return tags, ok
}
