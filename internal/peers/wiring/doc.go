// Package wiring tests "gotext-extract init" on small programs that use real flag
// libraries and loggers.
//
// Each script in testdata is one module. Its command "wire" runs init, which also
// tidies go.mod, and builds the programs before and after. Then "fails", "shows" and
// "keeps" compare their output in English and in the pseudo-locale; see their functions.
package wiring
