package vk

import (
	"testing"

	"github.com/glvk/glvk/internal/core/contract/gpu"
)

func TestLightFramesShareFences(t *testing.T) {
	r := newRig(t, openDevice(t))
	target := r.target(true, 1)
	r.must(r.Finish())
	const frames = 5 * submissionsPerFence
	fences := 0
	for range frames {
		r.must(r.Draw(target, quad(everything, 0, red)))
		r.must(r.Flush())
		if r.inFlight[len(r.inFlight)-1].fenceInUse {
			fences++
		}
		if len(r.inFlight) > maxSubmissionsInFlight {
			t.Fatalf("%d frames are in flight", len(r.inFlight))
		}
	}
	if fences != frames/submissionsPerFence {
		t.Errorf("%d frames have %d fences", frames, fences)
	}
}

// The validation layer objects if a frame is recycled before a fence has answered for it.
func TestEveryWaitFindsAFrameThatWentWithoutAFence(t *testing.T) {
	r := newRig(t, openDevice(t))
	target := r.target(true, 1)
	for name, wait := range map[string]func(){
		"Finish":   func() { r.must(r.Finish()) },
		"a fence":  func() { r.NewFence().Reached(true) },
		"a read":   func() { r.expect(target.Color, 0, 0, green) },
		"a rescue": func() { r.reclaim() },
	} {
		for flushes := range 2 * submissionsPerFence {
			for range flushes + 1 {
				r.must(r.Clear(target, gpu.Clear{Rect: everything, Color: true, ColorValue: gpu.Vec4{0, 1, 0, 1}}))
				r.must(r.Flush())
			}
			wait()
			if len(r.inFlight) > 0 || r.weightInFlight != 0 {
				t.Errorf("after %d flushes, %s leaves %d frames of %d bytes", flushes+1, name, len(r.inFlight), r.weightInFlight)
			}
		}
	}
}

func TestAnyFenceAnswersForEarlierFrames(t *testing.T) {
	d := openDevice(t)
	r, other := newRig(t, d), newRig(t, d)
	r.must(r.Draw(r.target(true, 1), quad(everything, 0, red)))
	r.must(r.Flush())
	other.must(other.Draw(other.target(true, 1), quad(everything, 0, red)))
	other.must(other.Finish())
	r.retireKnownEnded()
	if len(r.inFlight) > 0 {
		t.Errorf("%d frames are still in flight", len(r.inFlight))
	}
}
