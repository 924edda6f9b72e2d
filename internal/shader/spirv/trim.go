package spirv

import "slices"

// Trim removes dead code and unused variables. It keeps the outputs in a set, the built-in outputs, and all that those
// depend on. An input that is not in its set reads as undefined.
func (m *Module) Trim(inputs, outputs Locations) {
	absent := zeroed(&m.scratch.absent, m.idBound())
	used := zeroed(&m.scratch.used, m.idBound())
	for id, location := range m.locations(StorageInput) {
		absent[id] = !inputs.has(location)
	}
	for id, location := range m.locations(StorageOutput) {
		absent[id] = !outputs.has(location)
		used[id] = outputs.has(location)
	}
	m.removeAccesses(absent)
	m.markUsed(used)
	m.body = slices.DeleteFunc(m.body, func(i Instruction) bool { return i.isPure() && !used[i.result()] })
	m.globals = slices.DeleteFunc(m.globals, func(i Instruction) bool {
		return i.Op() == OpVariable && (!used[i.result()] || absent[i.result()])
	})
	m.removeDanglingReferences()
}

// removeAccesses removes the stores to absent variables, and replaces the loads from them with OpUndef.
// It adds the pointers into those variables to the set.
func (m *Module) removeAccesses(absent []bool) {
	for at, i := range m.body {
		switch i.Op() {
		case OpAccessChain:
			base := i.operands()[0]
			absent[i.result()] = absent[base]
		case OpLoad:
			if pointer := i.operands()[0]; absent[pointer] {
				m.body[at] = newInstruction(OpUndef, i.resultType(), i.result())
			}
		}
	}
	m.body = slices.DeleteFunc(m.body, func(i Instruction) bool { return i.Op() == OpStore && absent[i[1]] })
}

// markUsed marks the ids on which the function's stores and branches depend. It may mistake a literal for an id,
// which is harmless: something is then kept that could have been removed.
func (m *Module) markUsed(used []bool) {
	definitions := zeroed(&m.scratch.definitions, m.idBound())
	worklist := m.scratch.worklist[:0]
	for _, i := range m.body {
		switch {
		case i.isPure():
			definitions[i.result()] = i
		case i.Op() == OpStore:
			worklist = append(worklist, i[1], i[2]) // the pointer and the value
		case i.Op() == OpBranchConditional, i.Op() == OpSwitch:
			worklist = append(worklist, i[1]) // the condition
		}
	}
	for len(worklist) > 0 {
		id := worklist[len(worklist)-1]
		worklist = worklist[:len(worklist)-1]
		if int(id) >= len(used) || used[id] {
			continue
		}
		used[id] = true
		if definitions[id] != nil {
			worklist = append(worklist, idOperands(definitions[id])...)
		}
	}
	m.scratch.worklist = worklist
}

// idOperands returns the operands of a pure instruction, without the literals that occur in glvk's shaders.
func idOperands(i Instruction) []uint32 {
	operands := i.operands()
	switch i.Op() {
	case OpExtInst:
		return operands[2:]
	case OpVariable:
		return operands[1:]
	case OpCompositeExtract, OpLoad:
		return operands[:1]
	case OpVectorShuffle, OpCompositeInsert:
		return operands[:2]
	}
	return operands
}

// removeDanglingReferences removes the ids that are no longer defined from the decorations and the entry point.
func (m *Module) removeDanglingReferences() {
	defined := zeroed(&m.scratch.defined, m.idBound())
	for _, i := range m.body {
		if i.isPure() {
			defined[i.result()] = true
		}
	}
	for _, i := range m.globals {
		switch {
		case i.Op().DeclaresType():
			defined[i[1]] = true
		case i.Op().declaresValue():
			defined[i.result()] = true
		}
	}
	m.globals = slices.DeleteFunc(m.globals, func(i Instruction) bool { return i.Op() == OpDecorate && !defined[i[1]] })

	at := slices.IndexFunc(m.globals, func(i Instruction) bool { return i.Op() == OpEntryPoint })
	m.globals[at] = m.globals[at].WithoutVariables(func(id uint32) bool { return !defined[id] })
}
