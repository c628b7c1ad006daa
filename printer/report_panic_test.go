package printer_test

import (
	"errors"
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/printer"
)

func recovered(crash func()) (value any) {
	defer func() { value = recover() }()
	crash()
	return nil
}

func TestARecoveredPanicIsWhole(t *testing.T) {
	var (
		zero    int
		table   map[int]int
		pointer *int
		list    []int
	)
	p := printer.New(speaking("ru", "1! template failed: %v => сбой шаблона: %v"))
	for _, crash := range []func(){
		func() { _ = 1 / zero },
		func() { table[0] = 1 },
		func() { zero = *pointer },
		func() { _ = list[3] },
		func() { _ = list[:3] },
	} {
		panicked := recovered(crash)
		for _, err := range []error{
			errfmt.Errorf("template failed: %v", panicked),
			fmt.Errorf("template failed: %v", panicked),
			errors.New(fmt.Sprint(panicked)),
		} {
			assert.NotRegexp(t, "[a-z]{4}", p.Sprint(err))
		}
	}
	var caught error
	printer.New(printer.OnFailure(func(err error) { caught = err })).Main(func() error { return []error{}[zero] })
	assert.NotRegexp(t, "[a-z]{4}", p.Describe(caught).Text)
}
