// Package shippedtemplate has the template of the shipped messages with its
// notes for translators, which programs do not link. It is a copy of
// locales/messages.pot, since a package cannot embed another's files; go
// generate in locales renews it.
package shippedtemplate

import _ "embed"

//go:embed messages.pot
var template string

// Data returns the template as a PO file. The commonest messages come first.
func Data() []byte { return []byte(template) }
