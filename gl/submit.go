package gl

import (
	"errors"
	"slices"

	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// submit runs a batch.
func (c *Context) submit(batch *gpu.Batch) {
	if !c.check(batch.Err) {
		return
	}
	d := &c.destination
	if d.mirror.Image != nil {
		c.uncounted(func() { c.check(c.drawMirror(batch)) })
	}
	if d.apart != nil && slices.ContainsFunc(batch.Dynamics, func(d gpu.Dynamic) bool { return d.StencilTest }) {
		c.check(c.drawWithStencilApart(batch))
	} else {
		c.check(c.renderer.Draw(&d.Target, batch))
	}
	if d.front != nil {
		d.front.TouchFront()
	}
}

// whole returns all that the destination covers of a plane.
func (d *destination) whole(plane gpu.Plane) gpu.Region {
	return gpu.Region{Plane: plane, Rect: gpu.Rect{Width: d.Width, Height: d.Height}, Depth: 1}
}

// copyDepthStencil returns a copy of the destination's depth and stencil, whose image the caller releases.
func (c *Context) copyDepthStencil() (gpu.Plane, error) {
	d := &c.destination
	like := d.DepthStencil.Image.Spec()
	image, err := c.renderer.NewImage(gpu.ImageSpec{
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
	spare := gpu.Plane{Image: image}
	if err := c.renderer.Copy(d.whole(spare), d.whole(d.DepthStencil)); err != nil {
		image.Release()
		return gpu.Plane{}, err
	}
	return spare, nil
}

// drawMirror draws into the second colour buffer, against a copy of the depth and stencil so that
// the same fragments pass in both.
func (c *Context) drawMirror(batch *gpu.Batch) (err error) {
	var spare gpu.Plane
	if c.destination.DepthStencil.Image != nil {
		spare, err = c.copyDepthStencil()
		if err != nil {
			return err
		}
		defer spare.Image.Release()
	}
	return c.renderer.Draw(c.sideTarget(c.destination.mirror, spare), batch)
}

// sideTarget returns a target like the destination with other planes. It is valid until the next call.
func (c *Context) sideTarget(color, depthStencil gpu.Plane) *gpu.Target {
	d := &c.destination
	c.side = gpu.Target{Color: color, DepthStencil: depthStencil, Width: d.Width, Height: d.Height, SRGB: d.SRGB}
	return &c.side
}

// A stencilApart is a stencil buffer in another image than the depth buffer. A device draws to one image
// for both, so the stencil visits the depth's image for each batch that tests it.
type stencilApart struct {
	gpu.Plane
	// displaces says that the depth's image has stencil of its own, which must survive the visit.
	displaces bool
}

func (c *Context) drawWithStencilApart(batch *gpu.Batch) (err error) {
	d := &c.destination
	r := c.renderer
	home := d.whole(d.apart.Plane)
	host := d.whole(d.DepthStencil)
	var displaced gpu.Plane
	if d.apart.displaces {
		displaced, err = c.copyDepthStencil()
		if err != nil {
			return err
		}
		defer displaced.Image.Release()
	}
	if err := r.CopyStencil(host, home); err != nil {
		return err
	}
	err = errors.Join(r.Draw(&d.Target, batch), r.CopyStencil(home, host))
	if d.apart.displaces {
		err = errors.Join(err, r.CopyStencil(host, d.whole(displaced)))
	}
	return err
}
