package main

import (
	"fmt"
)

// The table of this file comes from the machine's own GPU. Programs draw to pbuffers, so it needs no display.

var nativeDrivers = []driver{
	{name: "glvk", renderer: "glvk"},
	{name: "native", environment: []string{sameVersion}},
}

func gpu(b *bench) error {
	rows, err := chosenOfAllRows()
	if err != nil {
		return err
	}
	b.drawOffscreen()
	fmt.Println("| ms a frame | glvk | native | × native | CPU ms: glvk, native | × native | MiB: glvk, native |")
	fmt.Println("| --- | ---: | ---: | ---: | ---: | ---: | ---: |")
	var results []gpuResult
	for _, r := range rows {
		result, err := b.onGPU(nativeDrivers, r)
		if err != nil {
			return err
		}
		fmt.Printf("| %s | %s | %.2f | %s | %.2f | %s |\n", r.name,
			cells(result.warm, mean, "%.3f", " | "), result.frameRate(1),
			cells(result.warm, cpuTime, "%.3f", ", "), result.speed(1),
			cells(result.warm, resident, "%.0f", ", "))
		results = append(results, result)
	}
	synthetic, realPrograms := splitByKind(results)
	printNativeMean("workloads", synthetic)
	printNativeMean("programs", realPrograms)
	printStutter("glvk, native", results)
	return nil
}

// frameRate returns glvk's frame rate as a multiple of another driver's.
func (r gpuResult) frameRate(other int) float64 { return r.warm[other][mean] / r.warm[0][mean] }

func printNativeMean(group string, results []gpuResult) {
	var frameRates, speeds []float64
	for _, r := range results {
		frameRates = append(frameRates, r.frameRate(1))
		speeds = append(speeds, r.speed(1))
	}
	if len(results) > 0 {
		fmt.Printf("| **geometric mean, %s** | | | **%.2f** | | **%.2f** | |\n", group, geometricMean(frameRates), geometricMean(speeds))
	}
}
