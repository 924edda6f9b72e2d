package vk

import (
	"bytes"
	"fmt"
	"log/slog"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/glvk/glvk/internal/core/base/native"
	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/internal/test/standin/loader"
	"github.com/glvk/glvk/internal/test/xvfb"
)

func TestChoiceByNameOrNumber(t *testing.T) {
	var adapters []*adapter
	for _, summary := range []DeviceSummary{
		{Name: "llvmpipe", Kind: "software", Usable: true},
		{Name: "Old Card", Kind: "discrete", Version: "1.1.0"},
		{Name: "Laptop Graphics", Kind: "integrated", Usable: true},
		{Name: "New Card 4090", Kind: "discrete", Usable: true},
	} {
		adapters = append(adapters, &adapter{DeviceSummary: summary})
	}
	for choice, want := range map[string]string{"": "New Card 4090", "0": "llvmpipe", "card": "New Card 4090", "4090": "New Card 4090", "P": "Laptop Graphics"} {
		got, err := usableAdapters(adapters, choice)
		if err != nil {
			t.Fatalf("choice %q: %v", choice, err)
		}
		sortAdapters(got, nil, true)
		if got[0].Name != want {
			t.Errorf("choice %q gives %s, want %s", choice, got[0].Name, want)
		}
	}
	for choice, want := range map[string]string{"1": "has Vulkan 1.1.0", "4": "3: New Card 4090", "voodoo": `matches "voodoo"`} {
		if _, err := usableAdapters(adapters, choice); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("choice %q gives the error %v, want one with %q", choice, err, want)
		}
	}
}

// onLavapipe undoes any choice of another device for the tests.
var onLavapipe = []string{"VK_DRIVER_FILES=", "VK_ICD_FILENAMES=", "GLVK_DEVICE="}

// listDriversTwice gives the loader a copy of each manifest.
func listDriversTwice(t *testing.T) {
	paths := filepath.SplitList(os.Getenv("VK_ICD_FILENAMES"))
	for _, path := range paths {
		twin := filepath.Join(t.TempDir(), "twin.json")
		if err := os.Symlink(path, twin); err != nil {
			t.Fatal(err)
		}
		paths = append(paths, twin)
	}
	t.Setenv("VK_DRIVER_FILES", strings.Join(paths, ":"))
}

func TestChoiceBetweenTwoDevices(t *testing.T) {
	for _, c := range []struct {
		name, variables, choice string
		want                    int
		warning                 string
	}{
		{name: "the better kind", variables: "STANDIN_KINDS=integrated,discrete", want: 1},
		{name: "equals", variables: "STANDIN_KINDS=discrete,discrete", want: 0},
		{name: "PRIME", variables: "STANDIN_KINDS=integrated,discrete DRI_PRIME=1", want: 0},
		{name: "PRIME and software", variables: "STANDIN_KINDS=software,discrete DRI_PRIME=1", want: 1},
		{name: "selected software", variables: "STANDIN_KINDS=software,discrete MESA_VK_DEVICE_SELECT=10005:0", want: 0},
		{name: "chosen software", variables: "STANDIN_KINDS=discrete,software", choice: "1", want: 1},
		{name: "a GPU that presents", variables: "STANDIN_KINDS=discrete,integrated STANDIN_NO_PRESENT=1", want: 1},
		{name: "read-back before software", variables: "STANDIN_KINDS=discrete,software STANDIN_NO_PRESENT=1", want: 0},
		{name: "the next GPU", variables: "STANDIN_KINDS=discrete,integrated STANDIN_NO_DEVICE=1", want: 1},
		{name: "software at last", variables: "STANDIN_KINDS=discrete,software STANDIN_NO_DEVICE=1", want: 1, warning: "vkCreateDevice"},
	} {
		t.Run(c.name, func(t *testing.T) {
			loader.Rerun(t, append(strings.Fields(c.variables), onLavapipe...), func() {
				listDriversTwice(t)
				var log bytes.Buffer
				s := settings.Settings{Device: c.choice, Logger: slog.New(slog.NewTextHandler(&log, nil))}
				window := native.Window{System: native.X11, Display: xvfb.Start(t)}
				for range 2 {
					d, err := OpenFor(s, window)
					if err != nil {
						t.Fatal(err)
					}
					d.Close()
					if d.Summary().Index != c.want {
						t.Errorf("device %d opens, want %d", d.Summary().Index, c.want)
					}
				}
				if lines := strings.Count(log.String(), "\n"); lines != min(len(c.warning), 1) || !strings.Contains(log.String(), c.warning) {
					t.Errorf("the log is %q, want %q once", &log, c.warning)
				}
			})
		})
	}
}

func TestNoDeviceOpens(t *testing.T) {
	loader.Rerun(t, []string{"STANDIN_NO_DEVICE=1"}, func() {
		if _, err := Open(settings.Settings{Device: "0"}); !strings.Contains(fmt.Sprint(err), "vkCreateDevice: VK_ERROR_INITIALIZATION_FAILED") {
			t.Errorf("the error is %v", err)
		}
	})
}
