package vk

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/vk/internal/api"
	"github.com/glvk/glvk/vk/internal/fullscreen"
)

// A tiled GPU draws a pass in memory of its own, tile by tile. Loading the attachments into that and storing them
// again is most of its memory traffic. So on a tiler the commands of a pass are held back until it ends, when it is known
// what follows:
//
//   - A resolve of the whole colour buffer becomes a part of the pass.
//   - At a swap, a buffer is not stored if the program has cleared it before each of its recent frames.
//
// That last guess can be wrong once, and is then never made again. The samples of a colour buffer come back from the
// resolved picture. Depth and stencil are undefined for one frame.

// framesBeforeDiscarding is the number of frames in a row that must not have needed what the one before them left.
const framesBeforeDiscarding = 16

// A history says how a program treats a window's buffer from one frame to the next.
type history struct {
	// pixels is of the colour, or of the depth.
	pixels, stencil aspectHistory
	// resolved, unless it is nil, has the picture whose samples were not stored.
	resolved *image
}

type aspectHistory struct {
	clearedFrames int
	isTouched     bool
	// isLeftOver says that the contents are those of the last frame. If it is ever used so, isKept is set.
	isLeftOver, isKept bool
}

func (h *aspectHistory) noteCleared() {
	if h.isLeftOver {
		h.clearedFrames++
	}
	h.isTouched = true
	h.isLeftOver = false
}

func (h *aspectHistory) noteUsed() {
	h.isKept = h.isKept || h.isLeftOver && h.isTouched
	h.isTouched = true
	h.isLeftOver = false
}

// settle returns the operations of a pass, given those that keep everything.
func (h *aspectHistory) settle(ops attachmentOps, isUsed, endsFrame bool) attachmentOps {
	switch {
	case ops.load == api.AttachmentLoadOpClear:
		h.noteCleared()
	case isUsed:
		h.noteUsed()
	}
	if !endsFrame {
		return ops
	}
	// A buffer that has lain untouched for a frame is not one that each frame clears.
	if h.isLeftOver {
		h.clearedFrames = 0
	}
	h.isLeftOver = true
	if !h.isKept && h.clearedFrames >= framesBeforeDiscarding {
		ops.store = api.AttachmentStoreOpDontCare
	}
	return ops
}

func (h *history) forgetResolved() {
	if h.resolved != nil {
		h.resolved.Release()
		h.resolved = nil
	}
}

// releaseHeldPass records the beginning of a pass that is ending, and then its commands.
func (r *renderer) releaseHeldPass() {
	p := &r.pass
	c := &r.open.main
	c.Suspend()
	if p.resolved.image != nil {
		c.transitionTo(p.resolved.image, p.resolved.level, colorAttachment)
	}
	r.recordBegin(p.tiledOps())
	c.Resume()
}

func (p *pass) tiledOps() passOps {
	ops := p.clearingOps()
	ops.resolves = p.resolved.image != nil
	if !p.model.spec.TopDown {
		return ops
	}
	if color := p.colors[0].image; color != nil && color.spec.Samples > 1 {
		h := &color.history
		h.forgetResolved()
		ops.color = h.pixels.settle(ops.color, true, p.endsFrame && ops.resolves)
		if ops.color.store == api.AttachmentStoreOpDontCare {
			h.resolved = p.resolved.image
			h.resolved.retain()
		}
	}
	if depth := p.depth.image; depth != nil {
		ops.depth = depth.history.pixels.settle(ops.depth, p.usesDepth, p.endsFrame)
		ops.stencil = depth.history.stencil.settle(ops.stencil, p.usesStencil, p.endsFrame)
		if !depth.history.stencil.isTouched { // many programs have a stencil buffer, and never use it
			ops.stencil = attachmentOps{load: api.AttachmentLoadOpDontCare, store: api.AttachmentStoreOpDontCare}
		}
	}
	return ops
}

// resolveInPass makes a copy the end of the open pass, and reports whether it can.
func (r *renderer) resolveInPass(dst, src gpu.Region) bool {
	p := &r.pass
	to, from := imageOf(dst.Plane), imageOf(src.Plane)
	if !r.device.policy.tiler || !p.begun || p.resolved.image != nil {
		return false
	}
	if p.kind.outputs != 1 || p.colors[0].image != from || p.kind.colorFormats[0] != from.format {
		return false
	}
	isWhole := src.Rect == gpu.Rect{Width: p.target.Width, Height: p.target.Height} && to.stored(dst.Rect) == p.area()
	// The destination changes its layout ahead of the pass, so nothing in this submission may have drawn with it.
	if !isWhole || !r.open.holdForSetup(&to.resource) {
		return false
	}
	resolved, err := r.attach(dst.Plane, false)
	if err == nil {
		p.resolved = resolved
	}
	return err == nil
}

// endFrame says that a picture is about to be swapped.
func (r *renderer) endFrame(picture *image) {
	r.pass.endsFrame = r.pass.colors[0].image == picture
}

// readyForTransfer precedes a transfer from or to an image.
func (r *renderer) readyForTransfer(im *image) error {
	if !r.device.policy.tiler || !im.spec.TopDown {
		return nil
	}
	p := &r.pass
	if !im.isColor() {
		if p.depth.image == im {
			r.endPass()
		}
		im.history.pixels.noteUsed()
		im.history.stencil.noteUsed()
		return nil
	}
	if im.history.resolved == nil {
		return nil
	}
	whole := im.whole(0, 0)
	if p.colors[0].image != im {
		if err := r.chooseTarget(&gpu.Target{Color: whole.Plane, Width: whole.Width, Height: whole.Height}); err != nil {
			return err
		}
	}
	return r.beginPass()
}

// restoreSamplesInPass starts a pass by drawing the picture whose samples were not stored, if it has such a buffer.
func (r *renderer) restoreSamplesInPass() error {
	color := r.pass.colors[0].image
	if color == nil || color.history.resolved == nil {
		return nil
	}
	return r.drawFullScreen(fullScreenDraw{shader: fullscreen.Copy, source: color.history.resolved})
}
