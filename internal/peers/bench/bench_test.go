package main

import "testing"

// BenchmarkContests has the timed rows as ordinary benchmarks, for profiling.
func BenchmarkContests(b *testing.B) {
	for _, c := range contests() {
		b.Run(c.work, func(b *testing.B) {
			for _, contender := range c.contenders {
				b.Run(contender.name, contender.run)
			}
		})
	}
}
