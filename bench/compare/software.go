package main

import (
	"fmt"
	"path/filepath"
)

// The tables of this file come from windows on the software device.

var (
	glvk = driver{name: "glvk", renderer: "glvk", environment: []string{"GLVK_VSYNC=0"}}
	zink = driver{
		name:        "zink",
		renderer:    "zink",
		environment: softwareMesa("GALLIUM_DRIVER=zink", "MESA_LOADER_DRIVER_OVERRIDE=zink"),
	}
	llvmpipe = driver{name: "llvmpipe", renderer: "llvmpipe", environment: softwareMesa("GALLIUM_DRIVER=llvmpipe")}
	// idleMesa does all of Mesa's work above the device's driver, and draws nothing.
	idleMesa = driver{
		name:        "idle Mesa",
		renderer:    "NOOP",
		environment: softwareMesa("GALLIUM_DRIVER=llvmpipe", "GALLIUM_NOOP=1"),
	}
)

func softwareMesa(variables ...string) []string {
	return append(variables, "LIBGL_ALWAYS_SOFTWARE=1", "vblank_mode=0", sameVersion)
}

// inWindows times a row on glvk, Zink and llvmpipe. A cold run has empty caches.
func (b *bench) inWindows(r row, cold bool) ([][]float64, error) {
	return medians([]driver{glvk, zink, llvmpipe}, func(d driver) (_ []float64, err error) {
		caches := b.home
		if cold {
			caches, err = b.newFolder()
			if err != nil {
				return nil, err
			}
		}
		return b.timeFrames(d, r, caches)
	})
}

func workloads(b *bench) error {
	rows, err := workloadRows()
	if err != nil {
		return err
	}
	rows, err = chosen(append(rows, row{name: "cold", command: workloadRow("states").command}))
	if err != nil {
		return err
	}
	fmt.Println("| ms a frame | glvk | Zink | llvmpipe | × Zink | × llvmpipe | glvk median, 99% | MiB: glvk, Zink, llvmpipe |")
	fmt.Println("| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: |")
	for _, r := range rows {
		cold := r.frames == 0
		results, err := b.inWindows(r, cold)
		if err != nil {
			return err
		}
		own := results[0]
		zink := results[1]
		llvmpipe := results[2]
		field := mean
		spread := fmt.Sprintf("%.1f, %.1f", own[median], own[percentile99])
		if cold {
			field = first
			spread = ""
		}
		fmt.Printf("| %s | %.1f | %.1f | %.1f | %.2f | %.2f | %s | %.0f, %.0f, %.0f |\n", r.name,
			own[field], zink[field], llvmpipe[field],
			zink[field]/own[field], llvmpipe[field]/own[field],
			spread,
			own[resident], zink[resident], llvmpipe[resident])
	}
	return nil
}

func programs(b *bench) error {
	rows, err := chosen(programRows())
	if err != nil {
		return err
	}
	fmt.Println("| frames a second | glvk | Zink | llvmpipe | × Zink | × llvmpipe | glvk median, 99% ms | MiB: glvk, Zink, llvmpipe |")
	fmt.Println("| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: |")
	var overZink, overLLVMpipe []float64
	for _, r := range rows {
		results, err := b.inWindows(r, false)
		if err != nil {
			return err
		}
		own := results[0]
		zink := results[1]
		llvmpipe := results[2]
		fmt.Printf("| %s | %.0f | %.0f | %.0f | %.2f | %.2f | %.1f, %.1f | %.0f, %.0f, %.0f |\n", r.name,
			1000/own[mean], 1000/zink[mean], 1000/llvmpipe[mean],
			zink[mean]/own[mean], llvmpipe[mean]/own[mean],
			own[median], own[percentile99],
			own[resident], zink[resident], llvmpipe[resident])
		overZink = append(overZink, zink[mean]/own[mean])
		overLLVMpipe = append(overLLVMpipe, llvmpipe[mean]/own[mean])
	}
	fmt.Printf("| **geometric mean** | | | | **%.2f** | **%.2f** | | |\n", geometricMean(overZink), geometricMean(overLLVMpipe))
	return nil
}

func calls(b *bench) error {
	r, err := medians([]driver{glvk, zink, idleMesa}, func(d driver) ([]float64, error) {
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
