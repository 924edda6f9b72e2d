package vk

import (
	"bytes"
	"fmt"
	"sync"
	"testing"

	"github.com/glvk/glvk/internal/core/contract/gpu"
)

func TestBothOrdersOfRowsDrawAlike(t *testing.T) {
	withAndWithoutFeatures(t, func(_ *testing.T, r rig) {
		for _, topDown := range []bool{false, true} {
			for _, samples := range []int{1, 4} {
				target := r.target(topDown, samples)
				r.must(r.Clear(target, gpu.Clear{Rect: everything, Color: true, ColorValue: colorOf(blue)}))
				r.must(r.Clear(target, gpu.Clear{Rect: gpu.Rect{X: 6, Width: 2, Height: 2}, Color: true, ColorValue: colorOf(green)}))
				front := quad(gpu.Rect{Width: 4, Height: 4}, 0, red)
				front.Dynamic.CullBack = true
				front.Dynamic.Scissor.Height = 2
				r.must(r.Draw(target, front))
				culled := quad(everything, 0, green)
				culled.Dynamic.CullFront = true
				r.must(r.Draw(target, culled))

				r.expect(target.Color, 3, 1, red)
				r.expect(target.Color, 3, 3, blue)
				r.expect(target.Color, 7, 0, green)
				r.expect(target.Color, 7, 7, blue)
			}
		}
	})
}

func TestDepthAndStencil(t *testing.T) {
	withAndWithoutFeatures(t, func(_ *testing.T, r rig) {
		for _, samples := range []int{1, 4} {
			target := r.target(true, samples)
			r.must(r.Clear(target, gpu.Clear{Rect: everything, Depth: true, DepthValue: 1, Stencil: true, StencilValue: 7}))
			for _, batch := range []*sketch{quad(gpu.Rect{Width: 4, Height: 4}, -1, red), quad(gpu.Rect{Width: side, Height: 6}, 0, green)} {
				d := &batch.Dynamic
				d.DepthTest = true
				d.DepthWrite = true
				d.DepthCompare = gpu.Less
				d.StencilTest = true
				d.StencilFront = gpu.Stencil{Compare: gpu.Always, Pass: gpu.Increment, WriteMask: 255}
				r.must(r.Draw(target, batch))
			}
			r.expect(target.Color, 0, 0, red)
			r.expect(target.Color, 5, 5, green)
			r.expect(target.DepthStencil, 0, 0, texel{8, 0, 0, 0})
			r.expect(target.DepthStencil, 7, 7, texel{7, 255, 255, 255})
		}
	})
}

func TestTargetsWithOneImage(t *testing.T) {
	r := newRig(t, openDevice(t))
	batch := quad(everything, -1, red)
	d := &batch.Dynamic
	d.DepthTest = true
	d.DepthWrite = true
	d.DepthCompare = gpu.Always

	depthOnly := r.target(false, 1)
	depthOnly.Color = gpu.Plane{}
	r.must(r.Clear(depthOnly, gpu.Clear{Rect: everything, Depth: true, DepthValue: 1}))
	r.must(r.Draw(depthOnly, batch))
	r.expect(depthOnly.DepthStencil, 0, 0, none)

	for shape, depth := range map[gpu.Shape]int{gpu.Volume: 8, gpu.Cube: 6} {
		im := r.image(gpu.ImageSpec{Shape: shape, Width: 2 * side, Height: 2 * side, Depth: depth, Levels: 2, Sampled: true})
		plane := gpu.Plane{Image: im, Level: 1, Layer: 2}
		r.must(r.Draw(&gpu.Target{Color: plane, Width: side, Height: side}, batch))
		r.expect(plane, 7, 7, red)
		r.expect(gpu.Plane{Image: im, Level: 1, Layer: 1}, 7, 7, none)
	}
}

func TestClearsAndDrawsShareOnePass(t *testing.T) {
	r := newRig(t, openDevice(t))
	target := r.target(true, 1)
	r.must(r.Clear(target, gpu.Clear{Rect: everything, Color: true}))
	r.must(r.Clear(target, gpu.Clear{Rect: everything, Depth: true}))
	r.must(r.Draw(target, quad(everything, 0, red)))
	r.must(r.Draw(target, textured(quad(everything, 0, red), 0, gpu.SampleTwoD, r.solidTexture(green))))
	r.expect(target.Color, 0, 0, green)
	if got := r.Counters(); got.RenderPasses != 1 || got.Draws != 2 || got.Submissions != 1 {
		t.Errorf("counters are %+v, want one pass, two draws and one commandList", got)
	}
}

func TestUploadBetweenDrawsAffectsOnlyTheLater(t *testing.T) {
	r := newRig(t, openDevice(t))
	target := r.target(true, 1)
	texture := r.solidTexture(red)
	r.must(r.Draw(target, textured(quad(everything, 0, none), 0, gpu.SampleTwoD, texture)))
	r.must(r.Write(texture.Image.(*image).whole(0, 0), green[:]))
	r.must(r.Draw(target, textured(quad(gpu.Rect{Width: 4, Height: 4}, 0, none), 0, gpu.SampleTwoD, texture)))
	r.expect(target.Color, 0, 0, green)
	r.expect(target.Color, 7, 7, red)
}

func TestEveryKindOfTexture(t *testing.T) {
	withAndWithoutFeatures(t, func(_ *testing.T, r rig) {
		target := r.target(false, 1)
		white := texel{255, 255, 255, 255}
		linear := gpu.Sampler{MagLinear: true, MinLinear: true, Anisotropy: 4}
		for unit, c := range []struct {
			kind         gpu.SampleKind
			spec         gpu.ImageSpec
			sampler      gpu.Sampler
			stored, want texel
		}{
			{gpu.SampleVolume, gpu.ImageSpec{Shape: gpu.Volume, Depth: 2}, linear, red, red},
			{gpu.SampleCube, gpu.ImageSpec{Shape: gpu.Cube, Depth: 6}, linear, green, green},
			{gpu.SampleShadow, gpu.ImageSpec{Format: gpu.DepthStencil}, gpu.Sampler{Shadow: true, Compare: gpu.Less}, texel{0, 0, 0, 200}, white},
			{gpu.SampleTwoD, gpu.ImageSpec{Format: gpu.DepthStencil}, linear, white, white},
		} {
			c.spec.Sampled = true
			im := r.image(c.spec)
			all := gpu.Region{Plane: gpu.Plane{Image: im}, Rect: gpu.Rect{Width: 1, Height: 1}, Depth: im.spec.Depth}
			r.must(r.Write(all, bytes.Repeat(c.stored[:], all.Depth)))
			batch := textured(quad(everything, 0, none), unit, c.kind, gpu.Texture{Image: im, Levels: 1, Sampler: c.sampler})
			if c.spec.Format == gpu.DepthStencil {
				batch.Pipeline.Shader.Units[unit].Sampling |= uint32(gpu.SwizzleRRRR) << gpu.UnitSwizzle
			}
			// A simple draw first makes the two layouts alternate in one command buffer.
			r.must(r.Draw(target, quad(everything, 0, blue)))
			r.must(r.Draw(target, batch))
			r.expect(target.Color, 4, 4, c.want)
		}
	})
}

func TestBorderColors(t *testing.T) {
	withAndWithoutFeatures(t, func(_ *testing.T, r rig) {
		target := r.target(false, 1)
		texture := r.solidTexture(red)
		borders := []texel{{255, 255, 255, 255}, {0, 0, 0, 255}}
		if r.Info().Features.BorderColor {
			borders = append(borders, texel{51, 102, 153, 204})
		}
		for _, border := range borders {
			texture.Sampler = gpu.Sampler{Wrap: [3]gpu.Wrap{gpu.ClampToBorder}, BorderColor: colorOf(border)}
			batch := textured(quad(everything, 0, none), 0, gpu.SampleTwoD, texture)
			batch.vertices[5][0] = 2
			r.must(r.Draw(target, batch))
			r.expect(target.Color, 0, 0, border)
		}
	})
}

func TestLinesInEveryMode(t *testing.T) {
	withAndWithoutFeatures(t, func(_ *testing.T, r rig) {
		for _, p := range []gpu.Pipeline{{}, {Multisample: true}, {AlphaToCoverage: true}, {SmoothLines: r.Info().Features.SmoothLines}} {
			target := r.target(true, 1)
			batch := quad(everything, 0, red)
			batch.vertices[0][1] = 0.125
			batch.vertices[1][1] = 0.125
			p.Topology = gpu.Lines
			p.ColorMask = 1
			p.Inputs = batch.Pipeline.Inputs
			batch.Pipeline = p
			batch.count = 2
			r.must(r.Draw(target, batch))
			r.expect(target.Color, 4, 4, texel{255})
			r.expect(target.Color, 4, 1, none)
		}
	})
}

func TestBuffersOutliveTheirRelease(t *testing.T) {
	withAndWithoutFeatures(t, func(_ *testing.T, r rig) {
		target := r.target(true, 1)
		batch := quad(everything, 0, green)
		var err error
		batch.buffer, err = r.NewBuffer(batch.geometry(nil))
		r.must(err)
		batch.vertices = [6]gpu.Vec4{}
		r.must(r.Draw(target, batch))
		batch.buffer.Release()
		r.expect(target.Color, 0, 7, green)
	})
}

func TestWriteToABufferAffectsOnlyLaterDraws(t *testing.T) {
	withAndWithoutFeatures(t, func(_ *testing.T, r rig) {
		target := r.target(true, 1)
		batch := quad(everything, 0, red)
		var err error
		batch.buffer, err = r.NewBuffer(batch.geometry(nil))
		r.must(err)
		defer batch.buffer.Release()
		for i, color := range []texel{green, blue, red} {
			r.must(r.WriteBuffer(batch.buffer, 0, quad(gpu.Rect{X: i, Width: 1, Height: 1}, 0, color).geometry(nil)))
			r.must(r.Draw(target, batch))
			if i == 1 {
				r.must(r.Flush())
			}
		}
		for i, color := range []texel{green, blue, red} {
			r.expect(target.Color, i, 0, color)
		}
	})
}

func TestQuerySpansPassesAndFrames(t *testing.T) {
	withAndWithoutFeatures(t, func(t *testing.T, r rig) {
		targets := []*gpu.Target{r.target(true, 1), r.target(false, 1)}
		batch := quad(gpu.Rect{Width: 2, Height: 3}, 0, red)
		q, unused := r.NewQuery(), r.NewQuery()
		r.must(r.Draw(targets[0], batch))
		r.Count(q)
		const draws = queriesPerSubmission + 10
		for i := range draws {
			r.must(r.Draw(targets[i%2], batch))
		}
		r.must(r.Clear(targets[1], gpu.Clear{Rect: gpu.Rect{Width: 2, Height: 2}, Color: true}))
		r.Count(nil)
		r.must(r.Draw(targets[1], batch))
		if samples, ready := q.Result(true); !ready || samples == 0 || r.device.can.preciseOcclusion && samples != 6*draws {
			t.Errorf("the query gives %d, %t, want %d", samples, ready, 6*draws)
		}
		if samples, ready := unused.Result(false); !ready || samples != 0 {
			t.Errorf("an unused query gives %d, %t", samples, ready)
		}
	})
}

func TestEmptyQueryIsNotReadyBeforeEarlierOnes(t *testing.T) {
	r := newRig(t, openDevice(t))
	earlier, empty := r.NewQuery(), r.NewQuery()
	r.Count(earlier)
	r.must(r.Draw(r.target(true, 1), quad(everything, 0, red)))
	r.Count(empty)
	r.Count(nil)
	if samples, ready := empty.Result(true); !ready || samples != 0 {
		t.Errorf("the empty query gives %d, %t", samples, ready)
	}
	if samples, ready := earlier.Result(false); !ready || samples == 0 {
		t.Errorf("the earlier query gives %d, %t", samples, ready)
	}
}

func TestRenderersShareADeviceAcrossThreads(t *testing.T) {
	d := openDevice(t)
	owner := newRig(t, d)
	texture := owner.solidTexture(green)
	owner.must(owner.Flush())
	var group sync.WaitGroup
	for i := range 3 {
		group.Go(func() {
			t.Run(fmt.Sprint(i), func(t *testing.T) {
				r := newRig(t, d)
				for range 10 {
					target := r.target(true, 1)
					r.must(r.Draw(target, textured(quad(everything, 0, none), 0, gpu.SampleTwoD, texture)))
					r.expect(target.Color, 1, 1, green)
				}
			})
		})
	}
	group.Wait()
}
