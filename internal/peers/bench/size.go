package main

import (
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
)

func sizeRows() []row {
	limit := func(kib float64) figure { return figure{"the limit", kib, fmt.Sprintf("%g KiB", kib)} }
	return []row{
		{"added to a stripped hello world: Report and all shipped languages", 1, func() []figure {
			return []figure{added("", "report"), limit(1700), added("errlingo with Sprint alone", "printer"), added("x/text", "xtext"), added("go-i18n", "goi18n")}
		}},
		{"added to a stripped hello world: errfmt alone", 1, func() []figure { return []figure{added("", "errfmt"), limit(200)} }},
	}
}

func added(name, program string) figure {
	dir := check(os.MkdirTemp("", "bench"))
	defer os.RemoveAll(dir)
	size := func(program string) float64 {
		return float64(check(os.Stat(build(dir, "./testdata/"+program))).Size())
	}
	kib := (size(program) - size("hello")) / 1024
	return figure{name, kib, fmt.Sprintf("%.0f KiB", kib)}
}

// build returns the path of pkg's stripped binary in dir.
func build(dir, pkg string, flags ...string) string {
	binary := filepath.Join(dir, filepath.Base(pkg)+".exe")
	args := slices.Concat([]string{"build", "-ldflags=-s -w", "-o", binary}, flags, []string{pkg})
	if out, err := exec.Command("go", args...).CombinedOutput(); err != nil {
		log.Fatalf("building %s: %v\n%s", pkg, err, out)
	}
	return binary
}
