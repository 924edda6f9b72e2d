package main

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/glvk/glvk/internal/test/standin/intel"
)

// The tables of this file show the CPU time that each driver takes on a GPU. Intel's real drivers run on a
// GPU that executes nothing: glvk and Zink on the Vulkan driver, beside iris, the native GL driver.
// bench/c/offscreen says how programs with windows run there.

var gpuDrivers = []driver{
	{name: "glvk", renderer: "glvk (Intel"},
	{name: "iris", renderer: "Mesa Intel", environment: []string{"MESA_LOADER_DRIVER_OVERRIDE=iris", sameVersion}},
	{name: "zink", renderer: "zink (Intel", environment: []string{"MESA_LOADER_DRIVER_OVERRIDE=zink", sameVersion}},
}

// A gpuResult has the fields of frames.c for each driver, with the shader caches empty and full.
type gpuResult struct {
	row
	cold, warm [][]float64
}

func cpu(b *bench) error {
	rows, err := chosenOfAllRows()
	if err != nil {
		return err
	}
	if err := b.installGPU(); err != nil {
		return err
	}
	if *profile != "" {
		return b.record(rows)
	}
	fmt.Println("| CPU ms a frame | glvk | iris | Zink | × iris | × Zink |")
	fmt.Println("| --- | ---: | ---: | ---: | ---: | ---: |")
	var results []gpuResult
	for _, r := range rows {
		result, err := b.onGPU(gpuDrivers, r)
		if err != nil {
			return err
		}
		fmt.Printf("| %s | %s | %.2f | %.2f |\n", r.name, cells(result.warm, cpuTime, "%.2f", " | "), result.speed(1), result.speed(2))
		results = append(results, result)
	}
	synthetic, realPrograms := splitByKind(results)
	printMean("workloads", synthetic)
	printMean("programs", realPrograms)
	printMean("all", results)
	printStutter("glvk, iris, Zink", results)
	return nil
}

func (b *bench) installGPU() error {
	folder, err := b.newFolder()
	if err != nil {
		return err
	}
	standIn, err := intel.Build(folder)
	b.drawOffscreen()
	b.preloads = append(b.preloads, standIn.Library)
	b.environment = append(b.environment, "VK_ICD_FILENAMES="+standIn.Drivers, "VK_DRIVER_FILES="+standIn.Drivers, "GLVK_DEVICE=")
	return err
}

// drawOffscreen moves the programs' drawing from their windows to pbuffers.
func (b *bench) drawOffscreen() {
	offscreen := filepath.Join(*built, "offscreen.so")
	b.preloads = append(b.preloads, offscreen)
	b.environment = append(b.environment, "SDL_VIDEO_GL_DRIVER="+offscreen, "SDL_OPENGL_LIBRARY="+offscreen)
}

// fillCaches runs a real program until a driver has had time to compile in the background, and to save the result.
func (b *bench) fillCaches(d driver, r row, caches string) (err error) {
	if r.isReal {
		r.leastSeconds = 1
		_, err = b.timeFrames(d, r, caches)
	}
	return err
}

// onGPU runs a row once with empty caches, and then in rounds with full ones.
func (b *bench) onGPU(drivers []driver, r row) (result gpuResult, err error) {
	result.row = r
	caches := map[string]string{}
	measure := func(d driver) ([]float64, error) { return b.timeFrames(d, r, caches[d.name]) }
	for _, d := range drivers {
		caches[d.name], err = b.newFolder()
		if err != nil {
			return result, err
		}
		fields, err := measure(d)
		if err != nil {
			return result, err
		}
		result.cold = append(result.cold, fields)
		if err := b.fillCaches(d, r, caches[d.name]); err != nil {
			return result, err
		}
	}
	result.warm, err = medians(drivers, measure)
	return result, err
}

// splitByKind separates the results of the synthetic workloads from those of real programs.
func splitByKind(results []gpuResult) (synthetic, realPrograms []gpuResult) {
	for _, r := range results {
		if r.isReal {
			realPrograms = append(realPrograms, r)
		} else {
			synthetic = append(synthetic, r)
		}
	}
	return synthetic, realPrograms
}

// speed returns how many times as fast glvk is as another driver.
func (r gpuResult) speed(other int) float64 { return r.warm[other][cpuTime] / r.warm[0][cpuTime] }

// cells formats one field of each driver.
func cells(drivers [][]float64, field int, format, separator string) string {
	var texts []string
	for _, fields := range drivers {
		texts = append(texts, fmt.Sprintf(format, fields[field]))
	}
	return strings.Join(texts, separator)
}

func printMean(group string, results []gpuResult) {
	var overIris, overZink []float64
	for _, r := range results {
		overIris = append(overIris, r.speed(1))
		overZink = append(overZink, r.speed(2))
	}
	if len(results) > 0 {
		fmt.Printf("| **geometric mean, %s** | | | | **%.2f** | **%.2f** |\n", group, geometricMean(overIris), geometricMean(overZink))
	}
}

// printStutter shows the time from swap to swap, which leaves out what other threads do meanwhile.
func printStutter(drivers string, results []gpuResult) {
	fmt.Printf("\n| ms between swaps: %s | Median | Worst | Worst, with empty caches | Launch to the first, with empty caches |\n", drivers)
	fmt.Println("| --- | ---: | ---: | ---: | ---: |")
	for _, r := range results {
		fmt.Printf("| %s | %s | %s | %s | %s |\n", r.name,
			cells(r.warm, median, "%.2f", ", "),
			cells(r.warm, worst, "%.1f", ", "),
			cells(r.cold, worstOfAll, "%.1f", ", "),
			cells(r.cold, first, "%.0f", ", "))
	}
}

// record runs one row under perf, after a run that fills the caches.
func (b *bench) record(rows []row) error {
	i := slices.IndexFunc(gpuDrivers, func(d driver) bool { return d.name == *profiled })
	if len(rows) != 1 || i < 0 {
		return errors.New("-perf needs one row, and -driver is glvk, iris or zink")
	}
	r := rows[0]
	if _, err := b.timeFrames(gpuDrivers[i], r, b.home); err != nil {
		return err
	}
	b.wrapper = []string{"perf", "record", "-g", "-o", *profile, "--"}
	r.leastSeconds = 2
	fields, err := b.timeFrames(gpuDrivers[i], r, b.home)
	if err == nil {
		fmt.Printf("%s takes %.2f CPU ms a frame on %s under perf. See: perf report --no-children -i %s\n", r.name, fields[cpuTime], *profiled, *profile)
	}
	return err
}
