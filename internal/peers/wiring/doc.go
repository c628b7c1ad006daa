// Package wiring tests "gotext-extract init" on programs that use the common flag libraries.
package wiring
