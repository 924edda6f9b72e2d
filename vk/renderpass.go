package vk

import (
	"sync"
	"unsafe"

	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/vk/internal/api"
)

// This file has the objects that a render pass needs before Vulkan 1.3.

type renderPassKey struct {
	kind *targetKind
	ops  passOps
}

// renderPasses holds a device's VkRenderPass objects. Those of one kind of target are compatible.
type renderPasses struct {
	mutex sync.Mutex
	known map[renderPassKey]api.RenderPass
}

func (d *Device) renderPass(key renderPassKey) (api.RenderPass, error) {
	all := &d.renderPasses
	all.mutex.Lock()
	defer all.mutex.Unlock()
	if handle, found := all.known[key]; found {
		return handle, nil
	}
	var handle api.RenderPass
	if err := d.vk.CreateRenderPass(d.handle, key.createInfo(), &handle); err != nil {
		return 0, d.creationError(err)
	}
	if all.known == nil {
		all.known = map[renderPassKey]api.RenderPass{}
	}
	all.known[key] = handle
	return handle, nil
}

func (all *renderPasses) destroy(d *Device) {
	for _, handle := range all.known {
		d.vk.DestroyRenderPass(d.handle, handle)
	}
}

// createInfo lists the colours that have an image, then the depth, then the resolved colour. No layout changes within
// the pass, so the barriers around it are all the ordering that it needs.
func (key renderPassKey) createInfo() *api.RenderPassCreateInfo {
	var attachments []api.AttachmentDescription
	attach := func(format api.Format, samples int, use usage, ops, stencilOps attachmentOps) *api.AttachmentReference {
		if format == api.FormatUndefined {
			return &api.AttachmentReference{Attachment: api.AttachmentUnused}
		}
		attachments = append(attachments, api.AttachmentDescription{
			Format:         format,
			Samples:        uint32(samples),
			LoadOp:         ops.load,
			StoreOp:        ops.store,
			StencilLoadOp:  stencilOps.load,
			StencilStoreOp: stencilOps.store,
			InitialLayout:  use.layout,
			FinalLayout:    use.layout,
		})
		return &api.AttachmentReference{Attachment: uint32(len(attachments) - 1), Layout: use.layout}
	}
	kind := key.kind
	noStencil := attachmentOps{load: api.AttachmentLoadOpDontCare, store: api.AttachmentStoreOpDontCare}
	var colors []api.AttachmentReference
	for _, format := range kind.colorFormats[:kind.outputs] {
		colors = append(colors, *attach(format, kind.samples, colorAttachment, key.ops.color, noStencil))
	}
	subpass := api.SubpassDescription{
		ColorAttachmentCount:   uint32(len(colors)),
		ColorAttachments:       unsafe.SliceData(colors),
		DepthStencilAttachment: attach(kind.depthFormat, kind.samples, depthAttachment, key.ops.depth, key.ops.stencil),
	}
	if key.ops.resolves {
		overwrite := attachmentOps{load: api.AttachmentLoadOpDontCare}
		subpass.ResolveAttachments = attach(kind.colorFormats[0], 1, colorAttachment, overwrite, noStencil)
	}
	return &api.RenderPassCreateInfo{
		AttachmentCount: uint32(len(attachments)),
		Attachments:     unsafe.SliceData(attachments),
		SubpassCount:    1,
		Subpasses:       &subpass,
	}
}

// mostAttachments counts the colours, the depth and a resolved colour.
const mostAttachments = limit.DrawBuffers + 2

// A framebuffer is a VkFramebuffer. It does not keep its images alive: once one is gone, it is never found again.
type framebuffer struct {
	resource
	key    framebufferKey
	handle api.Framebuffer
}

type framebufferKey struct {
	kind   *targetKind
	extent api.Extent2D
	count  int
	// The handle of a view may be used again, and the ID of its image never is.
	images [mostAttachments]uint64
	views  [mostAttachments]api.ImageView
}

// mostFramebuffers is a renderer's budget, in which each counts as 1.
const mostFramebuffers = 64

// framebuffer returns one that the submission holds.
func (r *renderer) framebuffer(key *framebufferKey, renderPass api.RenderPass) (*framebuffer, error) {
	d := r.device
	f, found := r.framebuffers.TakeNewest(func(f *framebuffer) bool { return f.key == *key })
	if !found {
		made := &framebuffer{key: *key}
		err := d.vk.CreateFramebuffer(d.handle, &api.FramebufferCreateInfo{
			RenderPass:      renderPass,
			AttachmentCount: uint32(key.count),
			Attachments:     &made.key.views[0],
			Width:           key.extent.Width,
			Height:          key.extent.Height,
			Layers:          1,
		}, &made.handle)
		if err != nil {
			return nil, d.creationError(err)
		}
		made.own(func() { d.vk.DestroyFramebuffer(d.handle, made.handle) })
		f = made
	}
	r.open.hold(&f.resource)
	r.framebuffers.Put(f, 1)
	return f, nil
}

func (r *renderer) beginRenderPass(ops passOps) error {
	p := &r.pass
	a := &r.arguments
	area := p.area()
	key := framebufferKey{kind: p.kind, extent: area.Extent}
	key.extent.Height += uint32(area.Offset.Y)
	add := func(attached attachment, value api.ClearValue) {
		if attached.image != nil {
			key.images[key.count] = attached.image.id
			key.views[key.count] = attached.view
			a.clearValues[key.count] = value
			key.count++
		}
	}
	for _, color := range p.outputs() {
		add(color, p.load.ColorValue)
	}
	add(p.depth, api.ClearDepthStencil(p.load.DepthValue, p.load.StencilValue))
	add(p.resolved, api.ClearValue{})

	renderPass, err := r.device.renderPass(renderPassKey{p.kind, ops})
	if err != nil {
		return err
	}
	f, err := r.framebuffer(&key, renderPass)
	if err != nil {
		return err
	}
	a.renderPass = api.RenderPassBeginInfo{
		RenderPass:      renderPass,
		Framebuffer:     f.handle,
		RenderArea:      area,
		ClearValueCount: uint32(key.count),
		ClearValues:     &a.clearValues[0],
	}
	r.open.main.CmdBeginRenderPass(&a.renderPass, api.SubpassContentsInline)
	return nil
}

// describeTarget tells a pipeline that is about to be built what it draws to.
func (d *Device) describeTarget(info *api.GraphicsPipelineCreateInfo, kind *targetKind) (err error) {
	if d.can.dynamicRendering {
		api.Chain(&info.Next, kind.renderingInfo())
		return nil
	}
	info.RenderPass, err = d.renderPass(renderPassKey{kind: kind})
	return err
}
