package engine

import (
	"errors"
	"slices"

	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// submit runs a batch of the translator's.
func (e *Engine) submit(batch *gpu.Batch) {
	if !e.check(batch.Err) {
		return
	}
	d := &e.destination
	if d.mirror.Image != nil {
		e.uncounted(func() { e.check(e.drawMirror(batch)) })
	}
	testsStencil := func(state gpu.Dynamic) bool { return state.StencilTest }
	if d.separateStencil.Image != nil && slices.ContainsFunc(batch.Dynamics, testsStencil) {
		e.check(e.drawWithSeparateStencil(batch))
	} else {
		e.check(e.draw(batch))
	}
	if d.front != nil {
		d.front.TouchFront()
	}
}

func (e *Engine) draw(batch *gpu.Batch) error {
	blends := func(p gpu.Pipeline) bool { return p.Blend.Enabled }
	if e.destination.hasFloats && slices.ContainsFunc(batch.Pipelines, blends) {
		return e.blendFloats(batch)
	}
	return e.renderer.Draw(&e.destination.Target, batch)
}

// blendFloats draws into a copy of halves in place of each colour buffer that the device cannot blend.
func (e *Engine) blendFloats(batch *gpu.Batch) (err error) {
	d := &e.destination
	e.sideTarget = d.Target
	side := &e.sideTarget
	for i := range d.Outputs() {
		output := d.Output(i)
		if output.Image == nil || e.info.Features.Formats[output.Image.Spec().Format].Blends {
			continue
		}
		halves, copyErr := e.copyPlane(output, output.Image.Spec().Format.Half())
		if copyErr != nil {
			return copyErr
		}
		defer func() {
			err = errors.Join(err, e.renderer.Copy(d.whole(output), d.whole(halves)))
			halves.Image.Release()
		}()
		if i == 0 {
			side.Color = halves
		} else {
			side.More = new(*side.More)
			side.More.Planes[i-1] = halves
		}
	}
	return e.renderer.Draw(side, batch)
}

// copyDepthStencil returns a copy of the destination's depth and stencil, whose image the caller releases.
func (e *Engine) copyDepthStencil() (gpu.Plane, error) {
	plane := e.destination.DepthStencil
	return e.copyPlane(plane, plane.Image.Spec().Format)
}

// copyPlane is copyDepthStencil for any plane of the destination, in some format.
func (e *Engine) copyPlane(plane gpu.Plane, format gpu.Format) (gpu.Plane, error) {
	d := &e.destination
	like := plane.Image.Spec()
	image, err := e.renderer.NewImage(gpu.ImageSpec{
		Format:  format,
		Width:   d.Width,
		Height:  d.Height,
		Depth:   1,
		Levels:  1,
		Samples: like.Samples,
		TopDown: like.TopDown,
	})
	if err != nil {
		return gpu.Plane{}, err
	}
	copied := gpu.Plane{Image: image}
	if err := e.renderer.Copy(d.whole(copied), d.whole(plane)); err != nil {
		image.Release()
		return gpu.Plane{}, err
	}
	return copied, nil
}

// drawMirror draws into the second colour buffer. It tests against a copy of the depth and stencil, so that the same
// fragments pass in both.
func (e *Engine) drawMirror(batch *gpu.Batch) (err error) {
	var depthStencil gpu.Plane
	if e.destination.DepthStencil.Image != nil {
		depthStencil, err = e.copyDepthStencil()
		if err != nil {
			return err
		}
		defer depthStencil.Image.Release()
	}
	return e.renderer.Draw(e.targetWith(e.destination.mirror, depthStencil), batch)
}

// targetWith returns a target like the destination with other planes. It is valid until the next call.
func (e *Engine) targetWith(color, depthStencil gpu.Plane) *gpu.Target {
	d := &e.destination
	e.sideTarget = gpu.Target{Color: color, DepthStencil: depthStencil, Width: d.Width, Height: d.Height, SRGB: d.SRGB}
	return &e.sideTarget
}

// drawWithSeparateStencil copies the stencil into the depth buffer's image and back, since a device has one image for both.
func (e *Engine) drawWithSeparateStencil(batch *gpu.Batch) (err error) {
	d := &e.destination
	r := e.renderer
	stencil := d.whole(d.separateStencil)
	depth := d.whole(d.DepthStencil)
	var saved gpu.Plane
	if d.depthHasOwnStencil {
		saved, err = e.copyDepthStencil()
		if err != nil {
			return err
		}
		defer saved.Image.Release()
	}
	if err := r.CopyStencil(depth, stencil); err != nil {
		return err
	}
	err = errors.Join(e.draw(batch), r.CopyStencil(stencil, depth))
	if d.depthHasOwnStencil {
		err = errors.Join(err, r.CopyStencil(depth, d.whole(saved)))
	}
	return err
}
