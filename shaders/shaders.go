package shaders

import (
	"embed"
	"sync"

	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/internal/spirv"
)

//go:embed spirv/*.spv
var compiled embed.FS

// parsed holds each module as it was compiled.
var parsed = func() map[string]func() *spirv.Module {
	modules := map[string]func() *spirv.Module{}
	files, _ := compiled.ReadDir("spirv") // what is embedded can be read
	for _, file := range files {
		modules[file.Name()] = sync.OnceValue(func() *spirv.Module {
			code, _ := compiled.ReadFile("spirv/" + file.Name())
			return spirv.Parse(string(code))
		})
	}
	return modules
}()

var workplaces = sync.Pool{New: func() any { return new([2]spirv.Module) }}

// Modules returns the SPIR-V of a pipeline's two stages, without the code, inputs, outputs and
// descriptors that the pipeline does not use. A general pipeline uses them all. Each has the entry point "main".
func Modules(p *gpu.Pipeline) (vertexCode, fragmentCode []uint32) {
	first, second := "vertex.spv", "fragment.spv"
	if p.Shader.Features&gpu.ClipDistances != 0 {
		first = "clipping.spv"
	}
	if p.Fragment == gpu.DepthFragment {
		second = "depth.spv"
	}
	if p.General {
		return parsed["general-"+first]().Words(), parsed["general-"+second]().Words()
	}
	modules := workplaces.Get().(*[2]spirv.Module)
	defer workplaces.Put(modules)
	vertex, fragment := &modules[0], &modules[1]
	vertex.CopyFrom(parsed[first]())
	fragment.CopyFrom(parsed[second]())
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
