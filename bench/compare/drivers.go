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
	renderer    string // a part of its GL_RENDERER
	environment []string
}

var (
	glvk     = driver{"glvk", []string{"GLVK_VSYNC=0"}}
	zink     = driver{"zink", mesa("GALLIUM_DRIVER=zink", "MESA_LOADER_DRIVER_OVERRIDE=zink")}
	llvmpipe = driver{"llvmpipe", mesa("GALLIUM_DRIVER=llvmpipe")}
	// idleMesa does all of Mesa's work above the device's driver, and draws nothing.
	idleMesa = driver{"NOOP", mesa("GALLIUM_DRIVER=llvmpipe", "GALLIUM_NOOP=1")}
)

// The version keeps programs that could use shaders on the fixed-function path.
func mesa(variables ...string) []string {
	return append(variables, "LIBGL_ALWAYS_SOFTWARE=1", "vblank_mode=0", "MESA_GL_VERSION_OVERRIDE=1.5")
}

type bench struct{ display, home string }

// run returns the numbers on the line of a program's output that starts with a label.
func (b *bench) run(d driver, label string, fields int, variables []string, command ...string) ([]float64, error) {
	// The variables come after the launcher, which must not get the preloaded library.
	words := slices.Concat([]string{"env"}, variables, command)
	if d.renderer == glvk.renderer {
		words = append([]string{*launcher, "run"}, words...)
	}
	limit, cancel := context.WithTimeout(context.Background(), 5*time.Minute)
	defer cancel()
	process := exec.CommandContext(limit, words[0], words[1:]...)
	process.Env = slices.Concat(os.Environ(), d.environment, []string{"DISPLAY=" + b.display, "HOME=" + b.home,
		"XDG_RUNTIME_DIR=" + b.home, "XDG_CACHE_HOME=" + b.home, "SDL_AUDIODRIVER=dummy", "ALSOFT_DRIVERS=null"})
	output, err := process.CombinedOutput()
	_, line, _ := strings.Cut(string(output), label)
	if err != nil || !strings.Contains(line, d.renderer) {
		return nil, fmt.Errorf("%s did not run on %s (%v): %s", command[0], d.renderer, err, output)
	}
	numbers := make([]float64, fields)
	for i, word := range strings.Fields(line)[:fields] {
		if numbers[i], err = strconv.ParseFloat(word, 64); err != nil {
			return nil, err
		}
	}
	return numbers, nil
}

// medians lets the drivers take turns, so that a slow spell of the machine meets them all. It
// returns the median of each number for each driver.
func (b *bench) medians(drivers []driver, measure func(driver) ([]float64, error)) ([][]float64, error) {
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

// frames times a program under frames.c on glvk, Zink and llvmpipe. A cold run has empty caches.
func (b *bench) frames(count int, cold bool, command ...string) ([][]float64, error) {
	return b.medians([]driver{glvk, zink, llvmpipe}, func(d driver) ([]float64, error) {
		variables := []string{"LD_PRELOAD=" + filepath.Join(*built, "frames.so"), "FRAMES=" + strconv.Itoa(count)}
		if cold {
			caches, err := os.MkdirTemp(b.home, "cache")
			if err != nil {
				return nil, err
			}
			variables = append(variables, "XDG_CACHE_HOME="+caches)
		}
		return b.run(d, "frames:", resident+1, variables, command...)
	})
}
