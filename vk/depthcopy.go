package vk

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/vk/internal/api"
)

// flipDepthStencil copies between depth images whose rows run opposite ways, where a blit cannot. The
// bytes of each aspect go through a buffer and pass as colours, which every device can turn over.
func (r *renderer) flipDepthStencil(dst, src gpu.Region) error {
	staging := stagingOf(src)
	buffer, err := r.startDetour(dst, src)
	if err != nil {
		return err
	}
	c := r.frame.mainCommands()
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
			r.frame.hold(&imageOf(sides[i].Plane).resource)
		}
		c.afterTransfer(copySrc.stages, copySrc.access|copyDst.access)
		c.uploads = append(c.uploads, upload{dst: sides[0], buffer: buffer, offset: aspect.offset})
		r.copyDirectly(sides[1], sides[0])
		c.afterTransfer(copyDst.stages, copyDst.access)
		c.copyToBuffer(buffer, aspect.offset, sides[1])
	}
	c.endDetour(upload{dst: dst, buffer: buffer})
	return nil
}

// CopyStencil goes through a buffer, since lavapipe copies both aspects between images whichever is named.
func (r *renderer) CopyStencil(dst, src gpu.Region) error {
	err := r.begin()
	if err == nil && imageOf(src.Plane).spec.Samples > 1 {
		src, err = r.resolved(src)
	}
	if err == nil && imageOf(src.Plane).spec.TopDown != imageOf(dst.Plane).spec.TopDown {
		var turned gpu.Region
		spec := gpu.ImageSpec{Format: imageOf(src.Plane).spec.Format, Samples: 1, TopDown: imageOf(dst.Plane).spec.TopDown}
		turned, err = r.scratchFor(src.Rect, spec)
		if err == nil {
			src, err = turned, r.copyPlane(turned, src)
		}
	}
	if err != nil {
		return err
	}
	buffer, err := r.startDetour(dst, src)
	if err == nil {
		r.frame.mainCommands().endDetour(upload{dst: dst, buffer: buffer, stencilOnly: true})
	}
	return err
}

// startDetour has the main commands copy a region to a buffer on the device, which the frame holds.
func (r *renderer) startDetour(dst, src gpu.Region) (api.Buffer, error) {
	size := stagingOf(src).size()
	b, err := r.device.memory.detours.take(r.device, size, geometryMemory)
	if err != nil {
		return 0, err
	}
	defer b.Release()
	r.endPass()
	for _, used := range [...]*resource{&b.resource, &imageOf(dst.Plane).resource, &imageOf(src.Plane).resource} {
		r.frame.hold(used)
	}
	r.frame.weight += size
	r.frame.mainCommands().copyToBuffer(b.buffer.handle, 0, src)
	return b.buffer.handle, nil
}

func (c *commands) endDetour(u upload) {
	c.afterTransfer(copySrc.stages, copySrc.access|copyDst.access)
	c.uploads = append(c.uploads, u)
	c.recordUploads()
	c.afterTransfer(copyDst.stages, copyDst.access) // before the buffer's next use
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
	c := r.transferCommands(to, from)
	a := &r.arguments
	c.willWake(from, 0, depthResolve)
	c.wake(to, 0, depthResolve)
	a.depth = attachment(source, depthResolve, false, api.ClearValue{})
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
	c.rest(from, 0, depthResolve)
	c.rest(to, 0, depthResolve)
	return nil
}
