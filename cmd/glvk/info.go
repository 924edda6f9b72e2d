package main

import (
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/core/base/native"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/vk"
)

// info prints as much as it can find out before an error.
func info(out io.Writer) error {
	var report strings.Builder
	err := describe(&report)
	_, writeErr := io.WriteString(out, report.String())
	return cmp.Or(err, writeErr)
}

func describe(b *strings.Builder) error {
	options, err := settings.FromEnvironment()
	if err != nil {
		return failure{err, statusUsage}
	}
	devices, err := vk.Devices()
	if err != nil {
		return err
	}
	device, err := vk.OpenFor(options, native.Window{System: native.X11})
	if err != nil {
		describeDevices(b, devices, -1)
		return err
	}
	defer device.Close()
	describeDevices(b, devices, device.Summary().Index)

	renderer, err := device.NewRenderer()
	if err != nil {
		return err
	}
	driver := gl.NewDriver(renderer, nil, options)
	defer driver.Close()
	describeGL(b, driver.Context(), device.Info())

	directory, err := driverDirectory()
	if err != nil {
		return fmt.Errorf("the driver for C programs cannot load: %w", err)
	}
	fmt.Fprintf(b, "\nDriver for C programs: %s\n", directory)
	if has32BitDriver(directory) {
		fmt.Fprintf(b, "Driver for 32-bit programs: %s\n", filepath.Join(directory, folder32))
	}
	return nil
}

func describeDevices(b *strings.Builder, devices []vk.DeviceSummary, chosen int) {
	b.WriteString("Vulkan devices:\n")
	for i, device := range devices {
		fmt.Fprintf(b, "  %d  %s: %s, Vulkan %s", i, device.Name, device.Kind, device.Version)
		if i == chosen {
			b.WriteString(" (chosen)")
		} else if !device.Usable {
			b.WriteString(" (unusable: glvk needs Vulkan 1.1 and a graphics queue)")
		}
		b.WriteString("\n")
	}
}

func describeGL(b *strings.Builder, c *gl.Context, device *gpu.Info) {
	row := func(name, value string) { fmt.Fprintf(b, "  %-20s%s\n", name, value) }
	limit := func(name string, pname gl.Enum) {
		var value [1]float32
		c.GetFloatv(pname, value[:])
		row(name, fmt.Sprint(value[0]))
	}
	b.WriteString("\nOpenGL:\n")
	row("renderer", c.GetString(gl.RENDERER))
	row("version", c.GetString(gl.VERSION))
	limit("texture size", gl.MAX_TEXTURE_SIZE)
	limit("3D texture size", gl.MAX_3D_TEXTURE_SIZE)
	limit("texture units", gl.MAX_TEXTURE_UNITS)
	limit("anisotropy", gl.MAX_TEXTURE_MAX_ANISOTROPY_EXT)
	limit("lights", gl.MAX_LIGHTS)
	limit("clip planes", gl.MAX_CLIP_PLANES)
	row("sample counts", strings.Trim(fmt.Sprint(device.SampleCounts), "[]"))

	extensions := strings.Fields(c.GetString(gl.EXTENSIONS))
	fmt.Fprintf(b, "\nExtensions (%d):\n", len(extensions))
	for pair := range slices.Chunk(extensions, 2) {
		line := fmt.Sprintf("  %-38s%s", pair[0], strings.Join(pair[1:], ""))
		b.WriteString(strings.TrimRight(line, " ") + "\n")
	}
}
