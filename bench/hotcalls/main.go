// Command hotcalls prints the calls of the core under which most time is spent, in the form that the compiler's
// flag -pgoprofile takes. Go's own profiler cannot run in a C program, so this reads recordings of "perf record -g".
// Each recording has the same weight. "bench/run.sh hotcalls" runs it in the project's root.
//
//	hotcalls CORE RECORDING…
package main

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"os"
	"slices"
)

// keptShare is the part of all the weight that the printed calls have. The rest is a long tail of noise.
const keptShare = 0.95

// A call is what the compiler may inline. Its line counts from the first of the caller.
type call struct {
	caller, callee string
	line           int
}

func main() {
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "hotcalls:", err)
		os.Exit(1)
	}
}

func run(arguments []string) error {
	if len(arguments) < 2 {
		return errors.New("name the core, built with its symbols, and recordings of it")
	}
	sites, err := readRecordings(arguments[0], arguments[1:])
	if err != nil {
		return err
	}
	weights, err := findCalls(arguments[0], sites)
	if err != nil {
		return err
	}
	total := 0.0
	for _, weight := range weights {
		total += weight
	}
	if total == 0 {
		return errors.New("the recordings have no sample in the core")
	}
	heavier := func(a, b call) int { return cmp.Compare(weights[b], weights[a]) }
	fmt.Println("GO PREPROFILE V1")
	share := 0.0
	for _, c := range slices.SortedFunc(maps.Keys(weights), heavier) {
		share += weights[c] / total
		if share > keptShare {
			break
		}
		fmt.Printf("%s\n%s\n%d %.0f\n", c.caller, c.callee, c.line, 1e5*weights[c]/total)
	}
	return nil
}
