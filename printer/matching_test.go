package printer_test

import (
	"errors"
	"fmt"
	"io/fs"
	"strconv"
	"strings"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/xerrors"
	"pgregory.net/rapid"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/internal/testkit/seeded"
	"github.com/errlingo/errlingo/printer"
)

var matched = []string{
	"permission denied => VERBOTEN",
	"disk full => VOLL",
	"100%% wrong => 100%% FALSCH",
	"cannot open %s => %s ZU",
	"cannot read %s: %w => LESEN %s: %w",
	"2! cannot load %s: %v => LADEN %s: %v",
	"1! startup failed: %s => START: %s",
	"no user %v => KEIN %v",
	"copy %s to %s => %[2]s VON %[1]s",
	"bad port %d => PORT %d",
	"bad port %s => PORTNAME %s",
	"bad port %d for %q => %[2]q PORT %[1]d",
	"ratio %.2f too high => QUOTE %.1f",
	"%w in section %s => ABSCHNITT %[2]s: %[1]w",
	"both %w and %w => BEIDE %[2]w, %[1]w",
	"%d row lost | %d rows lost => EINE ZEILE | %d ZEILEN",
	"%s: %s => NIE %s %s",
	"no %s => NIE %s",
	"left %s => LINKS %s",
	"%s over => RECHTS %s",
	"no user or group => ",
	"a key is lost | %d keys are lost => EIN SCHLÜSSEL | %d SCHLÜSSEL",
	"unknown word %q => WORT %q",
	"unknown word %q%s => WORT %q MIT %s",
}

func TestMatching(t *testing.T) {
	full, ours := errors.New("disk full"), errfmt.Errorf("bad port %d", 1)
	for want, err := range map[string]error{
		"VOLL":                            full,
		"100% FALSCH":                     errors.New("100% wrong"),
		"permission denied ZU":            fmt.Errorf("cannot open %s", "permission denied"),
		"KEIN disk full":                  fmt.Errorf("no user %v", "disk full"),
		"LESEN disk full: VOLL":           fmt.Errorf("cannot read %s: %w", "disk full", full),
		"LESEN a: b: VOLL":                fmt.Errorf("cannot read %s: %w", "a: b", full),
		"LADEN a: b: c":                   errors.New("cannot load a: b: c"),
		"QUOTE 0.55":                      errors.New("ratio 0.55 too high"),
		"LESEN : VOLL":                    fmt.Errorf("cannot read %s: %w", "", full),
		"LADEN x: PORT 1":                 xerrors.Errorf("cannot load %s: %v", "x", ours),
		"START: LADEN x: LADEN y: VOLL":   errors.New("startup failed: cannot load x: cannot load y: disk full"),
		"LADEN x: unknown":                errors.New("cannot load x: unknown"),
		`WORT "a"`:                        errors.New(`unknown word "a"`),
		"ABSCHNITT x:  ZU":                fmt.Errorf("%w in section x", errors.New("cannot open ")),
		"EIN SCHLÜSSEL":                   errors.New("a key is lost"),
		"b VON a":                         errors.New("copy a to b"),
		"PORT 08080":                      errors.New("bad port 08080"),
		"PORTNAME 80a":                    errors.New("bad port 80a"),
		`"a \" for \"b" PORT -1`:          fmt.Errorf("bad port %d for %q", -1, `a " for "b`),
		"1500 ZEILEN":                     errors.New("1500 rows lost"),
		"EINE ZEILE":                      errors.New("1 row lost"),
		"BEIDE VERBOTEN, VOLL":            fmt.Errorf("both %w and %w", full, fs.ErrPermission),
		"BEIDE VOLL, VOLL":                fmt.Errorf("both %w and %w", full, full),
		"unknown (PORT 1), sorry":         fmt.Errorf("unknown (%w), sorry", ours),
		"disk full: VERBOTEN":             fmt.Errorf("%s: %w", "disk full", fs.ErrPermission),
		"2 errors:\n\t* VOLL\n\t* PORT 1": multi{full, ours},
		"skips a level: VOLL":             &foreign{"skips a level: disk full", &foreign{"unseen", full}},

		// These are left alone.
		"cannot open a\nb":                  errors.New("cannot open a\nb"),
		"sync users: disk full":             errors.New("sync users: disk full"),
		"link account ann: disk full":       errors.New("link account ann: disk full"),
		"unknown network card eth0":         errors.New("unknown network card eth0"),
		"copy a to b to c":                  errors.New("copy a to b to c"),
		"disk full in section x: disk full": fmt.Errorf("%w in section %s", full, "x: disk full"),
		"left x over":                       errors.New("left x over"),
		"no way":                            errors.New("no way"),
		"no user or group":                  errors.New("no user or group"),
		"file.txt: disk full":               errors.New("file.txt: disk full"),
		"hides /tmp/disk full":              &foreign{"hides /tmp/disk full", full},
	} {
		assert.Equal(t, want, printer.New(speaking("de", matched...)).Sprint(err))
	}
}

type multi []error

func (m multi) Unwrap() []error { return m }
func (m multi) Error() string {
	text := strconv.Itoa(len(m)) + " errors:"
	for _, err := range m {
		text += "\n\t* " + err.Error()
	}
	return text
}

func TestNoMatching(t *testing.T) {
	p := printer.New(speaking("de", matched...), printer.NoMatching())
	assert.Equal(t, "cannot read x: disk full", p.Sprint(fmt.Errorf("cannot read x: %w", errors.New("disk full"))))
	assert.Equal(t, "cannot read x: VOLL", p.Sprint(fmt.Errorf("cannot read x: %w", errfmt.New("disk full"))))
	assert.NotContains(t, p.Sprint(&fs.PathError{Op: "open", Path: "x", Err: syscall.EINVAL}), "open")
}

func TestMatchingIsBounded(t *testing.T) {
	p := printer.New(speaking("de", append(matched, "many %s %s %s %s %s %s %s %s end%d => x %s %s %s %s %s %s %s %s %d")...))
	for _, text := range []string{
		"many" + strings.Repeat(" ", 60_000) + "endx",
		"cannot open " + strings.Repeat("x", 64<<10),
	} {
		assert.True(t, p.Sprint(errors.New(text)) == text, text[:20])
	}
	flattened := p.Sprint(errors.New(strings.Repeat("cannot load x: ", 4000) + "unknown"))
	assert.Equal(t, 4000, strings.Count(flattened, "LADEN x: ")+strings.Count(flattened, "cannot load x: "))
}

// Each error is made by fmt and by errfmt alike. Matching must give what the
// kept formats give, or leave a level's text alone.
func TestMatchedTextIsRightOrUntouched(t *testing.T) {
	p := printer.New(speaking("de", matched...))
	values := rapid.OneOf(rapid.SampledFrom([]string{
		"", "disk full", "permission denied", "a to b", "x: disk full", "cannot open x", "bad port 1", "%s", "a\nb", `"`, "x in section y",
	}), rapid.StringMatching(`[a-z ./:]{1,8}`))
	seeded.Check(t, 3000, func(t *rapid.T) {
		a, b := values.Draw(t, "a"), values.Draw(t, "b")
		leaf := rapid.SampledFrom([]struct {
			format string
			args   []any
		}{
			{"disk full", nil}, {"cannot open %s", []any{a}}, {"no user %v", []any{a}}, {"copy %s to %s", []any{a, b}},
			{"bad port %d for %q", []any{rapid.Int().Draw(t, "n"), a}},
		}).Draw(t, "leaf")
		plain := fmt.Errorf(leaf.format, leaf.args...)
		if strings.Contains(a+b, " in section ") {
			plain = errfmt.Errorf(leaf.format, leaf.args...) // as text, it is just what another format prints
		}
		allowed := []string{plain.Error(), p.Sprint(errfmt.Errorf(leaf.format, leaf.args...))}
		require.Contains(t, allowed, p.Sprint(plain))

		cause := p.Localize(plain)
		wrap := rapid.SampledFrom([]func(errorf func(string, ...any) error, err error) error{
			func(errorf func(string, ...any) error, err error) error { return errorf("cannot read %s: %w", b, err) },
			func(errorf func(string, ...any) error, err error) error { return errorf("%w in section %s", err, b) },
		}).Draw(t, "wrapper")
		err, right := wrap(fmt.Errorf, plain), p.Sprint(wrap(errfmt.Errorf, plain))
		got := p.Sprint(err)
		require.Contains(t, []string{right, wrap(fmt.Errorf, cause).Error(), err.Error()}, got)
		if !strings.ContainsAny(b, " \n") {
			require.Equal(t, right, got)
		}
	})
}

func TestACapitalIsTheLanguagesOwn(t *testing.T) {
	p := printer.New(speaking("tr", "cannot import %s => içe aktarılamıyor: %s"))
	assert.Equal(t, "İçe aktarılamıyor: a.txt", p.Text("Cannot import a.txt"))
}
