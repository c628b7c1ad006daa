package words

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestIsForMachine(t *testing.T) {
	for _, text := range []string{
		`{"error":"open a: permission denied"}`, "{\"elapsed\":%.2f}\n", `{ "a" : 1`, "{\n  \"a\": %d\n}", `{%q:%d}`, `[{"a":1}]`, `["disk full", "b"],`,
		`  "error": "a: disk full",`, `"a": "b", "c": 1}`, `"size": -1.5e3`, `"items": [`, `"name": %q,`,
		`level=error msg=%q`, `time=2026-01-02T15:04:05Z level=ERROR msg=disk full`, `error="disk full"`, "HOME=%s\n",
		"2026/01/02 15:04:05 ERROR disk full", "2026/01/02 15:04:05.123456 main.go:9: WARN+2 disk full n=1",
		"::error file=%s::%s", "::warning::disk full", "::%s::%s", "##[error]disk full", "##teamcity[message text='a']",
		`<failure message=%q/>`, "<error>disk full</error>", `<?xml version="1.0"?>`, "<3>disk full", "[GNUPG:] FAILURE sign 1",
		"not ok 3 - disk full", "ok %d - %s",
	} {
		assert.True(t, IsForMachine(text), text)
	}
	for _, text := range []string{
		"", "disk full", `bad reply: {"a":1}`, "{%s} is no key", `{"a"} is no set`, "[%s] disk full", `["a" "b"] is too long`, "[1/3] disk full", `"`, "[",
		`"a": is a directory`, `"a": %w`, `"port": "x" is no number`, `"a" is missing`, `"a":`,
		"GOOS=%s is unknown", "--mode=a --size=b do not go together", "= is missing", "cannot open a=b c=d",
		"2026/01/02 15:04:05 ERROR: disk full", "2026/01/02 15:04:05 disk full", "ERROR disk full",
		"::1 is no host, and nor is ::2", ":: disk full", "## Usage", "<nil> is not a <T>", "ok then", "not ok",
	} {
		assert.False(t, IsForMachine(text), text)
	}
}

func TestCount(t *testing.T) {
	for text, want := range map[string][2]int{
		"cannot read (my) a.txt": {3, 1}, "bad URL!": {2, 0}, "HOME": {0, 1}, "can't read-only maxSize": {2, 1}, " s: 12 -": {0, 0}, "-x x-": {0, 2},
	} {
		words, names := Count(text)
		assert.Equal(t, want, [2]int{words, names}, text)
	}
	assert.True(t, IsProse("bad x.go"))
	assert.False(t, IsProse("bad"))
	assert.False(t, IsProse("a.go b.go"))
}

func TestIsWholeName(t *testing.T) {
	for name, want := range map[string]bool{
		"a.txt": true, "b.MP3": true, `"a b"`: true, "'a'": true, "": false, ".git": false, "v1.2": false, "a.toolong": false, `"a"b`: false, "a.b-c": false,
	} {
		assert.Equal(t, want, IsWholeName(name), name)
	}
}

func TestUnpaired(t *testing.T) {
	for text, want := range map[string][2]bool{
		`f(a[1], ")")`: {}, "it's the kids' room": {}, "\x1b[1ma\x1b[0m": {}, `a"b"`: {},
		`a"}`: {true, false}, `a"`: {true, false}, "a)": {true, false},
		`{"a`: {false, true}, `msg="a`: {false, true}, "'a": {false, true}, "(a": {false, true}, ") (": {true, true},
	} {
		closes, leavesOpen := Unpaired(text)
		assert.Equal(t, want, [2]bool{closes, leavesOpen}, text)
	}
}
