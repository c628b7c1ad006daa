package known

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestLoggerOf(t *testing.T) {
	assert.Same(t, StandardLog, LoggerOf("log", "Fatalf"))
	assert.Nil(t, LoggerOf("log", "Panic"))
	assert.Equal(t, "charm.land/log", LoggerOf("charm.land/log/v2", "Warn").Path)
	assert.Nil(t, LoggerOf("charm.land/logger", "Warn"))
	assert.Equal(t, "ErrOrStderr", LoggerOf(CobraPath, "PrintErrln").Getter)
	assert.Equal(t, "OutOrStderr", LoggerOf(CobraPath, "Println").Getter)
}

func TestEachLoggerPrintsByItsOwnFunctions(t *testing.T) {
	for _, l := range Loggers {
		functions := append(l.Messages[:len(l.Messages):len(l.Messages)], l.Others...)
		assert.NotEmpty(t, functions, l.Path)
		for _, function := range functions {
			assert.Same(t, l, LoggerOf(l.Path, function), "an earlier row hides %s.%s", l.Path, function)
		}
		if l.Console != "" {
			assert.Contains(t, l.Outputs, l.Console, l.Path)
		}
	}
}

func TestWriterOf(t *testing.T) {
	for name, want := range map[[2]string]Writer{
		{"os", "Stderr"}: Stderr, {"os", "Stdout"}: Stdout, {"io", "Discard"}: Nowhere, {"os", "Create"}: OtherWriter,
		{"flag", "Output"}: MaybeStderr, {CobraPath, "ErrOrStderr"}: MaybeStderr, {UrfavePath + "/v2", "Writer"}: Stdout,
		{"github.com/fatih/color", "Error"}: AroundStderr, {"github.com/fatih/color", "Output"}: Stdout,
	} {
		assert.Equal(t, want, WriterOf(name[0], name[1]), name)
	}
}
