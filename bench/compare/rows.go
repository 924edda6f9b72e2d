package main

import (
	"flag"
	"fmt"
	"math"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

// A row is a program, and how long frames.c times it.
type row struct {
	name           string
	command        []string
	warmUp, frames int
	leastSeconds   float64
	isReal         bool
}

func (r row) variables() []string {
	if *frames > 0 && r.frames > 0 {
		r.warmUp = min(r.warmUp, *frames)
		r.frames = *frames
		r.leastSeconds = 0
	}
	return []string{fmt.Sprint("WARM_UP=", r.warmUp), fmt.Sprint("FRAMES=", r.frames), fmt.Sprint("LEAST_SECONDS=", r.leastSeconds)}
}

// A workload's frames are alike, so a fast driver may draw more of them.
func workloadRow(name string) row {
	command := []string{filepath.Join(*built, "workloads"), name, strconv.Itoa(*load)}
	return row{name: name, command: command, warmUp: 10, frames: 25, leastSeconds: 0.5}
}

func workloadRows() ([]row, error) {
	names, err := exec.Command(filepath.Join(*built, "workloads")).Output()
	if err != nil {
		return nil, fmt.Errorf("listing the workloads: %w", err)
	}
	var rows []row
	for name := range strings.FieldsSeq(string(names)) {
		rows = append(rows, workloadRow(name))
	}
	return rows, nil
}

func programRow(command ...string) row {
	return row{name: filepath.Base(command[0]), command: command, warmUp: 30, frames: 200, isReal: true}
}

func programRows() []row {
	rows := []row{
		programRow("glxgears", "-geometry", "640x480"),
		programRow("/usr/games/neverball"),
		programRow("/usr/games/chromium-bsu", "-w", "-v", "1", "-na"),
		programRow("/usr/games/openarena", "+set", "r_fullscreen", "0", "+set", "r_mode", "3", "+set", "net_enabled", "0",
			"+set", "com_maxfps", "0", "+set", "com_introplayed", "1", "+map", "oa_dm1"),
	}
	for _, name := range []string{"atunnel", "bouncingcow", "circuit", "cubestorm", "endgame", "flurry", "gears", "glblur",
		"glschool", "hypertorus", "lament", "molecule", "pulsar"} {
		rows = append(rows, programRow("/usr/libexec/xscreensaver/"+name, "-geometry", "640x480", "-delay", "0"))
	}
	for _, name := range []string{"euphoria", "helios", "lattice", "skyrocket"} {
		rows = append(rows, programRow("/usr/libexec/xscreensaver/"+name, "--geometry", "640x480", "--vsync", "0"))
	}
	return rows
}

// chosen returns the rows that the command line asks for, or with no request all of them.
func chosen(all []row) ([]row, error) {
	if command := strings.Fields(*extra); len(command) > 0 {
		return []row{programRow(command...)}, nil
	}
	if flag.NArg() == 0 {
		return all, nil
	}
	var names []string
	for _, r := range all {
		names = append(names, r.name)
	}
	var rows []row
	for _, name := range flag.Args() {
		i := slices.Index(names, name)
		if i < 0 {
			return nil, fmt.Errorf("there is no row %q; flags come first, and the rows are %s", name, strings.Join(names, " "))
		}
		rows = append(rows, all[i])
	}
	return rows, nil
}

// chosenOfAllRows chooses among the workloads and the real programs.
func chosenOfAllRows() ([]row, error) {
	rows, err := workloadRows()
	if err != nil {
		return nil, err
	}
	return chosen(append(rows, programRows()...))
}

func geometricMean(ratios []float64) float64 {
	var sum float64
	for _, ratio := range ratios {
		sum += math.Log(ratio)
	}
	return math.Exp(sum / float64(len(ratios)))
}
