package vk

import (
	"cmp"

	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/vk/internal/api"
)

// A pass is the render pass on the latest target. It begins at the first draw, so that the clears
// before it become load operations, and it ends when anything needs another target or a transfer.
type pass struct {
	target       gpu.Target
	color, depth *image // either may be nil
	// model gives the sample count and the direction of rows, on which both images agree.
	model                *image
	colorView, depthView api.ImageView
	load                 gpu.Clear
	chosen, begun        bool
}

// chooseTarget makes a target the pass's.
func (r *renderer) chooseTarget(target *gpu.Target) error {
	if r.pass.chosen && r.pass.target == *target {
		return nil
	}
	r.endPass()
	p := pass{target: *target, color: imageOf(target.Color), depth: imageOf(target.DepthStencil), chosen: true}
	p.model = cmp.Or(p.color, p.depth, &noImage)
	var err error
	if p.colorView, err = r.attachmentView(target.Color); err != nil {
		return err
	}
	if p.depthView, err = r.attachmentView(target.DepthStencil); err != nil {
		return err
	}
	r.pass = p
	return nil
}

// noImage is the model of a target that has no images.
var noImage = image{spec: gpu.ImageSpec{Samples: 1}}

func (r *renderer) attachmentView(plane gpu.Plane) (api.ImageView, error) {
	im := imageOf(plane)
	if im == nil {
		return 0, nil
	}
	r.frame.hold(&im.resource)
	return im.view(viewKey{level: plane.Level, layer: plane.Layer})
}

func (p *pass) bounds() gpu.Rect { return gpu.Rect{Width: p.target.Width, Height: p.target.Height} }

func (r *renderer) beginPass() {
	p, a, c := &r.pass, &r.arguments, r.frame.mainCommands()
	if p.begun {
		return
	}
	a.rendering = api.RenderingInfo{RenderArea: p.model.stored(p.bounds()), LayerCount: 1}
	if p.color != nil {
		c.willWake(p.color, p.target.Color.Level, colorAttachment)
		a.color = attachment(p.colorView, colorAttachment, p.load.Color, p.load.ColorValue)
		a.rendering.ColorAttachmentCount, a.rendering.ColorAttachments = 1, &a.color
	}
	if p.depth != nil {
		c.willWake(p.depth, p.target.DepthStencil.Level, depthAttachment)
		value := api.ClearDepthStencil(p.load.DepthValue, p.load.StencilValue)
		a.depth = attachment(p.depthView, depthAttachment, p.load.Depth, value)
		a.stencil = attachment(p.depthView, depthAttachment, p.load.Stencil, value)
		a.rendering.DepthAttachment, a.rendering.StencilAttachment = &a.depth, &a.stencil
	}
	c.barrier()
	c.CmdBeginRendering(&a.rendering)
	p.begun = true
	// Pipelines and viewports depend on the target, and it may be a texture that is still bound.
	r.bound.hasPipelineKey, r.bound.hasDynamicKey, r.bound.textureLayout = false, false, nil
	r.frame.weight += drawWeight
	r.counters.RenderPasses++
}

func attachment(view api.ImageView, use usage, cleared bool, value api.ClearValue) api.RenderingAttachmentInfo {
	info := api.RenderingAttachmentInfo{
		ImageView: view, ImageLayout: use.layout, LoadOp: api.AttachmentLoadOpLoad, StoreOp: api.AttachmentStoreOpStore,
	}
	if cleared {
		info.LoadOp, info.ClearValue = api.AttachmentLoadOpClear, value
	}
	return info
}

func (r *renderer) endPass() {
	p := &r.pass
	if p.begun || p.load.Color || p.load.Depth || p.load.Stencil {
		r.beginPass()
		r.pauseCounting()
		c := r.frame.mainCommands()
		c.CmdEndRendering()
		if p.color != nil {
			c.rest(p.color, p.target.Color.Level, colorAttachment)
		}
		if p.depth != nil {
			c.rest(p.depth, p.target.DepthStencil.Level, depthAttachment)
		}
	}
	*p = pass{}
}

func (r *renderer) Clear(target *gpu.Target, request gpu.Clear) error {
	if err := r.begin(); err != nil {
		return err
	}
	whole := request.Rect == gpu.Rect{Width: target.Width, Height: target.Height}
	if whole && r.pass.begun {
		r.endPass()
	}
	if err := r.chooseTarget(target); err != nil {
		return err
	}
	if !whole {
		r.clearRect(request)
		return nil
	}
	load := &r.pass.load
	if request.Color {
		load.Color, load.ColorValue = true, request.ColorValue
	}
	if request.Depth {
		load.Depth, load.DepthValue = true, request.DepthValue
	}
	if request.Stencil {
		load.Stencil, load.StencilValue = true, request.StencilValue
	}
	return nil
}

func (r *renderer) clearRect(request gpu.Clear) {
	a := &r.arguments
	clears := a.clears[:0]
	if request.Color {
		clears = append(clears, api.ClearAttachment{AspectMask: api.ImageAspectColor, ClearValue: request.ColorValue})
	}
	if aspects := api.Bool(request.Depth)*api.ImageAspectDepth | api.Bool(request.Stencil)*api.ImageAspectStencil; aspects != 0 {
		clears = append(clears, api.ClearAttachment{AspectMask: aspects, ClearValue: api.ClearDepthStencil(request.DepthValue, request.StencilValue)})
	}
	if len(clears) == 0 || request.Rect.Empty() {
		return
	}
	r.beginPass()
	r.pauseCounting()
	a.clearRect = api.ClearRect{Rect: r.pass.model.stored(request.Rect), LayerCount: 1}
	r.frame.main.CmdClearAttachments(uint32(len(clears)), &clears[0], 1, &a.clearRect)
	r.frame.weight += drawWeight
}
