// Package linked holds the catalogs that a program gets by importing them: those
// of the libraries that errlingo carries, and the program's own for its other
// dependencies. A printer searches them between its catalogs and the shipped one.
package linked

import (
	"slices"
	"sync"

	"github.com/errlingo/errlingo/internal/translate/tables"
)

var (
	mu           sync.Mutex
	dependencies []*tables.Catalog
	libraries    []Library
	carried      *tables.Catalog // of libraries; nil if there are none
)

// Add links a catalog of dependencies' messages.
func Add(c *tables.Catalog) {
	mu.Lock()
	defer mu.Unlock()
	dependencies = append(dependencies, c)
}

// Carry links a library. It reads nothing of it. A program that never calls it
// does not link the code that reads one.
func Carry(l Library) {
	mu.Lock()
	defer mu.Unlock()
	libraries = append(libraries, l)
	carried = tables.Of(tables.New[tables.Handle](source(libraries)))
}

// Catalogs returns what is linked, in the order to search it. All the carried
// libraries are one catalog, so that a lookup costs no more for many of them.
func Catalogs() []*tables.Catalog {
	mu.Lock()
	defer mu.Unlock()
	if carried == nil {
		return slices.Clip(dependencies)
	}
	return append(slices.Clip(dependencies), carried)
}
