package main

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"
)

// A driver is a GL implementation and the variables that choose it.
type driver struct {
	name        string
	renderer    string // a part of its GL_RENDERER
	environment []string
}

// sameVersion keeps programs that could use a later OpenGL on the path that they take on glvk.
const sameVersion = "MESA_GL_VERSION_OVERRIDE=2.1"

// A bench is the environment in which every driver runs.
type bench struct {
	display, home string
	environment   []string
	preloads      []string // after frames.so
	wrapper       []string // a command that runs all the rest
}

func (b *bench) newFolder() (string, error) { return os.MkdirTemp(b.home, "") }

// run returns the numbers on the line of a program's output that starts with a label.
func (b *bench) run(d driver, label string, fields int, variables []string, command ...string) ([]float64, error) {
	// The variables come after the launcher, which must not get the preloaded library.
	words := slices.Concat([]string{"env"}, variables, command)
	if d.name == glvk.name {
		words = append([]string{*launcher, "run"}, words...)
	}
	words = slices.Concat(b.wrapper, words)
	limit, cancel := context.WithTimeout(context.Background(), 5*time.Minute)
	defer cancel()
	process := exec.CommandContext(limit, words[0], words[1:]...)
	process.Env = slices.Concat(os.Environ(), b.environment, d.environment, []string{
		"DISPLAY=" + b.display,
		"HOME=" + b.home,
		"XDG_RUNTIME_DIR=" + b.home,
		"XDG_CACHE_HOME=" + b.home,
		"SDL_AUDIODRIVER=dummy",
		"ALSOFT_DRIVERS=null",
	})
	output, err := process.CombinedOutput()
	_, line, _ := strings.Cut(string(output), label)
	if err != nil || !strings.Contains(line, d.renderer) {
		return nil, fmt.Errorf("%s did not run on %s (%v): %s", command[0], d.name, err, output)
	}
	numbers := make([]float64, fields)
	for i, word := range strings.Fields(line)[:fields] {
		numbers[i], err = strconv.ParseFloat(word, 64)
		if err != nil {
			return nil, err
		}
	}
	return numbers, nil
}

// medians lets the drivers take turns, so that a change in the machine's load affects them all. It
// returns the median of each number for each driver.
func medians(drivers []driver, measure func(driver) ([]float64, error)) ([][]float64, error) {
	samples := make([][][]float64, len(drivers))
	for range *rounds {
		for i, d := range drivers {
			numbers, err := measure(d)
			if err != nil {
				return nil, err
			}
			samples[i] = append(samples[i], numbers)
		}
	}
	results := make([][]float64, len(drivers))
	for i, runs := range samples {
		for field := range runs[0] {
			var values []float64
			for _, numbers := range runs {
				values = append(values, numbers[field])
			}
			slices.Sort(values)
			results[i] = append(results[i], values[len(values)/2])
		}
	}
	return results, nil
}

// The fields that frames.c prints.
const (
	mean = iota
	median
	percentile99
	worst
	worstOfAll
	first
	cpuTime
	resident
	frameFields
)

// timeFrames runs a row under frames.c, with its shader caches in a folder.
func (b *bench) timeFrames(d driver, r row, caches string) ([]float64, error) {
	preloads := strings.Join(append([]string{filepath.Join(*built, "frames.so")}, b.preloads...), ":")
	variables := append(r.variables(), "LD_PRELOAD="+preloads, "XDG_CACHE_HOME="+caches)
	numbers, err := b.run(d, "frames:", frameFields, variables, r.command...)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", r.name, err)
	}
	return numbers, nil
}
