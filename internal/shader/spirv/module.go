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

	opUndef                 = 1
	opEntryPoint            = 15
	opConstantTrue          = 41
	opConstantFalse         = 42
	opConstant              = 43
	opConstantComposite     = 44
	opSpecConstantComposite = 51
	opSpecConstantOp        = 52
	opFunction              = 54
	opFunctionEnd           = 56
	opVariable              = 59
	opLoad                  = 61
	opStore                 = 62
	opAccessChain           = 65
	opDecorate              = 71
	opCompositeConstruct    = 80
	opCopyObject            = 83
	opIAdd                  = 128
	opISub                  = 130
	opIMul                  = 132
	opLogicalOr             = 166
	opLogicalAnd            = 167
	opLogicalNot            = 168
	opSelect                = 169
	opIEqual                = 170
	opINotEqual             = 171
	opULessThan             = 176
	opULessThanEqual        = 178
	opShiftRightLogical     = 194
	opShiftLeftLogical      = 196
	opBitwiseAnd            = 199
	opPhi                   = 245
	opLoopMerge             = 246
	opSelectionMerge        = 247
	opLabel                 = 248
	opBranch                = 249
	opBranchConditional     = 250
	opSwitch                = 251
	opUnreachable           = 255

	decorationSpecID   = 1
	decorationCentroid = 16
	decorationLocation = 30
	storageInput       = 1
	storageOutput      = 3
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
	m.header = original.header
	m.globals = append(m.globals[:0], original.globals...)
	m.body = append(m.body[:0], original.body...)
}

// ids returns one more than the greatest id.
func (m *Module) ids() int { return int(m.header[boundWord]) }

// Words returns the module as it is now.
func (m *Module) Words() []uint32 {
	size := len(m.header)
	parts := [][]instruction{m.globals, m.body}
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
