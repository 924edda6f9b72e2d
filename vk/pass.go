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
	// colors holds an image for each output, or nil. The depth image may be nil too.
	colors [limit.DrawBuffers]*image
	depth  *image
	// model gives the sample count and the direction of rows, on which all the images agree.
	model         *image
	kind          *targetKind
	colorViews    [limit.DrawBuffers]api.ImageView
	depthView     api.ImageView
	load          gpu.Clear
	chosen, begun bool
}

// chooseTarget makes a target the pass's.
func (r *renderer) chooseTarget(target *gpu.Target) (err error) {
	if r.pass.chosen && r.pass.target == *target {
		return nil
	}
	r.endPass()
	p := pass{target: *target, depth: imageOf(target.DepthStencil), chosen: true}
	kind := targetKind{outputs: target.Outputs()}
	for i := range kind.outputs {
		im := imageOf(target.Output(i))
		if im == nil {
			kind.empty |= uint8(api.Bool(r.device.can.independentBlend)) << i
			continue
		}
		encodes := target.SRGB && im.spec.SRGB
		p.colorViews[i], err = r.attachmentView(target.Output(i), encodes)
		if err != nil {
			return err
		}
		p.colors[i] = im
		p.model = im
		kind.colorFormats[i] = im.format
		if encodes {
			kind.colorFormats[i] = im.srgbFormat()
		}
	}
	if p.depth != nil {
		kind.depthFormat = p.depth.format
		p.depthView, err = r.attachmentView(target.DepthStencil, false)
		if err != nil {
			return err
		}
	}
	if target.More != nil && r.device.can.independentBlend {
		kind.opaque = target.More.Opaque
	}
	p.model = cmp.Or(p.model, p.depth, &noImage)
	kind.samples = p.model.spec.Samples
	p.kind = r.device.targetKinds.of(kind)
	r.pass = p
	return nil
}

// noImage is the model of a target that has no images.
var noImage = image{spec: gpu.ImageSpec{Samples: 1}}

func (r *renderer) attachmentView(plane gpu.Plane, encodes bool) (api.ImageView, error) {
	im := imageOf(plane)
	r.open.hold(&im.resource)
	return im.view(viewKey{level: plane.Level, layer: plane.Layer, encodes: encodes})
}

func (p *pass) bounds() gpu.Rect { return gpu.Rect{Width: p.target.Width, Height: p.target.Height} }

func (r *renderer) beginPass() {
	p := &r.pass
	a := &r.arguments
	c := r.open.mainCommands()
	if p.begun {
		return
	}
	a.rendering = api.RenderingInfo{
		RenderArea:           p.model.stored(p.bounds()),
		LayerCount:           1,
		ColorAttachmentCount: uint32(p.kind.outputs),
		ColorAttachments:     &a.colors[0],
	}
	for i, im := range p.colors[:p.kind.outputs] {
		a.colors[i] = attachment(p.colorViews[i], colorAttachment, p.load.Color, p.load.ColorValue)
		if im != nil {
			c.deferTransitionTo(im, p.target.Output(i).Level, colorAttachment)
		}
	}
	if p.depth != nil {
		c.deferTransitionTo(p.depth, p.target.DepthStencil.Level, depthAttachment)
		value := api.ClearDepthStencil(p.load.DepthValue, p.load.StencilValue)
		a.depth = attachment(p.depthView, depthAttachment, p.load.Depth, value)
		a.stencil = attachment(p.depthView, depthAttachment, p.load.Stencil, value)
		a.rendering.DepthAttachment = &a.depth
		a.rendering.StencilAttachment = &a.stencil
	}
	c.barrier()
	c.CmdBeginRendering(&a.rendering)
	p.begun = true
	// Pipelines and viewports depend on the target, and it may be a texture that is still bound.
	r.bound.hasPipelineKey = false
	r.bound.hasDynamicKey = false
	r.bound.textureLayout = nil
	r.open.weight += drawWeight
	r.counters.RenderPasses++
}

func attachment(view api.ImageView, use usage, cleared bool, value api.ClearValue) api.RenderingAttachmentInfo {
	info := api.RenderingAttachmentInfo{
		ImageView:   view,
		ImageLayout: use.layout,
		LoadOp:      api.AttachmentLoadOpLoad,
		StoreOp:     api.AttachmentStoreOpStore,
	}
	if cleared {
		info.LoadOp = api.AttachmentLoadOpClear
		info.ClearValue = value
	}
	return info
}

func (r *renderer) endPass() {
	p := &r.pass
	if p.begun || p.load.Color || p.load.Depth || p.load.Stencil {
		r.beginPass()
		r.pauseCounting()
		c := r.open.mainCommands()
		c.CmdEndRendering()
		for i, im := range p.colors[:p.kind.outputs] {
			if im != nil {
				c.restoreLayout(im, p.target.Output(i).Level, colorAttachment)
			}
		}
		if p.depth != nil {
			c.restoreLayout(p.depth, p.target.DepthStencil.Level, depthAttachment)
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
		load.Color = true
		load.ColorValue = request.ColorValue
	}
	if request.Depth {
		load.Depth = true
		load.DepthValue = request.DepthValue
	}
	if request.Stencil {
		load.Stencil = true
		load.StencilValue = request.StencilValue
	}
	return nil
}

func (r *renderer) clearRect(request gpu.Clear) {
	a := &r.arguments
	clears := a.clears[:0]
	for i, im := range r.pass.colors {
		if request.Color && im != nil {
			clears = append(clears, api.ClearAttachment{
				AspectMask:      api.ImageAspectColor,
				ColorAttachment: uint32(i),
				ClearValue:      request.ColorValue,
			})
		}
	}
	if aspects := api.Bool(request.Depth)*api.ImageAspectDepth | api.Bool(request.Stencil)*api.ImageAspectStencil; aspects != 0 {
		clears = append(clears, api.ClearAttachment{
			AspectMask: aspects,
			ClearValue: api.ClearDepthStencil(request.DepthValue, request.StencilValue),
		})
	}
	if len(clears) == 0 || request.Rect.Empty() {
		return
	}
	r.beginPass()
	r.pauseCounting()
	a.clearRect = api.ClearRect{Rect: r.pass.model.stored(request.Rect), LayerCount: 1}
	r.open.main.CmdClearAttachments(uint32(len(clears)), &clears[0], 1, &a.clearRect)
	r.open.weight += drawWeight
}
