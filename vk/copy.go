package vk

import (
	"errors"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/vk/internal/api"
)

// scratchBudget covers a frame of 4K that resolves its colour and its depth, and converts both ways.
const scratchBudget = 256 << 20

func (r *renderer) Copy(dst, src gpu.Region) error {
	if err := r.begin(); err != nil {
		return err
	}
	if err := errors.Join(r.readyForTransfer(imageOf(src.Plane)), r.readyForTransfer(imageOf(dst.Plane))); err != nil {
		return err
	}
	planes := src.Depth
	dst.Depth, src.Depth = 1, 1
	for range planes {
		if err := r.copyPlane(dst, src); err != nil {
			return err
		}
		dst.Layer++
		src.Layer++
	}
	return nil
}

// copyPlane goes by way of spare images where one command will not do.
func (r *renderer) copyPlane(dst, src gpu.Region) (err error) {
	to, from := imageOf(dst.Plane), imageOf(src.Plane)
	resolves := from.spec.Samples > to.spec.Samples
	switch {
	case resolves && (src.OneSample || !canResolve(to, from)):
		src, err = r.resolved(src)
	case resolves && r.resolveInPass(dst, src):
		return nil
	case from == to && src.Level == dst.Level:
		// A level is in one layout at a time.
		src, err = r.duplicate(src)
	}
	if err != nil {
		return err
	}
	flipsDepth := !from.isColor() && from.spec.TopDown != to.spec.TopDown
	if flipsDepth && !r.device.blitsDepth(from) {
		return r.flipDepthStencil(dst, src)
	}
	blitsToVolume := to.spec.Shape == gpu.Volume && (from.spec.TopDown || from.format != to.format)
	if blitsToVolume && r.device.workarounds.blitsToFirstSlice {
		upright, err := r.scratchFor(dst.Rect, gpu.ImageSpec{Format: to.spec.Format, Samples: 1})
		if err != nil {
			return err
		}
		r.copyDirectly(upright, src)
		src = upright
	}
	r.copyDirectly(dst, src)
	return nil
}

func (d *Device) blitsDepth(im *image) bool {
	return d.can.depthBlit && !d.workarounds.inexactDepthBlit && im.spec.Format == gpu.DepthStencil
}

// canResolve reports whether one command resolves a multisampled image into another.
func canResolve(to, from *image) bool {
	return from.isColor() && to.format == from.format &&
		to.spec.TopDown == from.spec.TopDown && to.spec.Shape == gpu.TwoD
}

func (r *renderer) copyDirectly(dst, src gpu.Region) {
	r.copyAspects(dst, src, imageOf(src.Plane).aspects())
}

func (r *renderer) copyAspects(dst, src gpu.Region, aspects uint32) {
	to, from := imageOf(dst.Plane), imageOf(src.Plane)
	c := r.transferCommands(to, from)
	c.deferTransitionTo(from, src.Level, copySrc)
	c.transitionTo(to, dst.Level, copyDst)
	c.copyRegion(dst, src, aspects)
	r.counters.CopyRegions++
	c.restoreLayout(from, src.Level, copySrc)
	c.restoreLayout(to, dst.Level, copyDst)
}

// copyRegion records the plainest command that copies between two regions in the transfer layouts.
func (c *commands) copyRegion(dst, src gpu.Region, aspects uint32) {
	to := imageOf(dst.Plane)
	from := imageOf(src.Plane)
	d := boxOf(dst)
	s := boxOf(src)
	d.layers.AspectMask = aspects
	s.layers.AspectMask = aspects
	flip := to.spec.TopDown != from.spec.TopDown
	scale := d.extent != s.extent
	converts := to.format != from.format && to.format != sampleFormat && from.format != sampleFormat
	plain := api.ImageCopy{
		SrcSubresource: s.layers,
		SrcOffset:      s.offset,
		DstSubresource: d.layers,
		DstOffset:      d.offset,
		Extent:         s.extent,
	}
	switch {
	case from.spec.Samples > to.spec.Samples:
		c.resolve = api.ImageResolve(plain)
		c.CmdResolveImage(from.handle, copySrc.layout, to.handle, copyDst.layout, 1, &c.resolve)
	case flip || scale || converts:
		c.blit = api.ImageBlit{
			SrcSubresource: s.layers,
			SrcOffsets:     s.corners(),
			DstSubresource: d.layers,
			DstOffsets:     d.corners(),
		}
		if corners := &c.blit.DstOffsets; flip {
			corners[0].Y, corners[1].Y = corners[1].Y, corners[0].Y
		}
		filter := api.Filter(api.FilterNearest)
		if scale {
			filter = api.FilterLinear
		}
		c.CmdBlitImage(from.handle, copySrc.layout, to.handle, copyDst.layout, 1, &c.blit, filter)
	default:
		c.imageCopy = plain
		c.CmdCopyImage(from.handle, copySrc.layout, to.handle, copyDst.layout, 1, &c.imageCopy)
	}
}

func (r *renderer) Downsample(target gpu.Image, face, first, last int) error {
	if err := r.begin(); err != nil {
		return err
	}
	im := target.(*image)
	if im.spec.SRGB {
		return r.downsampleDecoded(im, face, first, last)
	}
	for level := first; level < last; level++ {
		r.copyDirectly(im.whole(level+1, face), im.whole(level, face))
	}
	return nil
}

// downsampleDecoded filters in a twin of the image that has the sRGB format itself, since a blit takes no view.
func (r *renderer) downsampleDecoded(im *image, face, first, last int) error {
	top := im.whole(first, face)
	spec := gpu.ImageSpec{
		Format:  im.spec.Format,
		Width:   top.Width,
		Height:  top.Height,
		Depth:   top.Depth,
		Levels:  last - first + 1,
		Samples: 1,
		Sampled: true,
	}
	if im.spec.Shape == gpu.Volume {
		spec.Shape = gpu.Volume
	}
	twin, err := r.newImage(spec, im.srgbFormat())
	if err != nil {
		return err
	}
	defer twin.Release()
	twin.format = im.format // copies between the two then move the bytes as they are
	r.copyDirectly(twin.whole(0, 0), top)
	for level := 1; level < spec.Levels; level++ {
		r.copyDirectly(twin.whole(level, 0), twin.whole(level-1, 0))
		r.copyDirectly(im.whole(first+level, face), twin.whole(level, 0))
	}
	return nil
}

// scratchFor returns a rectangle's worth of a spare image, which is good until the next operation. The
// spec gives its format, samples and order of rows.
func (r *renderer) scratchFor(rect gpu.Rect, spec gpu.ImageSpec) (gpu.Region, error) {
	spec.Width, spec.Height = rect.Width, rect.Height
	im, err := r.scratchImage(spec, r.device.formatFor(spec), true)
	return gpu.Region{Plane: gpu.Plane{Image: im}, Rect: gpu.Rect{Width: rect.Width, Height: rect.Height}, Depth: 1}, err
}

// scratchLike returns the same rectangle in a spare image that is like the region's level.
func (r *renderer) scratchLike(region gpu.Region, samples int) (gpu.Region, error) {
	model := imageOf(region.Plane)
	size := model.whole(region.Level, 0)
	spec := gpu.ImageSpec{
		Format:  model.spec.Format,
		Width:   size.Width,
		Height:  size.Height,
		Samples: samples,
		TopDown: model.spec.TopDown,
	}
	im, err := r.scratchImage(spec, model.format, false)
	return gpu.Region{Plane: gpu.Plane{Image: im}, Rect: region.Rect, Depth: 1}, err
}

// scratchImage finds or makes a spare image. The submission holds it, so it outlasts its place in the pool.
func (r *renderer) scratchImage(spec gpu.ImageSpec, format api.Format, orLarger bool) (im *image, err error) {
	spec.Depth, spec.Levels = 1, 1
	spec.Sampled = !spec.Format.Traits().Drawable
	im, found := r.scratch.TakeNewest(func(im *image) bool {
		have := im.spec
		if orLarger {
			have.Width = min(have.Width, spec.Width)
			have.Height = min(have.Height, spec.Height)
		}
		return have == spec && im.format == format
	})
	if !found {
		im, err = r.newImage(spec, format)
		if err != nil {
			return nil, err
		}
	}
	r.open.holdForSetup(&im.resource)
	r.scratch.Put(im, int(im.memory.size))
	return im, nil
}

// duplicate copies a region to a spare image.
func (r *renderer) duplicate(src gpu.Region) (gpu.Region, error) {
	spare, err := r.scratchLike(src, imageOf(src.Plane).spec.Samples)
	if err == nil {
		r.copyDirectly(spare, src)
	}
	return spare, err
}

// resolved copies a multisampled region to a spare image with one sample.
func (r *renderer) resolved(src gpu.Region) (gpu.Region, error) {
	from := imageOf(src.Plane)
	spare, err := r.scratchLike(src, 1)
	if err != nil {
		return spare, err
	}
	if !from.isColor() {
		return spare, r.resolveDepthStencil(imageOf(spare.Plane), from)
	}
	if src.OneSample && r.device.picksSamples(from.spec.Samples) {
		return spare, r.pickSample(spare, src)
	}
	if !r.resolveInPass(spare, src) {
		r.copyDirectly(spare, src)
	}
	return spare, nil
}
