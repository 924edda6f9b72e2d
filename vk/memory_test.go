package vk

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/internal/test/steady"
)

func TestSpansNeverOverlapAndRejoin(t *testing.T) {
	const size = 1 << 16
	random := rand.New(rand.NewPCG(1, 2))
	free := spans{{0, size}}
	var taken []span
	for range 5000 {
		alignment := uint64(1) << random.IntN(8)
		s, ok := free.take(1+random.Uint64N(2000), alignment)
		if ok {
			overlaps := slices.ContainsFunc(taken, func(other span) bool { return s.offset < other.end() && other.offset < s.end() })
			if overlaps || s.offset%alignment != 0 || s.end() > size {
				t.Fatalf("took %v with alignment %d beside %v", s, alignment, taken)
			}
			taken = append(taken, s)
		}
		if i := random.IntN(len(taken)); !ok || random.IntN(3) == 0 {
			free.give(taken[i])
			taken = slices.Delete(taken, i, i+1)
		}
	}
	for _, s := range taken {
		free.give(s)
	}
	if !slices.Equal(free, spans{{0, size}}) {
		t.Errorf("the free space ends as %v", free)
	}
}

func TestOutOfMemoryLeavesAllUsable(t *testing.T) {
	r := newRig(t, openDevice(t))
	target := r.target(true, 1)
	large := r.image(gpu.ImageSpec{Width: 1024, Height: 1024})
	r.must(r.Draw(target, quad(everything, 0, red)))
	r.must(r.Finish())
	r.device.limitMemory(r.device.memory.used + chunkSize/2)

	texels := make([]byte, 4<<20)
	heavy := quad(everything, 0, blue)
	heavy.padding = wordSize * (1 << 20)
	_, imageError := r.NewImage(large.spec)
	_, hugeError := r.NewImage(complete(gpu.ImageSpec{Shape: gpu.Volume, Width: 2048, Height: 2048, Depth: 2048}))
	_, bufferError := r.NewBuffer(texels)
	for name, err := range map[string]error{
		"NewImage": imageError, "NewImage beyond every heap": hugeError, "NewBuffer": bufferError,
		"Write": r.Write(large.whole(0, 0), texels), "Read": r.Read(large.whole(0, 0), texels), "Draw": r.Draw(target, heavy),
	} {
		if !errors.Is(err, gpu.ErrOutOfMemory) {
			t.Errorf("%s gives %v, want out of memory", name, err)
		}
	}
	r.must(r.Draw(target, quad(gpu.Rect{Width: 1, Height: 1}, 0, green)))
	r.expect(target.Color, 0, 0, green)
	r.expect(target.Color, 1, 1, red)
	r.device.limitMemory(math.MaxUint64)
	r.must(r.Draw(target, heavy))
	r.expect(target.Color, 1, 1, blue)
}

func TestReleasedMemoryServesTheNextRequest(t *testing.T) {
	r := newRig(t, openDevice(t))
	r.device.limitMemory(3 << 19)
	for range 3 {
		im, err := r.NewImage(complete(gpu.ImageSpec{Width: 512, Height: 512}))
		r.must(err)
		im.Release()
	}
}

func TestMemoryStaysFlatWithoutAFlush(t *testing.T) {
	r := newRig(t, openDevice(t))
	target := r.target(true, 1)
	batch := quad(everything, 0, red)
	batch.padding = 400_000
	var peak uint64
	for i := range 2 * maxSamplers {
		im, err := r.NewImage(complete(gpu.ImageSpec{Width: 128, Height: 128, Sampled: true}))
		r.must(err)
		texture := gpu.Texture{Image: im, Levels: 1, Sampler: gpu.Sampler{MaxLOD: float32(i)}}
		r.must(r.Draw(target, textured(batch, 0, gpu.SampleTwoD, texture)))
		im.Release()
		peak = max(peak, r.device.memory.used)
	}
	if limit := uint64(2 * (maxFencesInFlight + 1) * submissionWeightLimit); peak > limit {
		t.Errorf("%d bytes were in use, want at most %d", peak, limit)
	}
	if samplers := len(r.textureSets.samplers); samplers > maxSamplers {
		t.Errorf("%d samplers are cached", samplers)
	}
}

func TestOversizeBatchGivesItsMemoryBack(t *testing.T) {
	r := newRig(t, openDevice(t))
	target := r.target(true, 1)
	batch := quad(everything, 0, red)
	batch.padding = largestKeptChunk
	r.must(r.Draw(target, batch))
	r.expect(target.Color, 0, 0, red)
	if used := r.device.memory.used; used > chunkSize {
		t.Errorf("%d bytes are still in use", used)
	}
}

// steadyFrame returns a function that draws one frame, on a device without the validation layer.
func steadyFrame(tb testing.TB) (rig, *gpu.Target, func()) {
	d, err := Open(settings.Settings{})
	if err != nil {
		tb.Fatal(err)
	}
	tb.Cleanup(d.Close)
	r := newRig(tb, d)
	target := r.target(true, 4)
	texture := r.solidTexture(red)
	plain := quad(everything, 0, red)
	withTexture := textured(quad(everything, 0, red), 1, gpu.SampleTwoD, texture)
	region := texture.Image.(*image).whole(0, 0)
	wipe := gpu.Clear{Rect: everything, Color: true}
	return r, target, func() {
		err := errors.Join(r.Write(region, green[:]), r.Clear(target, wipe), r.Draw(target, plain), r.Draw(target, withTexture), r.Flush())
		if err != nil {
			tb.Fatal(err)
		}
	}
}

func TestFrameAllocatesNothing(t *testing.T) {
	_, _, submission := steadyFrame(t)
	for range 20 {
		submission()
	}
	if allocations := steady.Allocations(100, submission); allocations != 0 {
		t.Errorf("a submission allocates %v times", allocations)
	}
}

// limitMemory caps the bytes that the device's images and buffers take together.
func (d *Device) limitMemory(bytes uint64) {
	d.memory.mutex.Lock()
	defer d.memory.mutex.Unlock()
	d.memory.limit = bytes
}
