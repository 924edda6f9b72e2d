package spirv

import (
	"iter"
	"slices"
)

// An Instruction is the words of one instruction. Word 0 holds its length and its opcode. In one that computes a value,
// word 1 is the type, word 2 is the id of the result, and the operands follow.
type Instruction []uint32

// FirstWord returns the word that begins an instruction, given the number of words after it.
func FirstWord(op Op, operands int) uint32 { return uint32(1+operands)<<16 | uint32(op) }

func newInstruction(op Op, operands ...uint32) Instruction {
	return append(Instruction{FirstWord(op, len(operands))}, operands...)
}

// Instructions yields the instructions of some code, which has no header. They share its memory.
func Instructions(code []uint32) iter.Seq[Instruction] {
	return func(yield func(Instruction) bool) {
		for rest := code; len(rest) > 0; {
			length := rest[0] >> 16
			if !yield(rest[:length]) {
				return
			}
			rest = rest[length:]
		}
	}
}

// Op returns the opcode.
func (i Instruction) Op() Op { return Op(i[0] & 0xffff) }

// The next three methods apply to an instruction that computes a value.

func (i Instruction) resultType() uint32 { return i[1] }
func (i Instruction) result() uint32     { return i[2] }
func (i Instruction) operands() []uint32 { return i[3:] }

// DeclaresType reports whether the instruction declares a type, whose id is then word 1.
func (op Op) DeclaresType() bool { return op >= OpTypeVoid && op <= OpTypeForwardPointer }

// declaresValue reports whether a global instruction declares a constant or a variable.
func (op Op) declaresValue() bool { return op >= OpConstantTrue && op <= OpVariable }

// isPure reports whether an instruction in a function computes a value and has no other effect.
// It covers only the instructions that glvk's shaders contain.
func (i Instruction) isPure() bool {
	op := i.Op()
	isControlFlow := op >= OpLoopMerge && op <= OpUnreachable
	return !isControlFlow && op != OpStore && op != OpFunction && op != OpFunctionEnd
}

// Decorates reports whether the instruction applies some decoration. Word 1 is then its target, and word 3 its operand.
func (i Instruction) Decorates(decoration uint32) bool {
	return i.Op() == OpDecorate && i[2] == decoration
}

// WithoutVariables returns a copy of an OpEntryPoint whose list of inputs and outputs lacks some ids.
func (i Instruction) WithoutVariables(remove func(id uint32) bool) Instruction {
	// The list follows the name, which begins in word 3 and ends with the first word whose last byte is zero.
	nameEnd := 3
	for i[nameEnd]>>24 != 0 {
		nameEnd++
	}
	entry := slices.Clone(i)
	kept := slices.DeleteFunc(entry[nameEnd+1:], remove)
	entry = entry[:nameEnd+1+len(kept)]
	entry[0] = FirstWord(OpEntryPoint, len(entry)-1)
	return entry
}
