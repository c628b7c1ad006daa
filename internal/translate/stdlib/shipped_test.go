package stdlib

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile/po"
)

// A key that the template lacks would silently stay English.
func TestEveryKeyIsShipped(t *testing.T) {
	data, err := os.ReadFile("../../../locales/messages.pot")
	require.NoError(t, err)
	template, problems := po.Decode("messages.pot", language.Und, data)
	require.Empty(t, problems)
	isShipped := make(map[string]bool)
	for _, m := range template.Messages {
		isShipped[m.ID] = true
	}

	keys := []string{"a whole number"}
	for _, errno := range windowsErrnos {
		keys = append(keys, errno.text)
	}
	for _, kind := range strings.Fields("string number bool array object") {
		keys = append(keys, jsonKind(kind))
	}
	for _, op := range strings.Fields("dial listen proxyconnect") {
		keys = append(keys, networkOperation(op, "tcp").key)
	}
	for _, op := range strings.Fields("dial listen accept read write close") {
		keys = append(keys, networkOperation(op, "tcp :80").key)
	}
	keys = append(keys, addressOperation("lookup", "a").key, addressOperation("address", "a").key)
	for _, name := range []string{"stdlib.go", "operation.go", "reword.go", "json.go", "cause.go"} {
		keys = append(keys, formatsIn(t, name)...)
	}
	for _, key := range keys {
		assert.True(t, isShipped[key], key)
	}
}

// formatsIn returns the keys and whole formats that are spelled out in a source file.
func formatsIn(t *testing.T, name string) (formats []string) {
	file, err := parser.ParseFile(token.NewFileSet(), name, nil, 0)
	require.NoError(t, err)
	isKey := make(map[ast.Node]bool)
	for node := range ast.Preorder(file) {
		if call, ok := node.(*ast.CallExpr); ok {
			if function := types.ExprString(call.Fun); function == "plainWords" || function == "goWords" {
				isKey[call.Args[0]] = true
			}
		}
		literal, ok := node.(*ast.BasicLit)
		if !ok || literal.Kind != token.STRING {
			continue
		}
		text, err := strconv.Unquote(literal.Value)
		require.NoError(t, err)
		if isKey[literal] || strings.Contains(text, "%") && !strings.HasPrefix(text, " ") {
			formats = append(formats, text)
		}
	}
	require.NotEmpty(t, formats)
	return formats
}
