package lavapipe

import (
	"os"
	"path/filepath"
	"testing"
)

func TestLavapipeIsChosenUnlessAnotherDeviceIsNamed(t *testing.T) {
	share := t.TempDir()
	drivers := filepath.Join(share, "vulkan", "icd.d")
	if err := os.MkdirAll(drivers, 0o755); err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"intel_icd.json", "lvp_icd.json", "radeon_icd.json"} {
		if err := os.WriteFile(filepath.Join(drivers, name), nil, 0o644); err != nil {
			t.Fatal(err)
		}
	}
	for named, want := range map[string]string{
		"": filepath.Join(drivers, "lvp_icd.json"), "GLVK_DEVICE": "", "VK_DRIVER_FILES": "", "VK_ICD_FILENAMES": "other",
	} {
		t.Setenv("XDG_DATA_DIRS", share)
		for _, variable := range []string{"GLVK_DEVICE", "VK_DRIVER_FILES", "VK_ICD_FILENAMES"} {
			t.Setenv(variable, "")
		}
		if named != "" {
			t.Setenv(named, "other")
		}
		if err := choose(); err != nil || os.Getenv("VK_ICD_FILENAMES") != want {
			t.Errorf("with %q set, the drivers are %q (%v), want %q", named, os.Getenv("VK_ICD_FILENAMES"), err, want)
		}
	}
}
