package vk

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/vk/internal/api"
)

// transferCommands returns where to record a transfer between images, which may be one and the same.
// If the submission has not drawn with them yet, it goes ahead of the draws and the render pass goes on.
func (r *renderer) transferCommands(a, b *image) *commands {
	s := r.open
	s.weight += drawWeight
	// Before its first pass, a submission that is about to draw has no need of a second command buffer.
	aboutToDraw := r.pass.chosen && !r.pass.begun && !s.setup.recording
	if !s.holdForSetup(&a.resource) || !s.holdForSetup(&b.resource) {
		r.endPass()
	} else if !aboutToDraw {
		return s.setupCommands()
	}
	s.hold(&a.resource)
	s.hold(&b.resource)
	return s.mainCommands()
}

func (r *renderer) InUse(im gpu.Image) bool {
	return r.pass.begun && !r.open.holdForSetup(&im.(*image).resource)
}

// Vulkan only reads these.
var (
	zeroColor        = new(api.ClearValue)
	zeroDepthStencil = new(api.ClearDepthStencilValue)
)

// zero clears a whole image that is in the copyDst layout.
func (c *commands) zero(im *image) {
	c.subresources = im.levelRange(0, im.spec.Levels)
	if !im.isColor() {
		c.CmdClearDepthStencilImage(im.handle, copyDst.layout, zeroDepthStencil, 1, &c.subresources)
	} else {
		c.CmdClearColorImage(im.handle, copyDst.layout, zeroColor, 1, &c.subresources)
	}
}
