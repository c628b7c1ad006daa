// Package match finds the format and the values that an error's text was made from.
package match

import "github.com/errlingo/errlingo/internal/model"

// An Index is a set of formats to match against.
type Index struct{}

// NewIndex indexes the source texts of messages.
func NewIndex(messages []*model.Message) *Index { return &Index{} }
