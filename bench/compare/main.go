// Command compare times C programs on glvk and on Mesa's drivers in one run, and prints a table of
// docs/performance.md. bench/run.sh builds what it needs and runs it.
//
//	compare gpu|cpu|workloads|programs|calls [FLAGS] [ROW…]
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"

	"github.com/glvk/glvk/internal/test/xvfb"
)

var (
	rounds   = flag.Int("rounds", 3, "how many times each driver runs each row; figures are medians")
	load     = flag.Int("load", 1, "multiplies the items in a frame of each workload")
	frames   = flag.Int("frames", 0, "time just this many frames, for a quick trial")
	extra    = flag.String("program", "", "a command line of your own, as the only row")
	profile  = flag.String("perf", "", "for cpu: instead of the table, run one row under perf record, into this file")
	profiled = flag.String("driver", "glvk", "the driver to run under perf: glvk, iris or zink")
	launcher = flag.String("glvk", "build/bin/glvk", "the launcher")
	built    = flag.String("programs", "build/bench", "the folder with the programs of bench/c")
)

var tables = map[string]func(*bench) error{"gpu": gpu, "cpu": cpu, "workloads": workloads, "programs": programs, "calls": calls}

func main() {
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "compare:", err)
		os.Exit(1)
	}
}

func run(arguments []string) (err error) {
	if len(arguments) == 0 || tables[arguments[0]] == nil {
		return errors.New("name a table: gpu, cpu, workloads, programs or calls")
	}
	if err := flag.CommandLine.Parse(arguments[1:]); err != nil {
		return err
	}
	if *rounds < 1 || *load < 1 || *frames < 0 {
		return errors.New("-rounds and -load must be at least 1, and -frames at least 0")
	}
	if *profile != "" && arguments[0] != "cpu" {
		return errors.New("only the table cpu takes -perf")
	}
	*built, err = filepath.Abs(*built)
	if err != nil {
		return err
	}
	home, err := os.MkdirTemp("", "glvk-bench")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(home)) }()
	server, err := xvfb.New()
	if err != nil {
		return err
	}
	defer server.Close()
	return tables[arguments[0]](&bench{display: server.Display, home: home})
}
