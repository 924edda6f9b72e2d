package vk

import (
	"image/color"
	"strings"
	"testing"

	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/internal/rendertest/xclient"
	"github.com/glvk/glvk/internal/xvfb"
)

type window struct {
	rig
	x         *xclient.Client
	id        uint32
	presenter *Presenter
}

func newWindow(t *testing.T, r rig) *window {
	display := xvfb.Start(t)
	w := &window{rig: r, x: xclient.Connect(t, display)}
	w.id = w.x.NewWindow(side, side)
	var err error
	w.presenter, err = r.device.NewX11Presenter(display, w.id)
	r.must(err)
	t.Cleanup(w.presenter.Close)
	return w
}

// show presents a picture that is blue, with a colour in its lower left quarter.
func (w *window) show(target *gpu.Target, quarter texel) {
	w.must(w.Clear(target, gpu.Clear{Rect: everything, Color: true, ColorValue: colorOf(blue)}))
	w.must(w.Draw(target, quad(gpu.Rect{Width: side / 2, Height: side / 2}, 0, quarter)))
	w.must(w.presenter.Present(w.renderer, target.Color.Image, true))
}

func (w *window) expectOnScreen(x, y int, want texel) {
	w.tb.Helper()
	w.must(w.Finish())
	if got := w.x.Picture(w.id).RGBAAt(x, y); got != (color.RGBA{want[0], want[1], want[2], 255}) {
		w.tb.Errorf("the window has %v at (%d, %d), want %v", got, x, y, want)
	}
}

// eachWay runs a test on a swapchain, and on the shared memory that a software device prefers.
func eachWay(t *testing.T, test func(*testing.T, *window)) {
	for name, disabled := range map[string][]string{"preferred": nil, "swapchain": {"shared-windows"}} {
		t.Run(name, func(t *testing.T) {
			w := newWindow(t, newRig(t, openDevice(t, disabled...)))
			if shared := w.presenter.shared != nil; shared != w.device.features.sharedWindows {
				t.Errorf("the window shares memory: %v", shared)
			}
			test(t, w)
		})
	}
}

func TestPresentShowsTheLastPictureUpright(t *testing.T) { eachWay(t, showsTheLastPictureUpright) }
func TestPresentOutlivesItsWindow(t *testing.T)          { eachWay(t, outlivesItsWindow) }

func showsTheLastPictureUpright(_ *testing.T, w *window) {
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

func outlivesItsWindow(_ *testing.T, w *window) {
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
	r, target, draw := steadyFrame(t)
	w := newWindow(t, r)
	w.presenter.SetVSync(false)
	frame := func() {
		draw()
		if err := w.presenter.Present(r.renderer, target.Color.Image, true); err != nil {
			t.Fatal(err)
		}
	}
	for range 20 {
		frame()
	}
	if allocations := testing.AllocsPerRun(100, frame); allocations != 0 {
		t.Errorf("a frame allocates %v times", allocations)
	}
}

func TestPresenterNamesABadDisplay(t *testing.T) {
	if _, err := openDevice(t).NewX11Presenter("malformed", 1); err == nil || !strings.Contains(err.Error(), `"malformed"`) {
		t.Errorf("the error is %v", err)
	}
}
