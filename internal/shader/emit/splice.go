package emit

import (
	"slices"

	"github.com/glvk/glvk/internal/shader"
)

// The locations at which a shell's slots begin.
const (
	firstInput  = 64
	firstOutput = 128
)

// A splicer takes a shell apart.
type splicer struct {
	module
	// locations holds those of the variables that stand for slots, and of pointers into them.
	locations map[id]uint32
	pointees  map[id]id
	// slots holds the variable at each location, from firstInput on.
	slots [2 * 64]id
}

// instructions yields the opcode and the words of each.
func instructions(code []uint32) func(yield func(uint32, []uint32) bool) {
	return func(yield func(uint32, []uint32) bool) {
		for rest := code; len(rest) > 0 && yield(rest[0]&0xffff, rest[:rest[0]>>16]); {
			rest = rest[rest[0]>>16:]
		}
	}
}

// Splice compiles a stage into a shell, and returns the module.
//
// The variables that stand for slots become private. The stage runs just before the shell first loads a result, which
// must dominate its other such loads, or at the shell's end if it loads none. A slot that the shell has no variable for
// reads as zero, or is dropped. Outputs start as (0, 0, 0, 1).
func Splice(shell []uint32, stage *shader.Stage, plan *Plan) []uint32 {
	s := &splicer{
		module:    module{bound: shell[boundWord], declared: map[[8]uint32]id{}},
		locations: map[id]uint32{},
		pointees:  map[id]id{},
	}
	for op, words := range instructions(shell[headerWords:]) {
		if op == opDecorate && words[2] == decorationLocation && words[3] >= firstInput {
			s.locations[words[1]] = words[3]
		}
	}
	body := s.takeDeclarations(shell[headerWords:])
	if s.std == 0 {
		s.std = s.newID()
		s.imports.add(opExtInstImport, append([]uint32{s.std}, stdName...)...)
	}
	main, code := compile(&s.module, stage, plan, s.slots[:64], s.slots[64:])
	body = s.callFrom(body, main)
	words := slices.Concat(shell[:headerWords], s.capabilities, s.imports, s.entry, s.decorations, s.globals, body, code)
	words[boundWord] = s.bound
	return words
}

// takeDeclarations sorts what precedes the shell's function into sections, and returns the function.
func (s *splicer) takeDeclarations(code []uint32) []uint32 {
	to := &s.capabilities
	for op, words := range instructions(code) {
		if op == opFunction {
			break
		}
		code = code[len(words):]
		switch {
		case op == opExtension:
			to = &s.imports
		case op == opExtInstImport:
			to = &s.imports
			if slices.Equal(words[2:], stdName) {
				s.std = words[1]
			}
		case op == opMemoryModel:
			to = &s.entry
		case op == opEntryPoint:
			s.entry.add(op, s.withoutSlots(words[1:])...)
			continue
		case (op == opDecorate || op == opName) && s.locations[words[1]] != 0:
			continue
		case op == opDecorate || op == opMemberDecorate:
			to = &s.decorations
		case op >= opTypeVoid && op <= opTypeFunction:
			to = &s.globals
			s.noteType(op, words[1], words[2:])
		case op == opVariable && s.locations[words[2]] != 0:
			s.makePrivate(words[2])
			continue
		}
		*to = append(*to, words...)
	}
	return code
}

// withoutSlots returns the operands of an entry point, less the variables that become private.
func (s *splicer) withoutSlots(operands []uint32) []uint32 {
	const nameAt = 2
	variables := nameAt + 1 + slices.IndexFunc(operands[nameAt:], func(word uint32) bool { return word>>24 == 0 })
	kept := slices.DeleteFunc(slices.Clone(operands[variables:]), func(v id) bool { return s.locations[v] != 0 })
	return slices.Concat(operands[:variables], kept)
}

func (s *splicer) noteType(op uint32, result id, operands []uint32) {
	if op == opTypePointer {
		s.pointees[result] = operands[1]
	}
	if op != opTypeArray && op != opTypeStruct { // whose layouts are decorations
		s.declared[declarationKey(op, operands)] = result
	}
}

func (s *splicer) makePrivate(variable id) {
	location := s.locations[variable]
	w := float32(0)
	if location >= firstOutput {
		w = 1
	}
	s.slots[location-firstInput] = variable
	pointer := s.pointerTo(storagePrivate, s.typeOf(shader.Vec4))
	initial := s.vec4(0, 0, 0, w)
	s.globals.add(opVariable, pointer, variable, storagePrivate, initial)
}

// callFrom returns the shell's function with a call of the stage in it.
func (s *splicer) callFrom(function []uint32, main id) []uint32 {
	function = slices.Clone(function)
	at, firstLoad, lastReturn := 0, 0, 0
	for op, words := range instructions(function) {
		switch {
		case op == opAccessChain && s.locations[words[3]] != 0:
			words[1] = s.pointerTo(storagePrivate, s.pointees[words[1]])
			s.locations[words[2]] = s.locations[words[3]]
		case op == opLoad && firstLoad == 0 && s.locations[words[3]] >= firstOutput:
			firstLoad = at
		case op == opReturn:
			lastReturn = at
		}
		at += len(words)
	}
	if firstLoad == 0 {
		firstLoad = lastReturn
	}
	var call section
	call.add(opFunctionCall, s.declare(opTypeVoid), s.newID(), main)
	return slices.Insert(function, firstLoad, call...)
}
