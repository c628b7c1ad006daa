package wire

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"golang.org/x/tools/go/packages"

	"github.com/errlingo/errlingo/internal/tool/load"
)

func TestTheDomainIsTheProgramsName(t *testing.T) {
	const module = "example.com/books/v2"
	for _, c := range []struct {
		mains []*load.Package
		want  string
	}{
		{[]*load.Package{{Path: module}}, "books"},
		{[]*load.Package{{Path: module + "/cmd/shelf"}}, "shelf"},
		{[]*load.Package{{Path: module + "/cmd/shelf"}, {Path: module + "/cmd/shelfd"}}, "books"},
	} {
		p := &program{module: &packages.Module{Path: module}, mains: c.mains}
		assert.Equal(t, c.want, p.domain())
	}
}
