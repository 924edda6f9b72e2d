// Command compare times C programs on glvk, Zink and llvmpipe in one run, and prints the tables of
// docs/performance.md. bench/run.sh builds what it needs and runs it.
//
//	compare [-rounds N] [-glvk PATH] [-programs DIR] workloads|programs|calls [NAME…]
package main

import (
	"errors"
	"flag"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"

	"github.com/glvk/glvk/internal/xvfb"
)

var (
	rounds   = flag.Int("rounds", 3, "how many times each driver runs each case; figures are medians")
	launcher = flag.String("glvk", "build/bin/glvk", "the launcher")
	built    = flag.String("programs", "build/bench", "the folder with the programs of bench/c")
)

func main() {
	flag.Parse()
	if err := run(); err != nil {
		fmt.Fprintln(os.Stderr, "compare:", err)
		os.Exit(1)
	}
}

func run() (err error) {
	table := map[string]func(*bench) error{"workloads": workloads, "programs": programs, "calls": calls}[flag.Arg(0)]
	if table == nil || *rounds < 1 {
		return errors.New("name a table: workloads, programs or calls; and ask for at least one round")
	}
	if *built, err = filepath.Abs(*built); err != nil {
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
	return table(&bench{display: server.Display, home: home})
}

func chosen(name string) bool { return flag.NArg() == 1 || slices.Contains(flag.Args()[1:], name) }

// The fields that frames.c prints.
const (
	mean = iota
	median
	slowest
	first
	resident
)

func workloads(b *bench) error {
	fmt.Println("| ms a frame | glvk | Zink | llvmpipe | × Zink | × llvmpipe | glvk median, 99% | MiB: glvk, Zink |")
	fmt.Println("| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: |")
	for _, name := range []string{"mesh", "objects", "lists", "sprites", "arrays", "states", "fill", "cold"} {
		if !chosen(name) {
			continue
		}
		workload, frames, field := name, 100, mean
		if name == "cold" {
			workload, frames, field = "states", 0, first
		}
		r, err := b.frames(frames, name == "cold", filepath.Join(*built, "workloads"), workload)
		if err != nil {
			return err
		}
		own, zink, llvmpipe := r[0], r[1], r[2]
		spread := fmt.Sprintf("%.1f, %.1f", own[median], own[slowest])
		if frames == 0 {
			spread = ""
		}
		fmt.Printf("| %s | %.1f | %.1f | %.1f | %.2f | %.2f | %s | %.0f, %.0f |\n", name, own[field], zink[field], llvmpipe[field],
			zink[field]/own[field], llvmpipe[field]/own[field], spread, own[resident], zink[resident])
	}
	return nil
}

func programs(b *bench) error {
	fmt.Println("| frames a second | glvk | Zink | llvmpipe | × Zink | × llvmpipe | glvk median, 99% ms | MiB: glvk, Zink |")
	fmt.Println("| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: |")
	var logZink, logLLVMpipe, count float64
	for _, command := range realPrograms() {
		name := filepath.Base(command[0])
		if !chosen(name) {
			continue
		}
		r, err := b.frames(200, false, command...)
		if err != nil {
			return err
		}
		own, zink, llvmpipe := r[0], r[1], r[2]
		fmt.Printf("| %s | %.0f | %.0f | %.0f | %.2f | %.2f | %.1f, %.1f | %.0f, %.0f |\n", name, 1000/own[mean], 1000/zink[mean],
			1000/llvmpipe[mean], zink[mean]/own[mean], llvmpipe[mean]/own[mean], own[median], own[slowest], own[resident], zink[resident])
		logZink, logLLVMpipe, count = logZink+math.Log(zink[mean]/own[mean]), logLLVMpipe+math.Log(llvmpipe[mean]/own[mean]), count+1
	}
	fmt.Printf("| **geometric mean** | | | | **%.2f** | **%.2f** | | |\n", math.Exp(logZink/count), math.Exp(logLLVMpipe/count))
	return nil
}

func realPrograms() [][]string {
	commands := [][]string{{"glxgears", "-geometry", "640x480"}, {"/usr/games/neverball"}, {"/usr/games/chromium-bsu", "-w", "-v", "1", "-na"}}
	for _, name := range []string{"atunnel", "bouncingcow", "circuit", "cubestorm", "endgame", "flurry", "gears", "glblur",
		"glschool", "hypertorus", "lament", "molecule", "pulsar"} {
		commands = append(commands, []string{"/usr/libexec/xscreensaver/" + name, "-geometry", "640x480", "-delay", "0"})
	}
	for _, name := range []string{"euphoria", "helios", "lattice", "skyrocket"} {
		commands = append(commands, []string{"/usr/libexec/xscreensaver/" + name, "--geometry", "640x480", "--vsync", "0"})
	}
	return commands
}

func calls(b *bench) error {
	r, err := b.medians([]driver{glvk, zink, idleMesa}, func(d driver) ([]float64, error) {
		return b.run(d, "calls:", 3, nil, filepath.Join(*built, "calls"))
	})
	if err != nil {
		return err
	}
	fmt.Println("| ns on the calling thread | glvk | Zink | Mesa with no device |")
	fmt.Println("| --- | ---: | ---: | ---: |")
	for i, name := range []string{"glNormal3d or glVertex3d", "push, translate, rotate, a quad, pop", "the same, then glGetError and glGetFloatv"} {
		fmt.Printf("| %s | %.1f | %.1f | %.1f |\n", name, r[0][i], r[1][i], r[2][i])
	}
	return nil
}
