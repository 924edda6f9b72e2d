package emit

import (
	"math"

	"github.com/glvk/glvk/internal/shader"
)

// An id names a type, a value or a label.
type id = uint32

// A section is a run of instructions.
type section []uint32

func (s *section) add(op uint32, operands ...uint32) {
	*s = append(append(*s, uint32(1+len(operands))<<16|op), operands...)
}

// A module is the shell and what is added to it, in the sections that SPIR-V puts in order.
type module struct {
	capabilities, imports, entry, decorations, globals section
	bound                                              id
	std                                                id
	// declared finds a type or a constant by its opcode and operands. SPIR-V forbids declaring a simple type twice.
	declared map[[8]uint32]id
}

func (m *module) newID() id {
	m.bound++
	return m.bound - 1
}

func declarationKey(op uint32, operands []uint32) (key [8]uint32) {
	key[0] = uint32(len(operands))<<16 | op
	copy(key[1:], operands)
	return key
}

// declare returns a type, or a constant whose first operand is its type.
func (m *module) declare(op uint32, operands ...uint32) id {
	key := declarationKey(op, operands)
	if m.declared[key] == 0 {
		m.declared[key] = m.declareNew(op, operands...)
	}
	return m.declared[key]
}

func (m *module) declareNew(op uint32, operands ...uint32) id {
	result := m.newID()
	if op <= opTypeFunction {
		m.globals.add(op, append([]uint32{result}, operands...)...)
	} else {
		m.globals.add(op, append([]uint32{operands[0], result}, operands[1:]...)...)
	}
	return result
}

var (
	floatType = shader.Type{Base: shader.Float, Size: 1}
	intType   = shader.Type{Base: shader.Int, Size: 1}
	boolType  = shader.Type{Base: shader.Bool, Size: 1}
)

func (m *module) typeOf(t shader.Type) id {
	switch {
	case t.Size > 1:
		return m.declare(opTypeVector, m.typeOf(shader.Type{Base: t.Base, Size: 1}), uint32(t.Size))
	case t.Base == shader.Float:
		return m.declare(opTypeFloat, 32)
	case t.Base == shader.Int:
		return m.declare(opTypeInt, 32, 1)
	}
	return m.declare(opTypeBool)
}

func (m *module) pointerTo(storage uint32, pointee id) id {
	return m.declare(opTypePointer, storage, pointee)
}

func (m *module) constant(t shader.Type, v shader.Vector) id {
	switch {
	case t.Size > 1:
		operands := []uint32{m.typeOf(t)}
		for _, bits := range v[:t.Size] {
			operands = append(operands, m.constant(shader.Type{Base: t.Base, Size: 1}, shader.Vector{bits}))
		}
		return m.declare(opConstantComposite, operands...)
	case t.Base != shader.Bool:
		return m.declare(opConstant, m.typeOf(t), v[0])
	case v[0] != 0:
		return m.declare(opConstantTrue, m.typeOf(t))
	}
	return m.declare(opConstantFalse, m.typeOf(t))
}

func (m *module) integer(i int) id { return m.constant(intType, shader.Vector{uint32(i)}) }

func (m *module) float(f float32) id {
	return m.constant(floatType, shader.Vector{math.Float32bits(f)})
}

func (m *module) vec4(f ...float32) id { return m.constant(shader.Vec4, shader.Floats([4]float32(f))) }

// bind declares the variable of a descriptor.
func (m *module) bind(d Descriptor, storage uint32, t id) id {
	variable := m.declareNew(opVariable, m.pointerTo(storage, t), storage)
	m.decorations.add(opDecorate, variable, decorationSet, d.Set)
	m.decorations.add(opDecorate, variable, decorationBinding, d.Binding)
	return variable
}
