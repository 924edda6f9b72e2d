// Package lavapipe makes Mesa's software device the only Vulkan device of a test binary that imports
// it, and of the programs that it starts. A GPU's driver cannot present under Xvfb.
//
// Setting VK_DRIVER_FILES, VK_ICD_FILENAMES or GLVK_DEVICE tells the tests to use another device.
// Only tests may import it.
package lavapipe

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

func init() {
	if err := choose(); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func choose() error {
	if cmp.Or(os.Getenv("VK_DRIVER_FILES"), os.Getenv("VK_ICD_FILENAMES"), os.Getenv("GLVK_DEVICE")) != "" {
		return nil
	}
	manifests, err := Manifests()
	if err != nil {
		return err
	}
	return os.Setenv("VK_ICD_FILENAMES", manifests)
}

// Manifests returns the value of VK_ICD_FILENAMES that selects lavapipe.
func Manifests() (string, error) {
	for _, folder := range append(filepath.SplitList(os.Getenv("XDG_DATA_DIRS")), "/usr/local/share", "/usr/share") {
		// There is a manifest for each architecture, and the loader skips those of the others.
		if manifests, _ := filepath.Glob(filepath.Join(folder, "vulkan", "icd.d", "lvp_icd*.json")); len(manifests) > 0 {
			return strings.Join(manifests, ":"), nil
		}
	}
	return "", errors.New("the tests need lavapipe: install the Debian package mesa-vulkan-drivers, or name another device in GLVK_DEVICE")
}
