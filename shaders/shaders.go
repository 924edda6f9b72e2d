package shaders

import (
	"embed"
	"sync"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/shader/spirv"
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
			return spirv.Parse(code)
		})
	}
	return modules
}()

// workplace outlives collections, since fresh memory costs more than the pruning. That takes too little time
// for threads to need one each.
var workplace struct {
	sync.Mutex
	vertex, fragment spirv.Module
}

// Modules returns the SPIR-V of a pipeline's two stages, without the code, inputs, outputs and
// descriptors that the pipeline does not use. An ubershader uses them all. The inputs that the pipeline
// has are numbered from 0. Each has the entry point "main".
func Modules(p *gpu.Pipeline) (vertexCode, fragmentCode []uint32) {
	first, second := "vertex.spv", "fragment.spv"
	if p.Shader.Features&gpu.ClipDistances != 0 {
		first = "clipping.spv"
	}
	if p.Fragment == gpu.DepthFragment {
		second = "depth.spv"
	}
	if p.Fragment == gpu.SimpleFragment && p.Programs[1] == nil && !p.Uber {
		second = "simple.spv"
	}
	if p.Uber {
		features := p.Shader.Features
		return uber(parsed["uber-"+first](), features), uber(parsed["uber-"+second](), features)
	}
	vertex, fragment := pruned(p, parsed[first](), parsed[second]())
	return spliced(vertex, p.Programs[0], &p.Shader), spliced(fragment, p.Programs[1], &p.Shader)
}

// uber returns a stage of the ubershader, with only one of its two ways to read records.
func uber(whole *spirv.Module, features gpu.Feature) []uint32 {
	workplace.Lock()
	defer workplace.Unlock()
	var storageRecords uint32
	if features&gpu.StorageRecords != 0 {
		storageRecords = 1
	}
	module := &workplace.vertex
	module.CopyFrom(whole)
	module.Specialize([]uint32{storageRecords})
	module.Trim(spirv.EveryLocation, spirv.EveryLocation)
	return module.Words()
}

func pruned(p *gpu.Pipeline, wholeVertex, wholeFragment *spirv.Module) (vertexCode, fragmentCode []uint32) {
	workplace.Lock()
	defer workplace.Unlock()
	vertex := &workplace.vertex
	fragment := &workplace.fragment
	vertex.CopyFrom(wholeVertex)
	fragment.CopyFrom(wholeFragment)
	constants := p.Shader.Constants(nil, limit.TextureUnits)
	vertex.Specialize(constants)
	fragment.Specialize(constants)

	var attributes uint64
	for location, format := range p.Inputs {
		if format != gpu.Unused {
			attributes |= 1 << location
		}
	}
	var given [2]uint64
	var centroid uint64
	for stage, program := range p.Programs {
		if program != nil {
			given[stage] = program.Inputs
			centroid = program.Centroid & programVaryings << gpu.FirstProgramVarying
		}
	}
	// The three words of a set are the real locations, the inputs of a program and its outputs.
	fragment.Trim(spirv.EveryLocation, spirv.Locations{(1<<p.Shader.ColorOutputs() - 1) &^ uint64(p.OutputsOff), given[1]})
	varyings := fragment.Inputs()[0]
	vertex.Trim(spirv.Locations{attributes, 0, ^uint64(0)}, spirv.Locations{varyings, given[0]})
	vertex.NumberInputs(attributes, 0)
	vertex.NumberOutputs(varyings)
	fragment.NumberInputs(varyings, centroid)
	return vertex.Words(), fragment.Words()
}

// programVaryings holds the slots of a program's own varyings.
const programVaryings = 1<<16 - 1

func spliced(wrapper []uint32, program *gpu.Program, shader *gpu.Shader) []uint32 {
	if program == nil {
		return wrapper
	}
	return program.Splice(wrapper, shader.Features)
}
