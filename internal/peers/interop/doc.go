// Package interop tests the gotext JSON and go-i18n formats against the tools
// that own them. It has only tests.
package interop
