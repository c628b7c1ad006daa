package errslog_test

import (
	"log/slog"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/errfmt/errslog"
	"github.com/errlingo/errlingo/printer"
)

func TestValueIsEnglishAndHasFrames(t *testing.T) {
	var b strings.Builder
	err := printer.New(printer.Language(language.German)).Localize(errfmt.Errorf("x: %w", os.ErrPermission))
	slog.New(slog.NewJSONHandler(&b, nil)).Error("failed", "err", errslog.Value(err), "none", errslog.Value(nil))
	assert.Regexp(t, `"err":\{"msg":"x: permission denied","frames":\["\S+TestValueIsEnglishAndHasFrames .+errslog_test.go:\d+"\]\},"none":null`, b.String())
}

func ExampleValue() {
	withoutTimeAndFrames := func(_ []string, a slog.Attr) slog.Attr {
		if slices.Contains([]string{slog.TimeKey, "frames"}, a.Key) {
			return slog.Attr{}
		}
		return a
	}
	logger := slog.New(slog.NewTextHandler(os.Stdout, &slog.HandlerOptions{ReplaceAttr: withoutTimeAndFrames}))

	err := errfmt.With(errfmt.New("the quota is used up"), errfmt.Name("Quota"), errfmt.Attr("limit", 100))
	logger.Error("upload", "err", errslog.Value(err))
	// Output: level=ERROR msg=upload err.msg="the quota is used up" err.name=Quota err.info.limit=100
}
