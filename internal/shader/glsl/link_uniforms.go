package glsl

import (
	"fmt"
	"slices"

	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/shader"
)

// A Uniform is an active uniform, as GetActiveUniform lists it: a structure is listed field by field, and an array of
// a basic type as one entry.
type Uniform struct {
	Name    string // with no [0] at its end
	Type    uint32 // a GL enum
	Size    int    // of an array
	IsArray bool
	// Element i starts at the uniform slot Slot + i*Stride. Slot is -1 for built-in state.
	Slot, Stride int
}

// noSlot is the Slot of a built-in uniform.
const noSlot = -1

// assignUniformSlots gives slots and initial values to the uniforms that the text uses or initializes.
func (k *linker) assignUniformSlots() {
	for _, v := range k.uniforms.list {
		v.used = v.used || v.initialized
		if !v.used || v.builtIn != nil {
			continue
		}
		k.uniformSlots[v.name] = len(k.Values)
		for i, t := range v.sizedType().appendCellTypes(nil) {
			var floats shader.Vector
			if v.value != nil {
				for c := range t.Size {
					floats[c] = shader.Convert(v.value[i][c], t.Base, shader.Float)
				}
			}
			k.Values = append(k.Values, floats.Floats())
		}
		if len(k.Values) > maxCells {
			k.refusef("the uniforms are larger than the limit of %d vectors", maxCells)
		}
	}
}

// uniformUsage marks the uniform slots and the built-in state that the code of a program reads.
type uniformUsage struct {
	slots []bool
	state map[shader.State]bool
}

func (u *uniformUsage) addStage(stage *shader.Stage) {
	for _, block := range stage.Blocks {
		for i := range block.Size {
			if block.State != nil {
				u.state[block.State[i]] = true
			} else {
				u.slots[block.Uniform+i] = true
			}
		}
	}
	for _, sampler := range stage.Samplers {
		u.slots[sampler.Uniform] = true
	}
	if stage.Kind == shader.Vertex && stage.Inputs.Has(shader.InFixedPosition) {
		u.state[shader.State{Name: shader.StateModelviewProjection}] = true
	}
}

// checkedUsage returns what the finished stages read, and fails if that exceeds the limits.
func (k *linker) checkedUsage() uniformUsage {
	usage := uniformUsage{slots: make([]bool, len(k.Values)), state: map[shader.State]bool{}}
	maxVectors := k.UniformSlots - limit.SamplerUniformVectors
	samplers := 0
	for _, stage := range []*shader.Stage{k.Vertex, k.Fragment} {
		if stage == nil {
			continue
		}
		vectors := 0
		for _, block := range stage.Blocks {
			vectors += block.Size
			if vectors > maxVectors {
				k.refusef("the uniforms that the %v shader reads need more than the limit of %d vectors", stage.Kind, maxVectors)
			}
		}
		samplers += len(stage.Samplers)
		if samplers > limit.TextureImageUnits {
			k.refusef("the program reads more than the limit of %d samplers", limit.TextureImageUnits)
		}
		usage.addStage(stage)
	}
	return usage
}

// listUniforms lists the active uniforms.
func (k *linker) listUniforms() {
	usage := k.checkedUsage()
	for _, v := range k.uniforms.list {
		switch slot := k.uniformSlots[v.name]; {
		case !v.used:
		case v.builtIn != nil:
			active := tabulate(v.typ.cells, func(i int) bool { return usage.state[v.builtIn.state[i]] })
			k.listUniform(v.name, v.typ, noSlot, active)
		case v.initialized: // other drivers keep these active, and programs set them without checking
			k.listUniform(v.name, v.typ, slot, slices.Repeat([]bool{true}, v.typ.cells))
		default:
			t := v.sizedType()
			k.listUniform(v.name, t, slot, usage.slots[slot:][:t.cells])
		}
	}
}

// listUniform lists the active parts of a uniform, given which of its cells are active.
func (k *linker) listUniform(name string, t *dataType, slot int, active []bool) {
	listMember := func(name string, member *dataType, offset int) {
		memberSlot := slot + offset
		if slot == noSlot {
			memberSlot = noSlot
		}
		k.listUniform(name, member, memberSlot, active[offset:][:member.cells])
	}
	switch element := t.withoutArray(); {
	case !slices.Contains(active, true):
	case len(name) > maxTokenLength:
		k.refusef("a uniform's name is longer than the limit of %d characters", maxTokenLength)
	case element.class != structureClass:
		last := len(active) - 1
		// Programs set elements that are never read, at locations that they count from the first.
		for k.Strict && !active[last] {
			last--
		}
		k.Uniforms = append(k.Uniforms, Uniform{
			Name:    name,
			Type:    element.enum,
			Size:    last/element.cells + 1,
			IsArray: t.class == arrayClass,
			Slot:    slot,
			Stride:  element.cells,
		})
	case t.class == arrayClass:
		for i := range t.length {
			listMember(fmt.Sprintf("%s[%d]", name, i), element, i*element.cells)
		}
	default:
		for _, f := range t.fields {
			listMember(name+"."+f.name, f.typ, f.offset)
		}
	}
}
