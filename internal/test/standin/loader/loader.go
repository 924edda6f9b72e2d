// Package loader builds a stand-in for libvulkan.so.1, which passes calls on to the system's loader
// and makes a device answer as a GPU may. Only tests may import it.
//
// A process uses it when its folder is on LD_LIBRARY_PATH. These variables steer it:
//
//	STANDIN_KINDS=A,B       the kinds of the first devices: discrete, integrated or software
//	STANDIN_TEXELS=N        maxTexelBufferElements
//	STANDIN_ALIGNMENT=N     minUniformBufferOffsetAlignment
//	STANDIN_LINE_WIDTH=N    the greatest line width
//	STANDIN_SAMPLES=N       the sample counts that framebuffers claim, as a mask
//	STANDIN_MEMORY=1        a discrete card's memory types
//	STANDIN_STRIDE=1        vertex ranges end at a whole stride, as robust buffer access allows
//	STANDIN_NO_DEVICE=K     creating a device from the Kth physical one fails
//	STANDIN_NO_PRESENT=K    the Kth physical device can present to no surface
//	STANDIN_NO_SWAPCHAIN=1  creating a swapchain fails
//	STANDIN_REFUSALS=N      the first N attempts to create a swapchain fail
//	STANDIN_SURFACE_LOST=K  the Kth present loses its surface, until that is destroyed
//	STANDIN_HIDDEN=K        the Kth swapchain gives no image once each has been presented
//	STANDIN_OUT_OF_DATE=K   the Kth present finds its swapchain out of date
//	STANDIN_LOST=K          the Kth submission loses the device
//	STANDIN_SPOIL=A,B       faults: logicOp and blendConstants are ignored, fillModeNonSolid crashes and depthClamp
//	                        hangs in a pipeline, and wideLines crashes when a device is made
//	STANDIN_NULL=1          serves RADV's null device, which compiles pipelines and can run nothing
//	STANDIN_PIPELINES=FILE  appends each pipeline's VkResult and milliseconds of CPU time, as a line
//
// K counts from 1. A C program can also watch, hold up or fail calls: see source/intercept.h.
// With source/census.h it counts the objects that are alive.
package loader

import (
	"embed"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

const library = "libvulkan.so.1"

//go:embed source
var source embed.FS

// Build compiles the stand-in into a folder that exists and is empty.
func Build(folder string) error {
	if err := os.CopyFS(folder, source); err != nil {
		return err
	}
	system, err := exec.Command("cc", "-print-file-name="+library).Output()
	if err != nil {
		return fmt.Errorf("looking for %s: %w", library, err)
	}
	files, err := filepath.Glob(filepath.Join(folder, "source", "*.c"))
	if err != nil {
		return err
	}
	options := []string{
		"-O1", "-g", "-Wall", "-Wextra", "-Werror", "-shared", "-fPIC", "-fvisibility=hidden",
		fmt.Sprintf("-DSYSTEM_LOADER=%q", strings.TrimSpace(string(system))),
		"-o", filepath.Join(folder, library),
	}
	compiler := exec.Command("cc", slices.Concat(options, files, []string{"-ldl", "-pthread"})...)
	if output, err := compiler.CombinedOutput(); err != nil {
		return fmt.Errorf("compiling the stand-in Vulkan loader: %w\n%s", err, output)
	}
	return nil
}

// Variable builds the stand-in for the length of a test, and returns the entry of a child process's
// environment that selects it.
func Variable(tb testing.TB) string {
	tb.Helper()
	folder := tb.TempDir()
	if err := Build(folder); err != nil {
		tb.Fatal(err)
	}
	return "LD_LIBRARY_PATH=" + folder
}
