package vk

import (
	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/vk/internal/api"
)

// The read-back buffer is kept between reads up to this size.
const largestKeptReadBack = 32 << 20

// transferCommands returns where to record a transfer between images, which may be one and the same.
// If the frame has not drawn with them yet, it goes ahead of the draws and the render pass goes on.
func (r *renderer) transferCommands(a, b *image) *commands {
	f := r.frame
	f.weight += drawWeight
	if f.holdForSetup(&a.resource) && f.holdForSetup(&b.resource) {
		return f.setupCommands()
	}
	r.endPass()
	f.hold(&a.resource)
	f.hold(&b.resource)
	return f.mainCommands()
}

func (r *renderer) Write(dst gpu.Region, texels []byte) error {
	if err := r.begin(); err != nil {
		return err
	}
	im := imageOf(dst.Plane)
	if canStage(im) {
		return r.write(dst, texels)
	}
	plain, err := r.scratchFor(dst, windowFormat, 1)
	if err == nil {
		err = r.write(plain, texels)
	}
	if err == nil {
		r.copyDirectly(dst, plain)
	}
	return err
}

func (r *renderer) write(dst gpu.Region, texels []byte) error {
	im, staging := imageOf(dst.Plane), stagingOf(dst)
	space, err := r.reserve(staging.size())
	if err != nil {
		return err
	}
	staging.pack(space.bytes, texels)
	c := r.transferCommands(im, im)
	c.wake(im, dst.Level, copyDst)
	count, copies := c.stagedCopies(dst, space.offset)
	c.vk.CmdCopyBufferToImage(c.handle, space.chunk.handle, im.handle, copyDst.layout, count, copies)
	c.rest(im, dst.Level, copyDst)
	return nil
}

func (r *renderer) Read(src gpu.Region, texels []byte) error {
	err := r.begin()
	if err != nil {
		return err
	}
	if im := imageOf(src.Plane); im.spec.Samples > 1 {
		src, err = r.resolved(src)
	} else if !canStage(im) {
		src, err = r.duplicate(src, windowFormat)
	}
	if err != nil {
		return err
	}
	im, staging := imageOf(src.Plane), stagingOf(src)
	if err := r.growReadBack(staging.size()); err != nil {
		return err
	}
	c := r.transferCommands(im, im)
	c.wake(im, src.Level, copySrc)
	count, copies := c.stagedCopies(src, 0)
	c.vk.CmdCopyImageToBuffer(c.handle, im.handle, copySrc.layout, r.readBack.handle, count, copies)
	c.afterTransfer(api.PipelineStage2Host|copyDst.stages, api.Access2HostRead|copyDst.access)
	c.rest(im, src.Level, copySrc)
	r.submit()
	r.retireAll()

	d := r.device
	if !d.memory.isCoherent(r.readBack.memory) {
		r.arguments.mappedRange = api.MappedMemoryRange{Memory: r.readBack.memory.block.handle, Size: api.WholeSize}
		if err := d.vk.InvalidateMappedMemoryRanges(d.handle, 1, &r.arguments.mappedRange); err != nil {
			return d.creationError(err)
		}
	}
	staging.unpack(texels, r.readBack.bytes)
	if len(r.readBack.bytes) > largestKeptReadBack {
		r.dropReadBack()
	}
	return d.lostError()
}

func (r *renderer) growReadBack(size int) (err error) {
	if r.readBack == nil || len(r.readBack.bytes) < size {
		r.dropReadBack()
		r.readBack, err = r.device.newBuffer(alignUp(size, 1<<16), api.BufferUsageTransferDst, readBackMemory)
	}
	return err
}

func (r *renderer) dropReadBack() {
	if r.readBack != nil {
		r.readBack.Release()
		r.readBack = nil
	}
}

// Vulkan only reads these.
var (
	zeroColor        = new(api.ClearValue)
	zeroDepthStencil = new(api.ClearDepthStencilValue)
)

// zero clears a whole image that is in the copyDst layout.
func (c *commands) zero(im *image) {
	c.subresources = im.levelRange(0, im.spec.Levels)
	if im.spec.Format == gpu.DepthStencil {
		c.vk.CmdClearDepthStencilImage(c.handle, im.handle, copyDst.layout, zeroDepthStencil, 1, &c.subresources)
	} else {
		c.vk.CmdClearColorImage(c.handle, im.handle, copyDst.layout, zeroColor, 1, &c.subresources)
	}
}
