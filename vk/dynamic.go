package vk

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/vk/internal/api"
)

// dynamicStates lists the state that a pipeline leaves to the command buffer.
func (d *Device) dynamicStates(key *pipelineKey) []api.DynamicState {
	states := []api.DynamicState{
		api.DynamicStateViewport,
		api.DynamicStateScissor,
		api.DynamicStateLineWidth,
		api.DynamicStateDepthBias,
		api.DynamicStateBlendConstants,
		api.DynamicStateStencilCompareMask,
		api.DynamicStateStencilWriteMask,
		api.DynamicStateStencilReference,
	}
	if d.can.dynamicState {
		states = append(states,
			api.DynamicStateCullMode,
			api.DynamicStateFrontFace,
			api.DynamicStateDepthTestEnable,
			api.DynamicStateDepthWriteEnable,
			api.DynamicStateDepthCompareOp,
			api.DynamicStateStencilTestEnable,
			api.DynamicStateStencilOp,
			api.DynamicStatePrimitiveTopology)
	}
	if d.takesInputsWithDraws(key) {
		states = append(states, api.DynamicStateVertexInputEXT)
	} else if d.can.dynamicState {
		states = append(states, api.DynamicStateVertexInputBindingStride)
	}
	if d.can.dynamicDepthBias {
		states = append(states, api.DynamicStateDepthBiasEnable)
	}
	if d.blendsDynamically(key.target) {
		states = append(states,
			api.DynamicStateColorBlendEnableEXT,
			api.DynamicStateColorBlendEquationEXT,
			api.DynamicStateColorWriteMaskEXT)
	}
	return states
}

func (d *Device) takesInputsWithDraws(key *pipelineKey) bool {
	return key.standsIn() && d.can.dynamicInputs
}

// blendsDynamically reports whether pipelines for a kind of target leave blending to setBlend.
func (d *Device) blendsDynamically(kind *targetKind) bool {
	return d.can.dynamicBlend && kind.outputs == 1
}

// blendState is what the feature dynamicBlend takes out of a pipeline.
type blendState struct {
	known         bool
	enabled, mask uint32
	equation      api.ColorBlendEquationEXT
}

func (r *renderer) setBlend(blend gpu.Blend, mask uint8) {
	c := &r.open.main
	s := &r.bound.blend
	old := *s
	s.known = true
	s.enabled = api.Bool(blend.Enabled)
	s.mask = uint32(mask)
	// The equation is set even while it is off, since a driver may compile a shader for each.
	s.equation = r.pass.kind.equation(blend, 0)
	if !old.known || s.enabled != old.enabled {
		c.CmdSetColorBlendEnableEXT(0, 1, &s.enabled)
	}
	if !old.known || s.equation != old.equation {
		c.CmdSetColorBlendEquationEXT(0, 1, &s.equation)
	}
	if !old.known || s.mask != old.mask {
		c.CmdSetColorWriteMaskEXT(0, 1, &s.mask)
	}
}

// dynamicState is gpu.Dynamic as it applies to one target.
type dynamicState struct {
	viewport                           api.Viewport
	scissor                            api.Rect2D
	lineWidth, biasUnits, biasFactor   float32
	blendColor                         gpu.Vec4
	cullMode                           uint32
	frontFace                          api.FrontFace
	depthTest, depthWrite, stencilTest bool
	depthCompare                       gpu.Compare
	stencil                            [2]gpu.Stencil
}

func (r *renderer) resolveDynamic(d *gpu.Dynamic) dynamicState {
	model := r.pass.model
	hasDepth := r.pass.depth.image != nil
	s := dynamicState{
		viewport:     r.viewport(d),
		scissor:      model.stored(d.Scissor),
		lineWidth:    1,
		biasUnits:    d.DepthBiasUnits,
		biasFactor:   d.DepthBiasFactor,
		blendColor:   d.BlendColor,
		cullMode:     api.Bool(d.CullFront)*api.CullModeFront | api.Bool(d.CullBack)*api.CullModeBack,
		frontFace:    api.FrontFaceClockwise,
		depthTest:    d.DepthTest && hasDepth,
		depthWrite:   d.DepthWrite && hasDepth,
		stencilTest:  d.StencilTest && hasDepth,
		depthCompare: d.DepthCompare,
		stencil:      [2]gpu.Stencil{d.StencilFront, d.StencilBack},
	}
	// Vulkan judges winding with row 0 on top, so GL's order of rows mirrors it.
	if d.FrontClockwise != model.spec.TopDown {
		s.frontFace = api.FrontFaceCounterClockwise
	}
	if r.device.shaderOffsetsDepth() {
		s.biasUnits = 0
	}
	if r.device.can.wideLines && d.LineWidth > 0 {
		s.lineWidth = d.LineWidth
	}
	return s
}

func (r *renderer) viewport(d *gpu.Dynamic) api.Viewport {
	// A viewport that passes the device's bounds is far outside the target, and stays so when moved.
	bounds := r.device.adapter.properties.Limits.ViewportBoundsRange
	rect := r.pass.model.stored(d.Viewport)
	width := float32(rect.Extent.Width)
	height := float32(rect.Extent.Height)
	v := api.Viewport{
		X:        min(max(float32(rect.Offset.X), bounds[0]), bounds[1]-width),
		Y:        min(max(float32(rect.Offset.Y), bounds[0]), bounds[1]-height),
		Width:    width,
		Height:   height,
		MinDepth: d.Near,
		MaxDepth: d.Far,
	}
	if r.pass.model.spec.TopDown {
		v.Y, v.Height = v.Y+height, -height
	}
	return v
}

// setDynamic sends the state that differs from what the command buffer has.
func (r *renderer) setDynamic(key *gpu.Dynamic) {
	c := &r.open.main
	b := &r.bound
	if b.hasDynamicKey && b.dynamicKey == *key {
		return
	}
	old := b.dynamic
	all := !b.hasDynamic
	b.hasDynamicKey = true
	b.dynamicKey = *key
	b.hasDynamic = true
	b.dynamic = r.resolveDynamic(key)
	s := &b.dynamic
	if all || s.viewport != old.viewport {
		c.CmdSetViewport(0, 1, &s.viewport)
	}
	if all || s.scissor != old.scissor {
		c.CmdSetScissor(0, 1, &s.scissor)
	}
	if all || s.lineWidth != old.lineWidth {
		c.CmdSetLineWidth(s.lineWidth)
	}
	if all || s.biasUnits != old.biasUnits || s.biasFactor != old.biasFactor {
		if r.device.can.dynamicDepthBias {
			c.CmdSetDepthBiasEnable(api.Bool(s.biasUnits != 0 || s.biasFactor != 0))
		}
		c.CmdSetDepthBias(s.biasUnits, 0, s.biasFactor)
	}
	if all || s.blendColor != old.blendColor {
		c.CmdSetBlendConstants(&s.blendColor)
	}
	r.pass.usesDepth = r.pass.usesDepth || s.depthTest
	r.pass.usesStencil = r.pass.usesStencil || s.stencilTest
	if r.device.can.dynamicState {
		r.setCullingAndTests(&old, all)
	}
	switch front, back := s.stencil[0], s.stencil[1]; {
	case !all && s.stencil == old.stencil:
	case front == back:
		r.setStencil(api.StencilFaceFrontAndBack, front)
	default:
		r.setStencil(api.StencilFaceFront, front)
		r.setStencil(api.StencilFaceBack, back)
	}
}

func (r *renderer) setCullingAndTests(old *dynamicState, all bool) {
	c := &r.open.main
	s := &r.bound.dynamic
	if all || s.cullMode != old.cullMode {
		c.CmdSetCullMode(s.cullMode)
	}
	if all || s.frontFace != old.frontFace {
		c.CmdSetFrontFace(s.frontFace)
	}
	if all || s.depthTest != old.depthTest {
		c.CmdSetDepthTestEnable(api.Bool(s.depthTest))
	}
	if all || s.depthWrite != old.depthWrite {
		c.CmdSetDepthWriteEnable(api.Bool(s.depthWrite))
	}
	if all || s.depthCompare != old.depthCompare {
		c.CmdSetDepthCompareOp(api.CompareOp(s.depthCompare))
	}
	if all || s.stencilTest != old.stencilTest {
		c.CmdSetStencilTestEnable(api.Bool(s.stencilTest))
	}
}

func (r *renderer) setStencil(faces uint32, s gpu.Stencil) {
	c := &r.open.main
	if r.device.can.dynamicState {
		c.CmdSetStencilOp(faces, api.StencilOp(s.Fail), api.StencilOp(s.Pass), api.StencilOp(s.DepthFail), api.CompareOp(s.Compare))
	}
	c.CmdSetStencilCompareMask(faces, uint32(s.CompareMask))
	c.CmdSetStencilWriteMask(faces, uint32(s.WriteMask))
	c.CmdSetStencilReference(faces, uint32(s.Reference))
}
