package vk

import (
	"errors"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/vk/internal/api"
	"github.com/glvk/glvk/vk/internal/fullscreen"
)

// flipDepthStencil copies between depth images whose rows run opposite ways, where a blit cannot. The
// bytes of each aspect go through a buffer and pass as colours, which every device can turn over.
func (r *renderer) flipDepthStencil(dst, src gpu.Region) error {
	staging := stagingOf(src)
	buffer, err := r.copyToBounceBuffer(dst, src)
	if err != nil {
		return err
	}
	c := r.open.mainCommands()
	for _, aspect := range [...]struct {
		format gpu.Format
		offset int
	}{{gpu.BGRA, 0}, {gpu.Luminance, staging.stencilStart()}} {
		var sides [2]gpu.Region
		for i := range sides {
			sides[i], err = r.scratchFor(src.Rect, gpu.ImageSpec{Format: aspect.format, Samples: 1, TopDown: i == 0})
			if err != nil {
				return err
			}
			r.open.hold(&imageOf(sides[i].Plane).resource)
		}
		c.afterTransfer(copySrc.stages, copySrc.access|copyDst.access)
		c.uploads = append(c.uploads, upload{dst: sides[0], buffer: buffer, offset: aspect.offset})
		r.copyDirectly(sides[1], sides[0])
		c.afterTransfer(copyDst.stages, copyDst.access)
		c.copyToBuffer(buffer, aspect.offset, sides[1])
	}
	c.copyFromBounceBuffer(upload{dst: dst, buffer: buffer})
	return nil
}

func (r *renderer) CopyStencil(dst, src gpu.Region) (err error) {
	if err := r.begin(); err != nil {
		return err
	}
	if err := errors.Join(r.readyForTransfer(imageOf(src.Plane)), r.readyForTransfer(imageOf(dst.Plane))); err != nil {
		return err
	}
	if imageOf(src.Plane).spec.Samples > 1 {
		src, err = r.resolved(src)
		if err != nil {
			return err
		}
	}
	if imageOf(src.Plane).spec.TopDown != imageOf(dst.Plane).spec.TopDown {
		src, err = r.flipped(src)
		if err != nil {
			return err
		}
	}
	to, from := imageOf(dst.Plane), imageOf(src.Plane)
	if to != from && to.format == from.format && !r.device.workarounds.copiesBothAspects {
		r.copyAspects(dst, src, api.ImageAspectStencil)
		return nil
	}
	buffer, err := r.copyToBounceBuffer(dst, src)
	if err != nil {
		return err
	}
	r.open.mainCommands().copyFromBounceBuffer(upload{dst: dst, buffer: buffer, stencilOnly: true})
	return nil
}

// flipped copies a region to a spare image whose rows run the other way.
func (r *renderer) flipped(src gpu.Region) (gpu.Region, error) {
	like := &imageOf(src.Plane).spec
	spare, err := r.scratchFor(src.Rect, gpu.ImageSpec{Format: like.Format, Samples: 1, TopDown: !like.TopDown})
	if err != nil {
		return spare, err
	}
	return spare, r.copyPlane(spare, src)
}

// copyToBounceBuffer has the main commands copy a region to a buffer on the device, which the submission holds.
func (r *renderer) copyToBounceBuffer(dst, src gpu.Region) (api.Buffer, error) {
	size := stagingOf(src).size()
	b, err := r.device.memory.bounceBuffers.take(r.device, size, geometryMemory)
	if err != nil {
		return 0, err
	}
	defer b.Release()
	r.endPass()
	for _, used := range [...]*resource{&b.resource, &imageOf(dst.Plane).resource, &imageOf(src.Plane).resource} {
		r.open.hold(used)
	}
	r.open.weight += size
	r.open.mainCommands().copyToBuffer(b.buffer.handle, 0, src)
	return b.buffer.handle, nil
}

func (c *commands) copyFromBounceBuffer(u upload) {
	c.afterTransfer(copySrc.stages, copySrc.access|copyDst.access)
	c.uploads = append(c.uploads, u)
	c.recordUploads()
	c.afterTransfer(copyDst.stages, copyDst.access) // before the buffer's next use
}

// resolveDepthStencil runs an empty render pass, since no transfer command resolves depth.
func (r *renderer) resolveDepthStencil(to, from *image) error {
	if !r.device.can.dynamicRendering {
		return r.resolveWithShader(to, from)
	}
	source, err := from.view(viewKey{})
	if err != nil {
		return err
	}
	destination, err := to.view(viewKey{})
	if err != nil {
		return err
	}
	c := r.transferCommands(to, from)
	a := &r.arguments
	c.deferTransitionTo(from, 0, depthResolve)
	c.transitionTo(to, 0, depthResolve)
	a.depth = attachmentOps{}.rendering(source, depthResolve, api.ClearValue{})
	a.depth.ResolveMode = api.ResolveModeSampleZero
	a.depth.ResolveImageView = destination
	a.depth.ResolveImageLayout = depthResolve.layout
	a.rendering = api.RenderingInfo{
		RenderArea:        from.stored(from.whole(0, 0).Rect),
		LayerCount:        1,
		DepthAttachment:   &a.depth,
		StencilAttachment: &a.depth,
	}
	c.CmdBeginRendering(&a.rendering)
	c.CmdEndRendering()
	c.restoreLayout(from, 0, depthResolve)
	c.restoreLayout(to, 0, depthResolve)
	return nil
}

// resolveWithShader draws the depths, and then each bit of the stencil, since a shader cannot write a stencil value.
func (r *renderer) resolveWithShader(to, from *image) error {
	r.endPass()
	whole := to.whole(0, 0)
	c := r.open.mainCommands()
	c.transitionTo(from, 0, sampled)
	defer c.restoreLayout(from, 0, sampled)
	if err := r.chooseTarget(&gpu.Target{DepthStencil: whole.Plane, Width: whole.Width, Height: whole.Height}); err != nil {
		return err
	}
	defer r.endPass()
	r.pass.load = gpu.Clear{Depth: true, Stencil: true}
	r.startPass()
	draw := fullScreenDraw{shader: fullscreen.ResolveDepth, source: from}
	for _, bit := range [...]uint8{0, 1, 2, 4, 8, 16, 32, 64, 128} {
		draw.stencilBit = bit
		if err := r.drawFullScreen(draw); err != nil {
			return err
		}
	}
	return nil
}
