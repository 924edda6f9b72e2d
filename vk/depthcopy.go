package vk

import (
	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/vk/internal/api"
)

// flipDepthStencil copies between depth images whose rows run opposite ways, where a blit cannot. The
// bytes of each aspect go through a buffer and pass as colours, which every device can turn over.
func (r *renderer) flipDepthStencil(dst, src gpu.Region) error {
	to, from, staging := imageOf(dst.Plane), imageOf(src.Plane), stagingOf(src)
	b, err := r.device.memory.detours.take(r.device, staging.size(), geometryMemory)
	if err != nil {
		return err
	}
	defer b.Release()
	r.endPass()
	for _, used := range [...]*resource{&b.resource, &to.resource, &from.resource} {
		r.frame.hold(used)
	}
	c, buffer := r.frame.mainCommands(), b.buffer.handle
	c.copyToBuffer(buffer, 0, src)
	for _, aspect := range [...]struct {
		format gpu.Format
		offset int
	}{{gpu.BGRA, 0}, {gpu.Luminance, staging.stencilStart()}} {
		var sides [2]gpu.Region
		for i := range sides {
			if sides[i], err = r.scratchFor(src.Rect, gpu.ImageSpec{Format: aspect.format, Samples: 1, TopDown: i == 0}); err != nil {
				return err
			}
			r.frame.hold(&imageOf(sides[i].Plane).resource)
		}
		c.afterTransfer(copySrc.stages, copySrc.access|copyDst.access)
		c.uploads = append(c.uploads, upload{sides[0], buffer, aspect.offset})
		r.copyDirectly(sides[1], sides[0])
		c.afterTransfer(copyDst.stages, copyDst.access)
		c.copyToBuffer(buffer, aspect.offset, sides[1])
	}
	c.afterTransfer(copySrc.stages, copySrc.access|copyDst.access)
	c.uploads = append(c.uploads, upload{dst, buffer, 0})
	c.recordUploads()
	c.afterTransfer(copyDst.stages, copyDst.access) // before the buffer's next use
	return nil
}

// resolveDepthStencil runs an empty render pass, since no transfer command resolves depth.
func (r *renderer) resolveDepthStencil(to, from *image) error {
	source, err := from.view(viewKey{})
	if err != nil {
		return err
	}
	destination, err := to.view(viewKey{})
	if err != nil {
		return err
	}
	c, a := r.transferCommands(to, from), &r.arguments
	c.willWake(from, 0, depthResolve)
	c.wake(to, 0, depthResolve)
	a.depth = attachment(source, depthResolve, false, api.ClearValue{})
	a.depth.ResolveMode, a.depth.ResolveImageView, a.depth.ResolveImageLayout = api.ResolveModeSampleZero, destination, depthResolve.layout
	a.rendering = api.RenderingInfo{
		RenderArea: from.stored(from.whole(0, 0).Rect), LayerCount: 1, DepthAttachment: &a.depth, StencilAttachment: &a.depth,
	}
	c.vk.CmdBeginRendering(c.handle, &a.rendering)
	c.vk.CmdEndRendering(c.handle)
	c.rest(from, 0, depthResolve)
	c.rest(to, 0, depthResolve)
	return nil
}
