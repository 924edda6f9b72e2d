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
		e.check(e.renderer.Draw(&d.Target, batch))
	}
	if d.front != nil {
		d.front.TouchFront()
	}
}

// copyDepthStencil returns a copy of the destination's depth and stencil, whose image the caller releases.
func (e *Engine) copyDepthStencil() (gpu.Plane, error) {
	d := &e.destination
	like := d.DepthStencil.Image.Spec()
	image, err := e.renderer.NewImage(gpu.ImageSpec{
		Format:  like.Format,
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
	if err := e.renderer.Copy(d.whole(copied), d.whole(d.DepthStencil)); err != nil {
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
	err = errors.Join(r.Draw(&d.Target, batch), r.CopyStencil(stencil, depth))
	if d.depthHasOwnStencil {
		err = errors.Join(err, r.CopyStencil(depth, d.whole(saved)))
	}
	return err
}
