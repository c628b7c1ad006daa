// Package peers is a module of its own for the benchmarks and tests that need
// other libraries, so that errlingo's users do not depend on them.
package peers
