// Package steady measures code in its steady state. Only tests may import it.
package steady

import "testing"

// Allocations is [testing.AllocsPerRun] for code that uses a device. That counts every goroutine, also those that build
// pipelines and save their cache for a while. So it tries again until a round has none, or several had some.
func Allocations(runs int, run func()) (perRun float64) {
	const mostRounds = 8
	for range mostRounds {
		perRun = testing.AllocsPerRun(runs, run)
		if perRun == 0 {
			break
		}
	}
	return perRun
}
