// Package spirv removes unused inputs and outputs from glvk's own compiled shaders.
//
// Specialization constants make their code dead, but the variables stay in the stage's interface.
// A driver that does not link stages then fetches, stores and interpolates them all.
package spirv

import (
	"encoding/binary"
	"slices"
)

// The numbers of the SPIR-V specification.
const (
	headerWords = 5

	opUndef       = 1
	opEntryPoint  = 15
	opVariable    = 59
	opLoad        = 61
	opStore       = 62
	opAccessChain = 65
	opDecorate    = 71

	decorationLocation = 30
	storageInput       = 1
	storageOutput      = 3
)

// An instruction is its words, the first of which has its length and opcode.
type instruction []uint32

func (i instruction) op() uint32 { return i[0] & 0xffff }

func parse(module string) (header []uint32, code []instruction) {
	words := make([]uint32, len(module)/4)
	for i := range words {
		words[i] = binary.LittleEndian.Uint32([]byte(module[4*i : 4*i+4]))
	}
	for rest := words[headerWords:]; len(rest) > 0; rest = rest[rest[0]>>16:] {
		code = append(code, rest[:rest[0]>>16])
	}
	return words[:headerWords:headerWords], code
}

// Trim returns a module with only the inputs and outputs whose locations have their bits set.
// Loading one of the others gives an undefined value, and storing it does nothing.
func Trim(module string, inputs, outputs uint32) []uint32 {
	out, code := parse(module)
	removed := unusedPointers(code, inputs, outputs)
	for _, i := range code {
		switch op := i.op(); {
		case op == opEntryPoint:
			// The interface follows the name, which is "main" and a zero word.
			i = append(i[:5], slices.DeleteFunc(i[5:], func(id uint32) bool { return removed[id] })...)
			i[0] = uint32(len(i))<<16 | opEntryPoint
		case op == opLoad && removed[i[3]]:
			i = instruction{3<<16 | opUndef, i[1], i[2]}
		case (op == opDecorate || op == opStore) && removed[i[1]], (op == opVariable || op == opAccessChain) && removed[i[2]]:
			continue
		}
		out = append(out, i...)
	}
	return out
}

// unusedPointers returns the unwanted variables, and the pointers into them.
func unusedPointers(code []instruction, inputs, outputs uint32) map[uint32]bool {
	locations, unused := map[uint32]uint32{}, map[uint32]bool{}
	for _, i := range code {
		switch i.op() {
		case opDecorate:
			if i[2] == decorationLocation {
				locations[i[1]] = 1 << i[3]
			}
		case opVariable:
			bit := locations[i[2]]
			unused[i[2]] = i[3] == storageInput && bit&^inputs != 0 || i[3] == storageOutput && bit&^outputs != 0
		case opAccessChain:
			unused[i[2]] = unused[i[3]]
		}
	}
	return unused
}
