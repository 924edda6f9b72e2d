package vk

import (
	"bytes"
	"errors"
	"log/slog"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/vk/internal/api"
)

func TestDevicesListsTheOneThatOpens(t *testing.T) {
	name := openDevice(t).Info().Name
	list, err := Devices()
	for _, summary := range list {
		if summary.Name == name && summary.Usable {
			return
		}
	}
	t.Errorf("%s is not in %v (%v)", name, list, err)
}

func TestNoDriverSaysWhatToInstall(t *testing.T) {
	t.Setenv("VK_ICD_FILENAMES", filepath.Join(t.TempDir(), "absent.json"))
	if _, err := Open(settings.Settings{}); err == nil || !strings.Contains(err.Error(), "mesa-vulkan-drivers") || strings.Contains(err.Error(), "\n") {
		t.Errorf("the error is %v", err)
	}
}

func TestDisable(t *testing.T) {
	d := openDevice(t, optionNames()...)
	if d.can != (capabilities{}) {
		t.Errorf("capabilities remain: %+v", d.can)
	}
	least := gpu.Features{GeometryFeatures: gpu.GeometryFeatures{
		CheapDraws:      true,
		StrideAlignment: 4,
		MostInputs:      d.info.Features.MostInputs,
		InputFormats:    0b1111 << gpu.Float1,
		ProgramUniforms: d.info.Features.ProgramUniforms,
	}}
	for format, offer := range d.info.Features.Formats {
		if isOptional := format > int(gpu.DepthStencil) && format < int(gpu.Red); !isOptional {
			least.Formats[format] = offer
		}
	}
	if d.info.Features != least {
		t.Errorf("features remain: %+v", d.info.Features)
	}
	if _, err := Open(settings.Settings{Disable: []string{"teapots"}}); err == nil || !strings.Contains(err.Error(), "wide-lines") {
		t.Errorf("an unknown feature gives the error %v", err)
	}
}

func TestTheManualListsWhatCanBeDisabled(t *testing.T) {
	manual, err := os.ReadFile("../docs/settings.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range optionNames() {
		if !strings.Contains(string(manual), "`"+name+"`") {
			t.Errorf("the manual lacks %s", name)
		}
	}
}

func TestAGPUHasNoWorkaroundForLavapipe(t *testing.T) {
	const intel = 0x8086
	if w := workaroundsFor(&adapter{DeviceSummary: DeviceSummary{VendorID: intel}}); w != (workarounds{}) {
		t.Errorf("it has %+v", w)
	}
}

func TestValidationReportsAHazard(t *testing.T) {
	var log bytes.Buffer
	d, err := Open(settings.Settings{Validate: true, Logger: slog.New(slog.NewTextHandler(&log, nil))})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(d.Close)
	r := newRig(t, d)
	im := r.image(gpu.ImageSpec{})
	c := r.open.setupCommands()
	c.transitionTo(im, 0, copyDst)
	c.zero(im)
	c.zero(im)
	c.restoreLayout(im, 0, copyDst)
	c.Replay()
	if !strings.Contains(log.String(), "level=ERROR") || !strings.Contains(log.String(), "SYNC-HAZARD") {
		t.Errorf("two clears with no barrier log %q", log.String())
	}
}

func TestLostDeviceDoesNothing(t *testing.T) {
	r := newRig(t, openDevice(t))
	target := r.target(true, 1)
	q := r.NewQuery()
	r.Count(q)
	r.must(r.Draw(target, quad(everything, 0, red)))
	_ = r.device.lose(&api.Error{Command: "vkQueueSubmit2", Result: api.ErrorDeviceLost})
	if _, ready := q.Result(true); !ready {
		t.Error("a query never becomes ready")
	}
	for _, err := range []error{r.Draw(target, quad(everything, 0, red)), r.Finish()} {
		if !errors.Is(err, gpu.ErrLost) || !strings.Contains(err.Error(), "vkQueueSubmit2: VK_ERROR_DEVICE_LOST") {
			t.Errorf("the error is %v", err)
		}
	}
}

func TestPipelineCacheSurvivesDamage(t *testing.T) {
	t.Setenv("XDG_CACHE_HOME", t.TempDir())
	var path string
	run := func(name string, wantLoaded bool) {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, openDevice(t))
			disk := &r.device.pipelines.disk
			path = disk.path
			if (disk.read() != nil) != wantLoaded {
				t.Errorf("the file is loaded: %t", !wantLoaded)
			}
			target := r.target(true, 1)
			r.must(r.Draw(target, quad(everything, 0, red)))
			r.expect(target.Color, 0, 0, red)
		})
	}
	run("cold", false)
	run("warm", true)
	if err := os.Truncate(path, 20); err != nil {
		t.Fatal(err)
	}
	run("damaged", false)
	run("mended", true)
}

func TestOnlyCachesLongUnusedAreRemoved(t *testing.T) {
	home := t.TempDir()
	t.Setenv("XDG_CACHE_HOME", home)
	t.Setenv("LocalAppData", home)
	folder := filepath.Join(home, "glvk")
	files := []struct {
		name   string
		age    time.Duration
		isKept bool
	}{
		{cachePrefix + "old", longestUnused + time.Hour, false},
		{cachePrefix + "recent", longestUnused - time.Hour, true},
		{"notes", 2 * longestUnused, true},
	}
	for _, file := range files {
		path := filepath.Join(folder, file.name)
		used := time.Now().Add(-file.age)
		if err := errors.Join(os.MkdirAll(folder, 0o700), os.WriteFile(path, nil, 0o600), os.Chtimes(path, used, used)); err != nil {
			t.Fatal(err)
		}
	}
	openDevice(t)
	for _, file := range files {
		if _, err := os.Stat(filepath.Join(folder, file.name)); (err == nil) != file.isKept {
			t.Errorf("%s is kept: %t", file.name, err == nil)
		}
	}
}
