package vk

import (
	"bytes"
	"encoding/binary"
	"slices"
	"testing"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/internal/test/standin/loader"
	"github.com/glvk/glvk/vk/internal/api"
)

var transferSpecs = []gpu.ImageSpec{
	{Sampled: true, Levels: 2},
	{TopDown: true},
	{Shape: gpu.Volume, Depth: 4, Sampled: true},
	{Shape: gpu.Cube, Depth: 6, Sampled: true},
	{Format: gpu.DepthStencil, Sampled: true},
	{Format: gpu.DepthStencil, TopDown: true},
}

// inner returns an odd-sized region away from the origin of a new image.
func (r rig) inner(spec gpu.ImageSpec, x, y int) gpu.Region {
	spec.Width, spec.Height = 16, 16
	im := r.image(spec)
	plane := gpu.Plane{Image: im, Level: im.spec.Levels - 1, Layer: im.spec.Depth / 2}
	return gpu.Region{Plane: plane, Rect: gpu.Rect{X: x, Y: y, Width: 3, Height: 5}, Depth: 1}
}

func TestWriteThenRead(t *testing.T) {
	withAndWithoutFeatures(t, func(t *testing.T, r rig) {
		for _, spec := range transferSpecs {
			region := r.inner(spec, 1, 2)
			region.Depth = min(max(spec.Depth, 1), 2)
			if got := r.read(region); !bytes.Equal(got, make([]byte, len(got))) {
				t.Errorf("%+v: a new image holds %v", spec, got)
			}
			texels := noise(region)
			r.must(r.Write(region, texels))
			if got := r.read(region); !bytes.Equal(got, texels) {
				t.Errorf("%+v: read %v, wrote %v", spec, got, texels)
			}
			r.expect(region.Plane, 1, 2, texel(texels))
		}
	})
}

func TestCopyBetweenAllKindsOfImage(t *testing.T) {
	withAndWithoutFeatures(t, func(t *testing.T, r rig) {
		for _, from := range transferSpecs {
			src := r.inner(from, 1, 2)
			texels := noise(src)
			r.must(r.Write(src, texels))
			beside := src
			beside.X, beside.Y = 5, 0
			destinations := []gpu.Region{beside}
			for _, to := range transferSpecs {
				if to.Format == from.Format {
					destinations = append(destinations, r.inner(to, 4, 1))
				}
			}
			for _, dst := range destinations {
				r.must(r.Copy(dst, src))
				if got := r.read(dst); !bytes.Equal(got, texels) {
					t.Errorf("from %+v to %+v: got %v, want %v", from, dst.Image.Spec(), got, texels)
				}
			}
		}
	})
}

func TestCopyFromMultisampledImages(t *testing.T) {
	withAndWithoutFeatures(t, func(_ *testing.T, r rig) {
		src := r.target(true, 4)
		r.must(r.Clear(src, gpu.Clear{
			Rect: gpu.Rect{Width: 2, Height: 2}, Color: true, ColorValue: colorOf(red), Depth: true, DepthValue: 1, Stencil: true, StencilValue: 9,
		}))
		for _, dst := range []*gpu.Target{r.target(true, 1), r.target(false, 1), r.target(true, 4), src} {
			from := gpu.Rect{Width: 3, Height: 3}
			to := gpu.Rect{X: 4, Y: 3, Width: 3, Height: 3}
			r.must(r.Copy(gpu.Region{Plane: dst.Color, Rect: to, Depth: 1}, gpu.Region{Plane: src.Color, Rect: from, Depth: 1}))
			r.must(r.Copy(gpu.Region{Plane: dst.DepthStencil, Rect: to, Depth: 1}, gpu.Region{Plane: src.DepthStencil, Rect: from, Depth: 1}))
			r.expect(dst.Color, 5, 3, red)
			r.expect(dst.Color, 5, 5, none)
			r.expect(dst.DepthStencil, 5, 3, texel{9, 255, 255, 255})
			r.expect(dst.DepthStencil, 5, 5, none)
		}
	})
}

func TestDownsampleAverages(t *testing.T) {
	r := newRig(t, openDevice(t))
	im := r.image(gpu.ImageSpec{Shape: gpu.Cube, Width: 4, Height: 4, Depth: 6, Levels: 3, Sampled: true})
	r.must(r.Write(im.whole(0, 3), bytes.Repeat([]byte{200, 0, 0, 255, 0, 100, 0, 255}, 8)))
	r.must(r.Downsample(im, 3, 0, 2))
	r.expect(gpu.Plane{Image: im, Level: 2, Layer: 3}, 0, 0, texel{100, 50, 0, 255})
	r.expect(gpu.Plane{Image: im, Level: 2, Layer: 2}, 0, 0, none)
}

func TestDeviceConvertsWhatIsStagedAndRead(t *testing.T) {
	r := newRig(t, openDevice(t, "host-conversion"))
	for _, spec := range []gpu.ImageSpec{{Levels: 2}, {Format: gpu.BGRA}, {Shape: gpu.Volume, Depth: 4}, {Shape: gpu.Cube, Depth: 6}} {
		spec.Sampled = true
		region := r.inner(spec, 1, 2)
		staged, err := r.MapStaging(region, gpu.RGB565)
		r.must(err)
		clear(staged)
		binary.NativeEndian.PutUint16(staged[2*(region.Width+2):], 0xf800)
		r.expect(region.Plane, 3, 3, red)
		r.expect(region.Plane, 3, 4, texel{3: 255})
		r.expect(region.Plane, 0, 0, none)
	}
	window := r.image(gpu.ImageSpec{Width: 128, Height: 128, TopDown: true}).whole(0, 0)
	texels := noise(window)
	r.must(r.Write(window, texels))
	read, err := r.StartRead(window, gpu.Color)
	r.must(err)
	defer read.Release()
	rows, err := r.Await(read)
	r.must(err)
	if rows.Format != gpu.Color || rows.TopDown || !bytes.Equal(rows.Bytes, texels) {
		t.Errorf("the rows have format %d and TopDown %v, or other texels", rows.Format, rows.TopDown)
	}
}

func TestLaterUploadsPrevailWithinOneBarrier(t *testing.T) {
	r := newRig(t, openDevice(t))
	const width = uploadsPerBarrier + 2
	plane := gpu.Plane{Image: r.image(gpu.ImageSpec{Width: width, Sampled: true})}
	for i := range width + 1 {
		color := []texel{red, green}[i/width]
		r.must(r.Write(gpu.Region{Plane: plane, Rect: gpu.Rect{X: min(i, width-1), Width: 1, Height: 1}, Depth: 1}, color[:]))
	}
	r.expect(plane, 0, 0, red)
	r.expect(plane, width-2, 0, red)
	r.expect(plane, width-1, 0, green)
}

func TestAnotherRendererAwaitsAFlushedRead(t *testing.T) {
	d := openDevice(t)
	r, other := newRig(t, d), newRig(t, d)
	read, err := r.StartRead(r.solidTexture(blue).Image.(*image).whole(0, 0), gpu.AsStored)
	r.must(err)
	defer read.Release()
	r.must(r.Flush())
	rows, err := other.Await(read)
	r.must(err)
	if !bytes.Equal(rows.Bytes, blue[:]) {
		t.Errorf("the texel is %v", rows.Bytes)
	}
}

func TestCopyStencilLeavesDepth(t *testing.T) {
	withAndWithoutFeatures(t, func(_ *testing.T, r rig) {
		src := r.target(true, 4)
		r.must(r.Clear(src, gpu.Clear{Rect: gpu.Rect{Width: 2, Height: 2}, Depth: true, DepthValue: 1, Stencil: true, StencilValue: 9}))
		for _, dst := range []*gpu.Target{r.target(true, 1), r.target(false, 1)} {
			r.must(r.CopyStencil(gpu.Region{Plane: dst.DepthStencil, Rect: gpu.Rect{X: 4, Y: 3, Width: 3, Height: 3}, Depth: 1},
				gpu.Region{Plane: src.DepthStencil, Rect: gpu.Rect{Width: 3, Height: 3}, Depth: 1}))
			r.expect(dst.DepthStencil, 5, 3, texel{9})
			r.expect(dst.DepthStencil, 5, 5, none)
		}
	})
}

func TestStreamsTakeAPartOfMappableVideoMemoryAndReadsNone(t *testing.T) {
	loader.Rerun(t, []string{"STANDIN_MEMORY=1"}, func() {
		d, err := Open(settings.Settings{})
		if err != nil {
			t.Fatal(err)
		}
		t.Cleanup(d.Close)
		inVideoMemory := func(use memoryUse) bool {
			b, err := d.newBuffer(20<<20, api.BufferUsageTransferSrc, use)
			if err != nil {
				t.Fatal(err)
			}
			t.Cleanup(b.Release)
			return d.memory.properties.MemoryTypes[b.memory.block.memoryType].PropertyFlags&api.MemoryPropertyDeviceLocal != 0
		}
		got := []bool{inVideoMemory(readBackMemory)}
		for range 4 {
			got = append(got, inVideoMemory(streamMemory))
		}
		if want := []bool{false, true, true, true, false}; !slices.Equal(got, want) {
			t.Errorf("a read and four streams are in video memory: %v, want %v", got, want)
		}
	})
}
