// Package intel builds a stand-in for an Intel GPU, on which Mesa's real Vulkan and GL drivers start with
// no hardware. They report their true limits, compile shaders and build command buffers, but nothing is
// executed: pictures stay empty, and queries never become available. Only tests and benchmarks may import it.
package intel

import (
	"embed"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

//go:embed source
var source embed.FS

// A GPU is a built stand-in.
type GPU struct {
	// Library must be in a process's LD_PRELOAD.
	Library string
	// Drivers is the value of VK_ICD_FILENAMES that selects Intel's Vulkan driver.
	Drivers string
}

// Build compiles the stand-in into a folder that exists and is empty.
func Build(folder string) (GPU, error) {
	manifests, _ := filepath.Glob("/usr/share/vulkan/icd.d/intel_icd*.json")
	if len(manifests) == 0 {
		return GPU{}, errors.New("no Vulkan driver for Intel GPUs: install the Debian package mesa-vulkan-drivers")
	}
	if err := os.CopyFS(folder, source); err != nil {
		return GPU{}, err
	}
	gpu := GPU{Library: filepath.Join(folder, "intel.so"), Drivers: strings.Join(manifests, ":")}
	compiler := exec.Command("cc", "-O2", "-g", "-Wall", "-Wextra", "-Werror", "-shared", "-fPIC", "-I/usr/include/libdrm",
		"-o", gpu.Library, filepath.Join(folder, "source", "device.c"), filepath.Join(folder, "source", "i915.c"), "-pthread")
	if output, err := compiler.CombinedOutput(); err != nil {
		return GPU{}, fmt.Errorf("compiling the stand-in Intel GPU, which needs the Debian package libdrm-dev: %w\n%s", err, output)
	}
	return gpu, nil
}
