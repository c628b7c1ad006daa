package main

import (
	"encoding/json"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"
)

// processRows measure what a CLI pays: one error from fmt.Errorf, with a cause
// from the standard library, in a new process.
func processRows() []row {
	const translated = `Profil "work" kann nicht geladen werden: `
	ours := program{"errlingo", "errlingo", translated + "missing.toml kann nicht geöffnet werden: Datei oder Verzeichnis nicht vorhanden"}
	wired := program{"with init's printer", "wired", ours.output}
	english := program{"English with fmt", "english", `cannot load profile "work": open missing.toml: `}
	peer := program{"leonelquinteros/gotext", "gotext", translated + "open missing.toml: "}
	return []row{
		{"first error, 100 messages: the whole process", 1.3, func() []figure { return race(100, 1001, wholeProcess, ours, english, wired) }},
		{"first error, 2,000 messages: from making the catalog to the string", 0.6, func() []figure { return race(2000, 101, ownTime, ours, peer) }},
		{"first error, 10,000 messages: the same", 0.4, func() []figure { return race(10000, 51, ownTime, ours, peer) }},
	}
}

// A program is a folder of testdata/first, and how its output must start.
type program struct{ name, dir, output string }

// race has the programs take turns, and gives each one's median.
func race(messages, rounds int, timeOf func(binary, output string) time.Duration, programs ...program) (figures []figure) {
	dir := check(os.MkdirTemp("", "bench"))
	defer os.RemoveAll(dir)
	var binaries []string
	for _, p := range programs {
		binaries = append(binaries, p.build(dir, messages))
	}
	times := make([][]time.Duration, len(programs))
	for range rounds {
		for i, p := range programs {
			times[i] = append(times[i], timeOf(binaries[i], p.output))
		}
	}
	for i, p := range programs {
		slices.Sort(times[i])
		median := times[i][rounds/2]
		figures = append(figures, figure{p.name, float64(median), formatTime(median)})
	}
	return figures
}

// build embeds a German file of so many messages, which only the go command sees.
func (p program) build(dir string, messages int) string {
	pkg, data := "./testdata/first/"+p.dir, poFile(messages)
	if p.dir == "gotext" {
		data = []byte(withoutW(string(data)))
	}
	po, overlay := filepath.Join(dir, p.dir+".po"), filepath.Join(dir, "overlay.json")
	must(os.WriteFile(po, data, 0o666))
	replace := map[string]string{check(filepath.Abs(pkg + "/de.po")): po}
	must(os.WriteFile(overlay, check(json.Marshal(map[string]map[string]string{"Replace": replace})), 0o666))
	return build(dir, pkg, "-overlay", overlay)
}

func wholeProcess(binary, want string) time.Duration {
	start := time.Now()
	runInGerman(binary, want)
	return time.Since(start)
}

// ownTime returns the time that a program prints on its last line.
func ownTime(binary, want string) time.Duration {
	fields := strings.Fields(runInGerman(binary, want, "time"))
	return time.Duration(check(strconv.Atoi(fields[len(fields)-1])))
}

func runInGerman(binary, want string, args ...string) string {
	cmd := exec.Command(binary, args...)
	cmd.Env = []string{"LANG=de_DE.UTF-8"}
	output := string(check(cmd.Output()))
	if !strings.HasPrefix(output, want) {
		log.Fatalf("%s printed %q, want %q", binary, output, want)
	}
	return output
}
