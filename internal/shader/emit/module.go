package emit

import (
	"math"

	"github.com/glvk/glvk/internal/shader"
	"github.com/glvk/glvk/internal/shader/spirv"
)

// An id names a type, a value or a label. No id is 0.
type id = uint32

// A section is a sequence of encoded instructions.
type section []uint32

func (s *section) add(op spirv.Op, operands ...uint32) {
	*s = append(*s, spirv.FirstWord(op, len(operands)))
	*s = append(*s, operands...)
}

// A module holds the global instructions of the wrapper, and those that the stage adds.
type module struct {
	// The sections, in the order that SPIR-V requires.
	capabilities section
	extensions   section
	imports      section
	entry        section
	decorations  section
	globals      section

	nextID id
	std    id // the import of GLSL.std.450
	// declared holds the types and constants. SPIR-V forbids two declarations of the same non-aggregate type.
	declared map[declaration]id
}

// A declaration identifies a type or a constant: its first word and then its operands, without its own id.
type declaration [8]uint32

func declarationOf(op spirv.Op, operands []uint32) (d declaration) {
	d[0] = spirv.FirstWord(op, len(operands))
	copy(d[1:], operands)
	return d
}

func (m *module) newID() id {
	m.nextID++
	return m.nextID - 1
}

// declare returns the id of a type or a constant, and declares it on first use. A constant's first operand is its type.
func (m *module) declare(op spirv.Op, operands ...uint32) id {
	key := declarationOf(op, operands)
	if m.declared[key] == 0 {
		m.declared[key] = m.declareNew(op, operands...)
	}
	return m.declared[key]
}

// declareNew declares a type, a constant or a variable, even if an equal one exists.
func (m *module) declareNew(op spirv.Op, operands ...uint32) id {
	result := m.newID()
	if op.DeclaresType() {
		m.globals.add(op, append([]uint32{result}, operands...)...)
	} else {
		m.globals.add(op, append([]uint32{operands[0], result}, operands[1:]...)...)
	}
	return result
}

func (m *module) typeOf(t shader.Type) id {
	const width, signed = 32, 1
	switch {
	case t.Size > 1:
		return m.declare(spirv.OpTypeVector, m.typeOf(t.Scalar()), uint32(t.Size))
	case t.Base == shader.Float:
		return m.declare(spirv.OpTypeFloat, width)
	case t.Base == shader.Int:
		return m.declare(spirv.OpTypeInt, width, signed)
	}
	return m.declare(spirv.OpTypeBool)
}

// imageType returns the type of an image of floats that is read through a sampler.
func (m *module) imageType(dimensionality uint32, isDepth bool) id {
	const (
		arrayed      = 0
		multisampled = 0
		sampled      = 1
	)
	var depth uint32
	if isDepth {
		depth = 1
	}
	float := m.typeOf(shader.FloatScalar)
	return m.declare(spirv.OpTypeImage, float, dimensionality, depth, arrayed, multisampled, sampled, spirv.ImageFormatUnknown)
}

func (m *module) pointerTo(storage uint32, pointee id) id {
	return m.declare(spirv.OpTypePointer, storage, pointee)
}

func (m *module) constant(t shader.Type, v shader.Vector) id {
	switch {
	case t.Size > 1:
		operands := []uint32{m.typeOf(t)}
		for _, bits := range v[:t.Size] {
			operands = append(operands, m.constant(t.Scalar(), shader.Vector{bits}))
		}
		return m.declare(spirv.OpConstantComposite, operands...)
	case t.Base != shader.Bool:
		return m.declare(spirv.OpConstant, m.typeOf(t), v[0])
	case v[0] != 0:
		return m.declare(spirv.OpConstantTrue, m.typeOf(t))
	}
	return m.declare(spirv.OpConstantFalse, m.typeOf(t))
}

func (m *module) integer(i int) id { return m.constant(shader.IntScalar, shader.Vector{uint32(i)}) }

func (m *module) float(f float32) id {
	return m.constant(shader.FloatScalar, shader.Vector{math.Float32bits(f)})
}

func (m *module) vec4(x, y, z, w float32) id {
	return m.constant(shader.Vec4, shader.Floats([4]float32{x, y, z, w}))
}

// declareResource declares the variable through which a descriptor is read.
func (m *module) declareResource(d Descriptor, storage uint32, t id) id {
	variable := m.declareNew(spirv.OpVariable, m.pointerTo(storage, t), storage)
	m.decorations.add(spirv.OpDecorate, variable, spirv.DecorationDescriptorSet, d.Set)
	m.decorations.add(spirv.OpDecorate, variable, spirv.DecorationBinding, d.Binding)
	return variable
}
