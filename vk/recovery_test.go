package vk

import (
	"fmt"
	"testing"
	"time"

	"github.com/glvk/glvk/internal/test/standin/loader"
)

func (w *testWindow) expectWay(want string) {
	w.tb.Helper()
	if got := w.way(); got != want {
		w.tb.Errorf("pictures go by %s, want %s", got, want)
	}
}

func TestPassingFailureLosesNeitherPictureNorSwapchain(t *testing.T) {
	for _, failure := range []string{"STANDIN_REFUSALS=1", "STANDIN_SURFACE_LOST=2", "STANDIN_OUT_OF_DATE=2"} {
		t.Run(failure, func(t *testing.T) {
			loader.Rerun(t, []string{asGPU, failure}, func() {
				w := newWindow(t, newRig(t, openDevice(t)))
				w.presenter.SetVSync(false)
				target := w.target(true, 1)
				for _, quarter := range []texel{red, green, red} {
					w.show(target, quarter)
					w.expectOnScreen(0, side-1, quarter)
				}
				w.expectWay("swapchain")
			})
		})
	}
}

func TestWindowReturnsFromReadBack(t *testing.T) {
	loader.Rerun(t, []string{asGPU, fmt.Sprint("STANDIN_REFUSALS=", failuresBeforeReadBack)}, func() {
		w := newWindow(t, newRig(t, openDevice(t)))
		target := w.target(true, 4)
		w.show(target, green)
		w.expectOnScreen(0, side-1, green)
		w.expectWay("read-back")

		w.presenter.recovery.due = time.Now()
		w.show(target, red)
		w.expectOnScreen(0, side-1, red)
		w.expectWay("swapchain")
	})
}

func TestFlushesBetweenSwapsKeepTheSwapchain(t *testing.T) {
	loader.Rerun(t, []string{asGPU}, func() {
		w := newWindow(t, newRig(t, openDevice(t)))
		target := w.target(true, 1)
		w.show(target, red)
		w.must(w.Finish())
		chain := w.presenter.window.(*swapchain)
		first := chain.images[0]
		for range 10 {
			w.must(w.presenter.Present(w.renderer, target.Color.Image, false))
			w.must(w.Finish())
			w.show(target, green)
		}
		w.expectOnScreen(0, side-1, green)
		if chain.images[0] != first {
			t.Error("the swapchain was made again")
		}
	})
}
