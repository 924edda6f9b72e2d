package vk

import (
	"unique"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/vk/internal/api"
)

// fixedState is what a pipeline must be built with on a device without dynamicState. What has no effect is zero, which
// keeps the pipelines few.
type fixedState struct {
	cullMode                           uint8
	frontFace                          uint8
	depthTest, depthWrite, stencilTest bool
	depthCompare                       gpu.Compare
	stencil                            [2]stencilOps
	assembly                           gpu.Assembly
	strides                            [gpu.InputCount]uint16 // by location
}

type stencilOps struct {
	compare               gpu.Compare
	fail, depthFail, pass gpu.StencilOp
}

// chooseFixedState reports whether a draw needs other fixed state than the last.
func (r *renderer) chooseFixedState(state *gpu.Pipeline, assembly gpu.Assembly, inputs []gpu.Input) (changed bool) {
	b := &r.bound
	d := &b.dynamic
	s := fixedState{cullMode: uint8(d.cullMode), frontFace: uint8(d.frontFace), assembly: assembly}
	if d.depthTest {
		s.depthTest = true
		s.depthWrite = d.depthWrite
		s.depthCompare = d.depthCompare
	}
	if d.stencilTest {
		s.stencilTest = true
		for i, face := range d.stencil {
			s.stencil[i] = stencilOps{compare: face.Compare, fail: face.Fail, depthFail: face.DepthFail, pass: face.Pass}
		}
	}
	for location, format := range &state.Inputs {
		if format != gpu.Unused {
			s.strides[location] = uint16(inputs[0].Stride)
			inputs = inputs[1:]
		}
	}
	if b.hasPipelineKey && b.fixed.Value() == s {
		return false
	}
	b.fixed = unique.Make(s)
	b.hasPipelineKey = false
	return true
}

// fixedState returns zeros for a device with dynamicState, which ignores them.
func (key *pipelineKey) fixedState() fixedState {
	if key.fixed == (unique.Handle[fixedState]{}) {
		return fixedState{}
	}
	return key.fixed.Value()
}

func (s *fixedState) depthStencil() *api.PipelineDepthStencilStateCreateInfo {
	face := func(ops stencilOps) api.StencilOpState {
		return api.StencilOpState{
			FailOp:      api.StencilOp(ops.fail),
			PassOp:      api.StencilOp(ops.pass),
			DepthFailOp: api.StencilOp(ops.depthFail),
			CompareOp:   api.CompareOp(ops.compare),
		}
	}
	return &api.PipelineDepthStencilStateCreateInfo{
		DepthTestEnable:   api.Bool(s.depthTest),
		DepthWriteEnable:  api.Bool(s.depthWrite),
		DepthCompareOp:    api.CompareOp(s.depthCompare),
		StencilTestEnable: api.Bool(s.stencilTest),
		Front:             face(s.stencil[0]),
		Back:              face(s.stencil[1]),
	}
}
