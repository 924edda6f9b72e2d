// Package bare builds a Vulkan driver that wraps lavapipe and offers the least that Vulkan 1.1 allows: no extension
// but the swapchain, no optional feature, and the least limits and formats. It poses as a tiled GPU. It lies below
// the validation layer, which therefore reports any use of more. Only tests may import it.
package bare

import (
	"embed"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"
)

//go:embed source
var source embed.FS

// A Pose is a kind of device.
type Pose int

// The poses.
const (
	Whole Pose = iota
	// Subset is a device on top of another API, which lacks all that VK_KHR_portability_subset lets it lack.
	Subset
)

const manifestText = `{
	"file_format_version": "1.0.1",
	"ICD": {"library_path": %q, "api_version": "1.1.0", "is_portability_driver": %t}
}`

// Variables builds the driver for the length of a test, and returns the entries of a child process's environment
// that select it.
func Variables(tb testing.TB, pose Pose) []string {
	tb.Helper()
	manifest, err := build(tb.TempDir(), pose)
	if err != nil {
		tb.Fatal(err)
	}
	return []string{"VK_ICD_FILENAMES=" + manifest, "VK_DRIVER_FILES=" + manifest, "GLVK_DEVICE="}
}

func build(folder string, pose Pose) (manifest string, err error) {
	if err := os.CopyFS(folder, source); err != nil {
		return "", err
	}
	files, err := filepath.Glob(filepath.Join(folder, "source", "*.c"))
	if err != nil {
		return "", err
	}
	library := filepath.Join(folder, "bare.so")
	options := []string{
		"-O1", "-g", "-Wall", "-Wextra", "-Werror", "-shared", "-fPIC", "-fvisibility=hidden",
		fmt.Sprintf("-DIS_SUBSET=%t", pose == Subset),
		"-o", library,
	}
	compiler := exec.Command("cc", slices.Concat(options, files, []string{"-ldl"})...)
	if output, err := compiler.CombinedOutput(); err != nil {
		return "", fmt.Errorf("compiling the bare Vulkan driver: %w\n%s", err, output)
	}
	manifest = filepath.Join(folder, "bare.json")
	return manifest, os.WriteFile(manifest, fmt.Appendf(nil, manifestText, library, pose == Subset), 0o600)
}
