package vk

import (
	"cmp"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/vk/internal/api"
)

// A pass is the render pass on the latest target. It begins at the first draw, so that the clears
// before it become load operations, and it ends when anything needs another target or a transfer.
type pass struct {
	target gpu.Target
	// colors holds an attachment for each output. Any attachment may lack an image.
	colors [limit.DrawBuffers]attachment
	depth  attachment
	// model gives the sample count and the direction of rows, on which all the images agree.
	model         *image
	kind          *targetKind
	load          gpu.Clear
	chosen, begun bool

	// The rest is for a tiler (tiler.go).
	resolved               attachment
	usesDepth, usesStencil bool
	// endsFrame says that the pass draws the last of a picture that is swapped.
	endsFrame bool
}

// An attachment is a plane that a pass draws to.
type attachment struct {
	image *image
	level int
	view  api.ImageView
}

// attachmentOps says what becomes of an attachment at the start and at the end of a pass. The zero value loads and stores.
type attachmentOps struct {
	load  api.AttachmentLoadOp
	store api.AttachmentStoreOp
}

// passOps holds those of a whole pass.
type passOps struct {
	color, depth, stencil attachmentOps
	resolves              bool
}

// chooseTarget makes a target the pass's.
func (r *renderer) chooseTarget(target *gpu.Target) (err error) {
	if r.pass.chosen && r.pass.target == *target && r.pass.resolved.image == nil {
		return nil
	}
	r.endPass()
	p := pass{target: *target, chosen: true, kind: r.device.kindOf(target)}
	for i := range p.outputs() {
		if im := imageOf(target.Output(i)); im != nil {
			p.colors[i], err = r.attach(target.Output(i), target.SRGB && im.spec.SRGB)
			if err != nil {
				return err
			}
			p.model = p.colors[i].image
		}
	}
	if target.DepthStencil.Image != nil {
		p.depth, err = r.attach(target.DepthStencil, false)
		if err != nil {
			return err
		}
	}
	p.model = cmp.Or(p.model, p.depth.image, &noImage)
	r.pass = p
	return nil
}

// noImage is the model of a target that has no images.
var noImage = image{spec: gpu.ImageSpec{Samples: 1}}

func (r *renderer) attach(plane gpu.Plane, encodes bool) (a attachment, err error) {
	if imageOf(plane).spec.Shape == gpu.Volume && !r.device.can.sliceViews {
		plane, err = r.flatCopyOf(plane)
		if err != nil {
			return a, err
		}
	}
	a = attachment{image: imageOf(plane), level: plane.Level}
	r.open.hold(&a.image.resource)
	a.view, err = a.image.view(viewKey{level: plane.Level, layer: plane.Layer, encodes: encodes})
	return a, err
}

func (p *pass) area() api.Rect2D {
	return p.model.stored(gpu.Rect{Width: p.target.Width, Height: p.target.Height})
}

func (p *pass) outputs() []attachment { return p.colors[:p.kind.outputs] }

// clearingOps returns the operations that keep all but what is cleared.
func (p *pass) clearingOps() (ops passOps) {
	if p.load.Color {
		ops.color.load = api.AttachmentLoadOpClear
	}
	if p.load.Depth {
		ops.depth.load = api.AttachmentLoadOpClear
	}
	if p.load.Stencil {
		ops.stencil.load = api.AttachmentLoadOpClear
	}
	return ops
}

// beginPass makes sure that the pass has begun.
func (r *renderer) beginPass() error {
	p := &r.pass
	if p.begun {
		return nil
	}
	r.startPass()
	if r.device.policy.tiler && !p.load.Color {
		return r.restoreSamplesInPass()
	}
	return nil
}

func (r *renderer) startPass() {
	p := &r.pass
	c := r.open.mainCommands()
	for _, a := range p.outputs() {
		if a.image != nil {
			c.deferTransitionTo(a.image, a.level, colorAttachment)
		}
	}
	if p.depth.image != nil {
		c.deferTransitionTo(p.depth.image, p.depth.level, depthAttachment)
	}
	c.barrier()
	if r.device.policy.tiler {
		c.Hold()
	} else {
		r.recordBegin(p.clearingOps())
	}
	p.begun = true
	// Pipelines and viewports depend on the target, and it may be a texture that is still bound.
	r.bound.hasPipelineKey = false
	r.bound.hasDynamicKey = false
	r.bound.textureLayout = nil
	r.open.weight += drawWeight
	r.counters.RenderPasses++
}

func (r *renderer) recordBegin(ops passOps) {
	if r.device.can.dynamicRendering {
		r.beginRendering(ops)
	} else if err := r.beginRenderPass(ops); err != nil {
		r.open.fail(err)
	}
}

func (r *renderer) endPass() {
	p := &r.pass
	if !p.chosen {
		return
	}
	if !p.begun && (p.load.Color || p.load.Depth || p.load.Stencil) {
		if err := r.beginPass(); err != nil {
			r.open.fail(err)
		}
	}
	if !p.begun {
		*p = pass{}
		return
	}
	r.pauseCounting()
	c := r.open.mainCommands()
	if r.device.policy.tiler {
		r.releaseHeldPass()
	}
	if r.device.can.dynamicRendering {
		c.CmdEndRendering()
	} else {
		c.CmdEndRenderPass()
	}
	for _, a := range p.outputs() {
		c.restoreAttachment(a, colorAttachment)
	}
	c.restoreAttachment(p.resolved, colorAttachment)
	c.restoreAttachment(p.depth, depthAttachment)
	if r.device.can.sliceViews {
		*p = pass{}
		return
	}
	ended := *p
	*p = pass{}
	r.copyBackSlices(&ended)
}

func (c *commands) restoreAttachment(a attachment, from usage) {
	if a.image != nil {
		c.restoreLayout(a.image, a.level, from)
	}
}

// beginRendering is the way of Vulkan 1.3. renderpass.go has the older one.
func (r *renderer) beginRendering(ops passOps) {
	p := &r.pass
	a := &r.arguments
	a.rendering = api.RenderingInfo{
		RenderArea:           p.area(),
		LayerCount:           1,
		ColorAttachmentCount: uint32(p.kind.outputs),
		ColorAttachments:     &a.colors[0],
	}
	for i, color := range p.outputs() {
		a.colors[i] = ops.color.rendering(color.view, colorAttachment, p.load.ColorValue)
	}
	if ops.resolves {
		a.colors[0].ResolveMode = api.ResolveModeAverage
		a.colors[0].ResolveImageView = p.resolved.view
		a.colors[0].ResolveImageLayout = colorAttachment.layout
	}
	if p.depth.image != nil {
		value := api.ClearDepthStencil(p.load.DepthValue, p.load.StencilValue)
		a.depth = ops.depth.rendering(p.depth.view, depthAttachment, value)
		a.stencil = ops.stencil.rendering(p.depth.view, depthAttachment, value)
		a.rendering.DepthAttachment = &a.depth
		a.rendering.StencilAttachment = &a.stencil
	}
	r.open.main.CmdBeginRendering(&a.rendering)
}

func (ops attachmentOps) rendering(view api.ImageView, use usage, value api.ClearValue) api.RenderingAttachmentInfo {
	return api.RenderingAttachmentInfo{
		ImageView:   view,
		ImageLayout: use.layout,
		LoadOp:      ops.load,
		StoreOp:     ops.store,
		ClearValue:  value,
	}
}
