// Bench measures errlingo beside its peers and prints the table of
// docs/performance.md. Run it from this folder:
//
//	go run . [-only regexp]
package main

import (
	"flag"
	"fmt"
	"log"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"
)

// A row is one piece of work. Its first figure is ours.
type row struct {
	work    string
	target  float64 // the most that ours may be, as a share of the second figure; 0 for none
	measure func() []figure
}

type figure struct {
	name  string
	value float64
	text  string
}

func main() {
	testing.Init()
	only := flag.String("only", "", "measure only the rows that match")
	flag.Parse()
	must(flag.Set("test.benchtime", "200ms"))
	selected := regexp.MustCompile(*only)

	fmt.Printf("%s, %s/%s, %d CPUs\n\n", runtime.Version(), runtime.GOOS, runtime.GOARCH, runtime.NumCPU())
	fmt.Println("| work | errlingo | against | ratio | others |\n|---|---|---|---|---|")
	// Extraction goes first, since a child's peak memory starts at that of this process.
	for _, r := range slices.Concat(extractionRows(), processRows(), sizeRows(), timedRows()) {
		if selected.MatchString(r.work) {
			fmt.Println(r.line())
		}
	}
}

func (r row) line() string {
	figures := r.measure()
	var against, ratio string
	var others []string
	for i, f := range figures[1:] {
		if i > 0 {
			others = append(others, f.name+" "+f.text)
			continue
		}
		share := figures[0].value / f.value
		against, ratio = f.name+" "+f.text, fmt.Sprintf("%.2f", share)
		if r.target != 0 && share > r.target {
			ratio += fmt.Sprintf(", **over the target of %g**", r.target)
		}
	}
	return "| " + strings.Join([]string{r.work, figures[0].text, against, ratio, strings.Join(others, "; ")}, " | ") + " |"
}

// A contender prepares its work and returns the step to time.
type contender struct {
	name    string
	prepare func() (step func())
}

type contest struct {
	work       string
	target     float64
	contenders []contender
}

func timedRows() (rows []row) {
	for _, c := range contests() {
		rows = append(rows, row{c.work, c.target, c.measure})
	}
	return rows
}

// measure takes turns among the contenders, so that the machine's noise falls on
// all alike, and gives each one's median.
func (c contest) measure() []figure {
	const rounds = 7
	results := make([][]testing.BenchmarkResult, len(c.contenders))
	for range rounds {
		for i, contender := range c.contenders {
			results[i] = append(results[i], testing.Benchmark(contender.run))
		}
	}
	var figures []figure
	for i, runs := range results {
		slices.SortFunc(runs, func(a, b testing.BenchmarkResult) int { return int(a.NsPerOp() - b.NsPerOp()) })
		median := runs[rounds/2]
		text := formatTime(time.Duration(median.NsPerOp()))
		if i == 0 && median.AllocsPerOp() < 100 {
			text += fmt.Sprintf(", %d alloc", median.AllocsPerOp())
		}
		figures = append(figures, figure{c.contenders[i].name, float64(median.NsPerOp()), text})
	}
	return figures
}

func (c contender) run(b *testing.B) {
	step := c.prepare()
	b.ReportAllocs()
	for b.Loop() {
		step()
	}
}

func formatTime(d time.Duration) string {
	switch {
	case d < 10*time.Microsecond:
		return fmt.Sprintf("%d ns", d)
	case d < time.Millisecond:
		return fmt.Sprintf("%d µs", d.Microseconds())
	case d < time.Second:
		return fmt.Sprintf("%.1f ms", d.Seconds()*1000)
	}
	return fmt.Sprintf("%.1f s", d.Seconds())
}

func must(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func check[T any](v T, err error) T {
	must(err)
	return v
}
