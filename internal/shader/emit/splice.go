package emit

import (
	"slices"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/shader"
	"github.com/glvk/glvk/internal/shader/spirv"
)

// slotVariables holds the wrapper's variable for each slot, or 0 where it has none.
type slotVariables struct{ inputs, outputs [64]id }

// A splicer rewrites a wrapper so that it calls a stage.
type splicer struct {
	module
	slots slotVariables
	// slotLocations holds the location of each slot's variable, and of each pointer into one.
	slotLocations map[id]uint32
	// pointees holds the type that each pointer type points to.
	pointees map[id]id
}

// Splice translates a stage, adds it to a wrapper, and returns the resulting module.
//
// The variables of the slots become private. The stage is called just before the wrapper's first load of an output
// slot, which must dominate its other such loads. If there is no such load, the stage is called at the wrapper's end.
// An input slot that the wrapper has no variable for reads as zero, and a write to such an output slot is dropped.
// Outputs start as (0, 0, 0, 1).
func Splice(wrapper []uint32, stage *shader.Stage, layout *Layout) []uint32 {
	header := wrapper[:spirv.HeaderWords]
	code := wrapper[spirv.HeaderWords:]
	s := &splicer{
		module:        module{nextID: header[spirv.BoundWord], declared: map[declaration]id{}},
		slotLocations: map[id]uint32{},
		pointees:      map[id]id{},
	}
	s.findSlotVariables(code)
	wrapperFunction := s.splitGlobals(code)
	if s.std == 0 {
		s.std = s.newID()
		s.imports.add(spirv.OpExtInstImport, append([]uint32{s.std}, spirv.StdName...)...)
	}
	callee, stageFunction := emitFunction(&s.module, stage, layout, &s.slots)
	wrapperFunction = s.insertCall(wrapperFunction, callee)
	words := slices.Concat(header, s.capabilities, s.extensions, s.imports, s.entry, s.decorations, s.globals, wrapperFunction, stageFunction)
	words[spirv.BoundWord] = s.nextID
	return words
}

func (s *splicer) findSlotVariables(code []uint32) {
	for i := range spirv.Instructions(code) {
		if !i.Decorates(spirv.DecorationLocation) {
			continue
		}
		variable, location := i[1], i[3]
		if location >= gpu.GivenToProgram {
			s.slotLocations[variable] = location
		}
	}
}

func (s *splicer) isSlot(pointer id) bool { return s.slotLocations[pointer] != 0 }

func (s *splicer) isOutputSlot(pointer id) bool {
	return s.slotLocations[pointer] >= gpu.ResultOfProgram
}

// splitGlobals copies the instructions before the wrapper's function into the sections, and returns the function.
// On the way it makes the variables of the slots private.
func (s *splicer) splitGlobals(code []uint32) (function []uint32) {
	current := &s.capabilities
	for i := range spirv.Instructions(code) {
		op := i.Op()
		if op == spirv.OpFunction {
			break
		}
		code = code[len(i):]
		switch {
		case op == spirv.OpExtension:
			current = &s.extensions
		case op == spirv.OpExtInstImport:
			current = &s.imports
			if slices.Equal(i[2:], spirv.StdName) {
				s.std = i[1]
			}
		case op == spirv.OpMemoryModel:
			current = &s.entry
		case op == spirv.OpEntryPoint:
			i = i.WithoutVariables(s.isSlot)
		case (op == spirv.OpDecorate || op == spirv.OpName) && s.isSlot(i[1]):
			continue
		case op == spirv.OpDecorate || op == spirv.OpMemberDecorate:
			current = &s.decorations
		case op.DeclaresType():
			current = &s.globals
			s.recordType(op, i[1], i[2:])
		case op == spirv.OpVariable && s.isSlot(i[2]):
			s.declarePrivate(i[2])
			continue
		}
		*current = append(*current, i...)
	}
	return code
}

// recordType makes one of the wrapper's types available to the stage.
func (s *splicer) recordType(op spirv.Op, t id, operands []uint32) {
	if op == spirv.OpTypePointer {
		s.pointees[t] = operands[1]
	}
	// Arrays and structures cannot be shared, because decorations give them a memory layout.
	if op != spirv.OpTypeArray && op != spirv.OpTypeRuntimeArray && op != spirv.OpTypeStruct {
		s.declared[declarationOf(op, operands)] = t
	}
}

// declarePrivate declares the variable of a slot in the Private storage class.
func (s *splicer) declarePrivate(variable id) {
	location := s.slotLocations[variable]
	var w float32
	if s.isOutputSlot(variable) {
		s.slots.outputs[location-gpu.ResultOfProgram] = variable
		w = 1
	} else {
		s.slots.inputs[location-gpu.GivenToProgram] = variable
	}
	pointer := s.pointerTo(spirv.StoragePrivate, s.typeOf(shader.Vec4))
	initial := s.vec4(0, 0, 0, w)
	s.globals.add(spirv.OpVariable, pointer, variable, spirv.StoragePrivate, initial)
}

// insertCall returns a copy of the wrapper's function that calls another. In the copy, the pointers into the variables
// of the slots are private too.
func (s *splicer) insertCall(function []uint32, callee id) []uint32 {
	function = slices.Clone(function)
	var at, firstLoad, lastReturn int // offsets in words
	for i := range spirv.Instructions(function) {
		switch i.Op() {
		case spirv.OpAccessChain:
			if base := i[3]; s.isSlot(base) {
				pointerType, pointer := i[1], i[2]
				i[1] = s.pointerTo(spirv.StoragePrivate, s.pointees[pointerType])
				s.slotLocations[pointer] = s.slotLocations[base]
			}
		case spirv.OpLoad:
			if pointer := i[3]; firstLoad == 0 && s.isOutputSlot(pointer) {
				firstLoad = at
			}
		case spirv.OpReturn:
			lastReturn = at
		}
		at += len(i)
	}
	callAt := firstLoad
	if callAt == 0 {
		callAt = lastReturn
	}
	var call section
	call.add(spirv.OpFunctionCall, s.declare(spirv.OpTypeVoid), s.newID(), callee)
	return slices.Insert(function, callAt, call...)
}
