package glsl

import (
	"fmt"
	"slices"

	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/shader"
)

// A Uniform is an active one, as GetActiveUniform lists it: structures are flattened, and arrays of basic types whole.
type Uniform struct {
	Name    string // with no [0] at its end
	Type    uint32 // a GL enum
	Size    int    // of an array, up to the last element that is read
	IsArray bool
	// Element i starts at Slot + i*Stride. Slot is -1 for built-in state.
	Slot, Stride int
}

// placeUniforms gives slots and first values to the uniforms that the text uses or initializes.
func (k *linker) placeUniforms() {
	for _, v := range k.uniforms.list {
		v.used = v.used || v.initialized
		if !v.used || v.builtIn != nil {
			continue
		}
		k.slots[v.name] = len(k.Values)
		for i, cell := range v.sized().appendCells(nil) {
			var floats shader.Vector
			for c := 0; v.value != nil && c < int(cell.Size); c++ {
				floats[c] = shader.Convert(v.value[i][c], cell.Base, shader.Float)
			}
			k.Values = append(k.Values, floats.Floats())
		}
		if len(k.Values) > maxCells {
			k.refusef("the uniforms are larger than the limit of %d vectors", maxCells)
		}
	}
}

// usage is what the code of both stages reads.
type usage struct {
	slots []bool
	state map[shader.State]bool
}

func (k *linker) usage() usage {
	used := usage{make([]bool, len(k.Values)), map[shader.State]bool{}}
	samplers, room := 0, k.UniformSlots-limit.SamplerUniformVectors
	for _, stage := range []*shader.Stage{k.Vertex, k.Fragment} {
		if stage == nil {
			continue
		}
		vectors := 0
		for _, block := range stage.Blocks {
			vectors += block.Size
			if vectors > room {
				k.refusef("the uniforms that the %v shader reads need more than the limit of %d vectors", stage.Kind, room)
			}
			for i := range block.Size {
				if block.State != nil {
					used.state[block.State[i]] = true
				} else {
					used.slots[block.Uniform+i] = true
				}
			}
		}
		for _, sampler := range stage.Samplers {
			used.slots[sampler.Uniform] = true
		}
		samplers += len(stage.Samplers)
		if samplers > limit.TextureImageUnits {
			k.refusef("the program reads more than the limit of %d samplers", limit.TextureImageUnits)
		}
	}
	return used
}

func (k *linker) listUniforms() {
	used := k.usage()
	if k.Vertex != nil && k.Vertex.Inputs.Has(shader.InFixedPosition) {
		used.state[shader.State{Name: shader.StateModelviewProjection}] = true
	}
	for _, v := range k.uniforms.list {
		switch {
		case !v.used:
		case v.builtIn != nil:
			k.flatten(v.name, v.typ, -1, each(v.typ.cells, func(i int) bool { return used.state[v.builtIn.state[i]] }))
		case v.initialized: // drivers keep these active, and programs set them unchecked
			k.flatten(v.name, v.typ, k.slots[v.name], slices.Repeat([]bool{true}, v.typ.cells))
		default:
			k.flatten(v.name, v.sized(), k.slots[v.name], used.slots[k.slots[v.name]:][:v.sized().cells])
		}
	}
}

// flatten lists the active parts of a uniform, given which of its cells are read.
func (k *linker) flatten(name string, t *dataType, slot int, read []bool) {
	descend := func(name string, part *dataType, offset int) {
		if slot < 0 {
			k.flatten(name, part, slot, read[offset:][:part.cells])
		} else {
			k.flatten(name, part, slot+offset, read[offset:][:part.cells])
		}
	}
	switch element := t.withoutArray(); {
	case !slices.Contains(read, true):
	case len(name) > maxTokenLength:
		k.refusef("a uniform's name is longer than the limit of %d characters", maxTokenLength)
	case element.class != structureClass:
		last := len(read) - 1
		for !read[last] {
			last--
		}
		k.Uniforms = append(k.Uniforms, Uniform{
			Name:    name,
			Type:    element.enum,
			Size:    last/element.cells + 1,
			IsArray: t != element,
			Slot:    slot,
			Stride:  element.cells,
		})
	case t != element:
		for i := range t.length {
			descend(fmt.Sprintf("%s[%d]", name, i), element, i*element.cells)
		}
	default:
		for _, f := range t.fields {
			descend(name+"."+f.name, f.typ, f.offset)
		}
	}
}
