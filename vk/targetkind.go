package vk

import (
	"sync"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/vk/internal/api"
)

// A targetKind is all that a pipeline must know of a target. A format is undefined where there is no image.
type targetKind struct {
	colorFormats     [limit.DrawBuffers]api.Format
	depthFormat      api.Format
	outputs, samples int
	// These are as [gpu.MoreColors.Opaque] and [gpu.Pipeline.OutputsOff], where outputs can differ in their state.
	opaque, empty uint8
}

// targetKinds gives each kind one address, which keeps the key of a pipeline short.
type targetKinds struct {
	mutex sync.Mutex
	known map[targetKind]*targetKind
}

func (t *targetKinds) of(kind targetKind) *targetKind {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	known := t.known[kind]
	if known == nil {
		known = new(kind)
		if t.known == nil {
			t.known = map[targetKind]*targetKind{}
		}
		t.known[kind] = known
	}
	return known
}

func (d *Device) kindOf(target *gpu.Target) *targetKind {
	kind := targetKind{outputs: target.Outputs(), samples: 1}
	for i := range kind.outputs {
		im := imageOf(target.Output(i))
		if im == nil {
			kind.empty |= uint8(api.Bool(d.can.independentBlend)) << i
			continue
		}
		kind.samples = im.spec.Samples
		kind.colorFormats[i] = im.format
		if target.SRGB && im.spec.SRGB {
			kind.colorFormats[i] = im.srgbFormat()
		}
	}
	if depth := imageOf(target.DepthStencil); depth != nil {
		kind.samples = depth.spec.Samples
		kind.depthFormat = depth.format
	}
	if target.More != nil && d.can.independentBlend {
		kind.opaque = target.More.Opaque
	}
	return d.targetKinds.of(kind)
}

func (k *targetKind) renderingInfo() *api.PipelineRenderingCreateInfo {
	return &api.PipelineRenderingCreateInfo{
		ColorAttachmentCount:    uint32(k.outputs),
		ColorAttachmentFormats:  &k.colorFormats[0],
		DepthAttachmentFormat:   k.depthFormat,
		StencilAttachmentFormat: k.depthFormat,
	}
}

// equation returns how one output blends.
func (k *targetKind) equation(blend gpu.Blend, output int) api.ColorBlendEquationEXT {
	factor := func(f gpu.BlendFactor) api.BlendFactor {
		if k.opaque>>output&1 != 0 {
			f = f.OverOpaque()
		}
		return api.BlendFactor(f)
	}
	return api.ColorBlendEquationEXT{
		SrcColorBlendFactor: factor(blend.SrcColor),
		DstColorBlendFactor: factor(blend.DstColor),
		ColorBlendOp:        api.BlendOp(blend.ColorOp),
		SrcAlphaBlendFactor: factor(blend.SrcAlpha),
		DstAlphaBlendFactor: factor(blend.DstAlpha),
		AlphaBlendOp:        api.BlendOp(blend.AlphaOp),
	}
}

func (key *pipelineKey) colorBlend() *api.PipelineColorBlendStateCreateInfo {
	var attachments [limit.DrawBuffers]api.PipelineColorBlendAttachmentState
	for i := range key.target.outputs {
		e := key.target.equation(key.Blend, i)
		attachments[i] = api.PipelineColorBlendAttachmentState{
			BlendEnable:         api.Bool(key.Blend.Enabled),
			ColorWriteMask:      uint32(key.ColorMask) * api.Bool(key.OutputsOff>>i&1 == 0),
			SrcColorBlendFactor: e.SrcColorBlendFactor,
			DstColorBlendFactor: e.DstColorBlendFactor,
			ColorBlendOp:        e.ColorBlendOp,
			SrcAlphaBlendFactor: e.SrcAlphaBlendFactor,
			DstAlphaBlendFactor: e.DstAlphaBlendFactor,
			AlphaBlendOp:        e.AlphaBlendOp,
		}
	}
	info := &api.PipelineColorBlendStateCreateInfo{
		AttachmentCount: uint32(key.target.outputs),
		Attachments:     &attachments[0],
	}
	if key.LogicOp != 0 {
		info.LogicOpEnable = api.True
		info.LogicOp = api.LogicOp(key.LogicOp - 1)
	}
	return info
}
