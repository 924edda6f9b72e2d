package vk

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/vk/internal/api"
)

func (r *renderer) Clear(target *gpu.Target, request gpu.Clear) error {
	if err := r.begin(); err != nil {
		return err
	}
	whole := request.Rect == gpu.Rect{Width: target.Width, Height: target.Height}
	if whole && r.pass.begun && !r.device.policy.clearsInPass {
		r.endPass()
	}
	if err := r.chooseTarget(target); err != nil {
		return err
	}
	if !whole || r.pass.begun {
		return r.clearRect(request)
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

func (r *renderer) clearRect(request gpu.Clear) error {
	a := &r.arguments
	clears := a.clears[:0]
	for i, color := range r.pass.outputs() {
		if request.Color && color.image != nil {
			clears = append(clears, api.ClearAttachment{
				AspectMask:      api.ImageAspectColor,
				ColorAttachment: uint32(i),
				ClearValue:      request.ColorValue,
			})
		}
	}
	aspects := api.Bool(request.Depth)*api.ImageAspectDepth | api.Bool(request.Stencil)*api.ImageAspectStencil
	if aspects != 0 {
		clears = append(clears, api.ClearAttachment{
			AspectMask: aspects,
			ClearValue: api.ClearDepthStencil(request.DepthValue, request.StencilValue),
		})
	}
	if len(clears) == 0 || request.Rect.Empty() {
		return nil
	}
	if err := r.beginPass(); err != nil {
		return err
	}
	r.pass.usesDepth = r.pass.usesDepth || request.Depth
	r.pass.usesStencil = r.pass.usesStencil || request.Stencil
	r.pauseCounting()
	a.clearRect = api.ClearRect{Rect: r.pass.model.stored(request.Rect), LayerCount: 1}
	r.open.main.CmdClearAttachments(uint32(len(clears)), &clears[0], 1, &a.clearRect)
	r.open.weight += drawWeight
	return nil
}
