// Package spirv prunes glvk's own compiled shaders to what one pipeline uses.
//
// Specialization constants make code dead, but a driver still parses that code for every pipeline,
// and one that does not link stages still fetches, stores and interpolates the variables that only
// dead code uses. On lavapipe this doubles the cost of a small triangle, and triples the time and
// the memory that a pipeline takes.
//
// The package reads what shaders/compile.sh writes: one function, in structured SSA form. It
// generates no code. It only removes, and the constants must still be given to the driver.
package spirv

import (
	"encoding/binary"
	"iter"
	"slices"
)

// The numbers of the SPIR-V specification.
const (
	headerWords = 5
	boundWord   = 3

	opUndef, opEntryPoint                                 = 1, 15
	opConstantTrue, opConstantFalse, opConstant           = 41, 42, 43
	opConstantComposite                                   = 44
	opSpecConstantComposite, opSpecConstantOp             = 51, 52
	opFunction, opFunctionEnd                             = 54, 56
	opVariable, opLoad, opStore, opAccessChain            = 59, 61, 62, 65
	opDecorate, opCompositeConstruct, opCopyObject        = 71, 80, 83
	opIAdd, opISub, opIMul                                = 128, 130, 132
	opLogicalOr, opLogicalAnd, opLogicalNot, opSelect     = 166, 167, 168, 169
	opIEqual, opINotEqual, opULessThan, opULessThanEqual  = 170, 171, 176, 178
	opShiftRightLogical, opShiftLeftLogical, opBitwiseAnd = 194, 196, 199
	opPhi, opLoopMerge, opSelectionMerge, opLabel         = 245, 246, 247, 248
	opBranch, opBranchConditional, opSwitch               = 249, 250, 251
	opUnreachable                                         = 255

	decorationSpecID, decorationCentroid, decorationLocation = 1, 16, 30
	storageInput, storageOutput                              = 1, 3
)

// An instruction is its words, the first of which has its length and opcode. Most go on with a type
// and a result.
type instruction []uint32

func newInstruction(op uint32, operands ...uint32) instruction {
	return append(instruction{uint32(1+len(operands))<<16 | op}, operands...)
}

func (i instruction) op() uint32 { return i[0] & 0xffff }

// A Module is a shader that is being pruned.
type Module struct {
	header  []uint32
	globals []instruction
	body    []instruction // from OpFunction to OpFunctionEnd

	// These only spare the next pruning its allocations, whose collection would cost more than the work.
	spare, definitions []instruction
	known              values
	marks              [3][]bool
	pending            []uint32
}

// zeroed returns n zeros, in the memory of a slice if they fit.
func zeroed[T bool | value | instruction](s *[]T, n int) []T {
	*s = slices.Grow((*s)[:0], n)[:n]
	clear(*s)
	return *s
}

// Parse reads a compiled shader.
func Parse(code []byte) *Module {
	words := make([]uint32, len(code)/4)
	for i := range words {
		words[i] = binary.LittleEndian.Uint32(code[4*i:])
	}
	m := &Module{header: words[:headerWords:headerWords]}
	count := 0
	for at := headerWords; at < len(words); at += int(words[at] >> 16) {
		count++
	}
	all := make([]instruction, 0, count)
	for rest := words[headerWords:]; len(rest) > 0; rest = rest[rest[0]>>16:] {
		all = append(all, rest[:rest[0]>>16])
	}
	start := slices.IndexFunc(all, func(i instruction) bool { return i.op() == opFunction })
	m.globals, m.body = all[:start:start], all[start:]
	return m
}

// CopyFrom makes a module one that can be pruned without changing the original. Pruning replaces instructions, and
// never writes into one.
func (m *Module) CopyFrom(original *Module) {
	m.header, m.globals, m.body = original.header, append(m.globals[:0], original.globals...), append(m.body[:0], original.body...)
}

// ids returns one more than the greatest id.
func (m *Module) ids() int { return int(m.header[boundWord]) }

// Words returns the module as it is now.
func (m *Module) Words() []uint32 {
	size, parts := len(m.header), [][]instruction{m.globals, m.body}
	for _, part := range parts {
		for _, i := range part {
			size += len(i)
		}
	}
	words := append(make([]uint32, 0, size), m.header...)
	for _, part := range parts {
		for _, i := range part {
			words = append(words, i...)
		}
	}
	return words
}

// decorations yields each id that has a decoration, with its operand.
func (m *Module) decorations(kind uint32) iter.Seq2[uint32, uint32] {
	return func(yield func(id, operand uint32) bool) {
		for _, i := range m.globals {
			if i.op() == opDecorate && i[2] == kind && !yield(i[1], i[3]) {
				return
			}
		}
	}
}
