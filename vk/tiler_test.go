package vk

import (
	"testing"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/test/standin/loader"
)

// lavapipe's vendor makes none of the GPUs that are known not to be tiled.
const asTiler = "STANDIN_KINDS=integrated"

func TestTilerStoresNothingThatEachFrameClears(t *testing.T) {
	loader.Rerun(t, []string{asTiler}, func() {
		w := newWindow(t, newRig(t, openDevice(t)))
		w.presenter.SetVSync(false)
		target := w.target(true, 4)
		history := &imageOf(target.Color).history
		const frames = framesBeforeDiscarding + 2
		for range frames {
			w.show(target, red)
		}
		w.expectOnScreen(0, side-1, red)
		if history.resolved == nil {
			t.Error("the samples are stored")
		}
		if passes := w.Counters().RenderPasses; passes != frames {
			t.Errorf("%d frames take %d passes", frames, passes)
		}

		// A frame that does not clear has the last picture all the same.
		w.must(w.Draw(target, quad(gpu.Rect{Width: 1, Height: 1}, 0, green)))
		w.must(w.presenter.Present(w.renderer, target.Color.Image, true))
		w.expectOnScreen(0, side-1, green)
		w.expectOnScreen(1, side-1, red)
		w.expectOnScreen(0, 0, blue)
		for range frames {
			w.show(target, red)
		}
		if history.resolved != nil {
			t.Error("the wrong guess is made again")
		}
	})
}

func TestClearInMidFrameKeepsATilersPass(t *testing.T) {
	loader.Rerun(t, []string{asTiler}, func() {
		r := newRig(t, openDevice(t))
		target := r.target(true, 1)
		r.must(r.Draw(target, quad(everything, 0, red)))
		r.must(r.Clear(target, gpu.Clear{Rect: everything, Depth: true, DepthValue: 1}))
		r.must(r.Draw(target, quad(gpu.Rect{Width: 1, Height: 1}, 0, green)))
		r.expect(target.Color, 0, 0, green)
		r.expect(target.Color, 1, 0, red)
		if passes := r.Counters().RenderPasses; passes != 1 {
			t.Errorf("the frame takes %d passes", passes)
		}
	})
}
