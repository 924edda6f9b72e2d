package shaders

import (
	_ "embed" // for the SPIR-V

	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/internal/spirv"
)

var (
	//go:embed spirv/vertex.spv
	plainVertex string
	//go:embed spirv/clipping.spv
	clippingVertex string
	//go:embed spirv/fragment.spv
	plainFragment string
	//go:embed spirv/depth.spv
	depthFragment string
)

// Modules returns the SPIR-V of a pipeline's two stages, without the code, inputs, outputs and
// descriptors that the pipeline does not use. Each has the entry point "main".
func Modules(p *gpu.Pipeline) (vertexCode, fragmentCode []uint32) {
	first, second := plainVertex, plainFragment
	if p.Shader.Features&gpu.ClipDistances != 0 {
		first = clippingVertex
	}
	if p.Fragment == gpu.DepthFragment {
		second = depthFragment
	}
	vertex, fragment := spirv.Parse(first), spirv.Parse(second)
	constants := p.Shader.Constants()
	vertex.Specialize(constants)
	fragment.Specialize(constants)

	var attributes uint32
	for location, format := range p.Inputs {
		if format != gpu.Unused {
			attributes |= 1 << location
		}
	}
	const all = ^uint32(0)
	fragment.Trim(all, all)
	vertex.Trim(attributes, fragment.Inputs())
	return vertex.Words(), fragment.Words()
}
