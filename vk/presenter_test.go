package vk

import (
	"errors"
	"image/color"
	"strings"
	"testing"
	"time"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/test/standin/loader"
	"github.com/glvk/glvk/internal/test/steady"
	"github.com/glvk/glvk/internal/test/xclient"
	"github.com/glvk/glvk/internal/test/xvfb"
)

const asGPU = "STANDIN_KINDS=discrete"

// A testWindow is a window on a server of its own, with a renderer and a presenter.
type testWindow struct {
	rig
	display   string
	x         *xclient.Client
	id        uint32
	presenter *Presenter
}

func newWindow(t *testing.T, r rig) *testWindow {
	display := xvfb.Start(t)
	return (&testWindow{rig: r, display: display, x: xclient.Connect(t, display)}).another()
}

// another returns a new window, on top of the others.
func (w *testWindow) another() *testWindow {
	other := *w
	other.id = w.x.NewWindow(side, side)
	var err error
	other.presenter, err = w.device.NewX11Presenter(w.display, other.id)
	w.must(err)
	w.tb.Cleanup(other.presenter.Close)
	return &other
}

// show presents a picture that is blue, with a colour in its lower left quarter.
func (w *testWindow) show(target *gpu.Target, quarter texel) {
	w.must(w.Clear(target, gpu.Clear{Rect: everything, Color: true, ColorValue: colorOf(blue)}))
	w.must(w.Draw(target, quad(gpu.Rect{Width: side / 2, Height: side / 2}, 0, quarter)))
	w.must(w.presenter.Present(w.renderer, target.Color.Image, true))
}

func (w *testWindow) expectOnScreen(x, y int, want texel) {
	w.tb.Helper()
	w.must(w.Finish())
	if got := w.x.Picture(w.id).RGBAAt(x, y); got != (color.RGBA{want[0], want[1], want[2], 255}) {
		w.tb.Errorf("the window has %v at (%d, %d), want %v", got, x, y, want)
	}
}

func (w *testWindow) way() string {
	memory, _ := w.presenter.window.(*memoryWindow)
	switch {
	case memory == nil:
		return "swapchain"
	case memory.imports:
		return "shared memory"
	}
	return "read-back"
}

// eachWay runs a test on each kind of window, of a software device and of a GPU.
func eachWay(t *testing.T, test func(*testing.T, *testWindow)) {
	t.Run("preferred", func(t *testing.T) {
		w := newWindow(t, newRig(t, openDevice(t)))
		if (w.way() == "shared memory") != w.device.policy.sharedWindows {
			t.Errorf("pictures go by %s", w.way())
		}
		test(t, w)
	})
	for name, c := range map[string]struct {
		way       string
		variables []string
	}{
		"software swapchain": {"swapchain", []string{"GLVK_DISABLE=shared-windows"}},
		"GPU":                {"swapchain", []string{asGPU}},
		"GPU that cannot":    {"read-back", []string{asGPU, "STANDIN_NO_PRESENT=1"}},
	} {
		t.Run(name, func(t *testing.T) {
			loader.Rerun(t, c.variables, func() {
				w := newWindow(t, newRig(t, openDevice(t)))
				if w.way() != c.way {
					t.Errorf("pictures go by %s, want %s", w.way(), c.way)
				}
				test(t, w)
			})
		})
	}
}

func TestPresentShowsTheLastPictureUpright(t *testing.T) { eachWay(t, showsTheLastPictureUpright) }
func TestPresentOutlivesItsWindow(t *testing.T)          { eachWay(t, outlivesItsWindow) }

func showsTheLastPictureUpright(_ *testing.T, w *testWindow) {
	for i, target := range []*gpu.Target{w.target(true, 1), w.target(true, 4), w.target(true, 4), w.target(true, 1)} {
		w.presenter.SetVSync(i%2 == 0)
		last := texel{byte(50 * i), 255, 0, 255}
		for _, quarter := range []texel{red, red, red, red, last} {
			w.show(target, quarter)
		}
		w.expectOnScreen(0, side-1, last)
		w.expectOnScreen(0, 0, blue)
	}
}

func outlivesItsWindow(_ *testing.T, w *testWindow) {
	target := w.target(true, 1)
	twice := func(quarter texel) {
		w.show(target, quarter)
		w.show(target, quarter)
		w.must(w.Finish())
	}
	twice(red)
	w.x.Resize(w.id, 40, 30)
	twice(green)
	w.expectOnScreen(0, side-1, green)
	w.expectOnScreen(39, 29, none)

	w.x.Resize(w.id, 3, 6)
	w.x.Hide(w.id)
	twice(green)
	w.x.Show(w.id)
	twice(red)
	w.expectOnScreen(2, 5, red)

	w.x.Destroy(w.id)
	twice(green)
	twice(green)
	w.expect(target.Color, 0, 0, green)
}

func TestPresentAllocatesNothing(t *testing.T) {
	t.Run("preferred", presentAllocatesNothing)
	t.Run("GPU", func(t *testing.T) { loader.Rerun(t, []string{asGPU}, func() { presentAllocatesNothing(t) }) })
}

func presentAllocatesNothing(t *testing.T) {
	r, target, draw := steadyFrame(t)
	w := newWindow(t, r)
	w.presenter.SetVSync(false)
	submission := func() {
		draw()
		if err := w.presenter.Present(r.renderer, target.Color.Image, true); err != nil {
			t.Fatal(err)
		}
	}
	for range 20 {
		submission()
	}
	if allocations := steady.Allocations(100, submission); allocations != 0 {
		t.Errorf("a submission allocates %v times", allocations)
	}
}

func TestPresenterNamesABadDisplay(t *testing.T) {
	if _, err := openDevice(t).NewX11Presenter("malformed", 1); err == nil || !strings.Contains(err.Error(), `"malformed"`) {
		t.Errorf("the error is %v", err)
	}
}

func TestWindowsOfAServerShareAConnection(t *testing.T) {
	w := newWindow(t, newRig(t, openDevice(t)))
	w.display += ".0"
	other := w.another()
	if w.presenter.server != other.presenter.server {
		t.Error("each window has a connection")
	}
	w.presenter.Close()
	other.show(other.target(true, 1), green)
	other.expectOnScreen(0, side-1, green)
	other.presenter.Close()
	if len(w.device.servers.open) != 0 {
		t.Error("the connection outlives its windows")
	}
}

func TestSwapchainThatCannotBeMadeGivesWayToReadBack(t *testing.T) {
	loader.Rerun(t, []string{asGPU, "STANDIN_NO_SWAPCHAIN=1"}, func() {
		w := newWindow(t, newRig(t, openDevice(t)))
		w.show(w.target(true, 4), green)
		w.expectOnScreen(0, side-1, green)
	})
}

func TestHiddenWindowLeavesThePaceToAVisibleOne(t *testing.T) {
	loader.Rerun(t, []string{asGPU, "STANDIN_HIDDEN=1"}, func() {
		hidden := newWindow(t, newRig(t, openDevice(t)))
		visible := hidden.another()
		target := hidden.target(true, 1)
		for range 10 {
			hidden.show(target, red)
		}
		due := hidden.presenter.pacer.due
		if due.IsZero() {
			t.Error("a hidden window on its own has no submission limit")
		}
		for range 10 {
			visible.show(target, green)
			hidden.show(target, red)
		}
		if hidden.presenter.pacer.due != due || !visible.presenter.pacer.due.IsZero() {
			t.Error("a swap sleeps beside a window that waits for the display")
		}
	})
}

func TestLostDeviceKeepsTheFrameLimit(t *testing.T) {
	loader.Rerun(t, []string{asGPU, "STANDIN_LOST=1"}, func() {
		w := newWindow(t, newRig(t, openDevice(t)))
		if err := w.presenter.Present(w.renderer, w.target(true, 1).Color.Image, true); !errors.Is(err, gpu.ErrLost) {
			t.Fatalf("the error is %v", err)
		}
		w.presenter.Pause()
		if w.presenter.pacer.due.IsZero() {
			t.Error("swaps are not paced")
		}
	})
}

func TestPlayersLimitSpacesSwapsEvenly(t *testing.T) {
	w := newWindow(t, newRig(t, openDevice(t)))
	w.device.settings.MaxFPS = 25
	start := time.Now().Add(time.Hour) // so that no swap is late
	w.presenter.pacer.dueByLimit = start
	for range 5 {
		if w.presenter.Pause() == 0 {
			t.Error("a swap does not wait")
		}
	}
	if took := w.presenter.pacer.dueByLimit.Sub(start); took != time.Second/5 {
		t.Errorf("five swaps take %v", took)
	}
}
