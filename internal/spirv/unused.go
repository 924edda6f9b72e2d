package spirv

import "slices"

// locations returns a bit for each input or output that has a location, by its id.
func (m *Module) locations(storage uint32) map[uint32]uint32 {
	bits, decorated := map[uint32]uint32{}, m.decorations(decorationLocation)
	for _, i := range m.globals {
		if i.op() == opVariable && i[3] == storage {
			if location, found := decorated[i[2]]; found {
				bits[i[2]] = 1 << location
			}
		}
	}
	return bits
}

// Inputs returns a bit for the location of each input.
func (m *Module) Inputs() (bits uint32) {
	for _, bit := range m.locations(storageInput) {
		bits |= bit
	}
	return bits
}

// Trim keeps the outputs whose locations have their bits set, and of all else only what those and
// the built-in outputs depend on. Inputs without a bit read as undefined.
func (m *Module) Trim(inputs, outputs uint32) {
	absent, used := zeroed(&m.marks[0], m.ids()), zeroed(&m.marks[1], m.ids())
	for id, bit := range m.locations(storageInput) {
		absent[id] = inputs&bit == 0
	}
	for id, bit := range m.locations(storageOutput) {
		absent[id], used[id] = outputs&bit == 0, outputs&bit != 0
	}
	for at, i := range m.body {
		if i.op() == opAccessChain {
			absent[i[2]] = absent[i[3]]
		} else if i.op() == opLoad && absent[i[3]] {
			m.body[at] = newInstruction(opUndef, i[1], i[2])
		}
	}
	m.body = slices.DeleteFunc(m.body, func(i instruction) bool { return i.op() == opStore && absent[i[1]] })
	m.markUsed(used)
	m.body = slices.DeleteFunc(m.body, func(i instruction) bool { return hasResult(i) && !used[i[2]] })
	m.removeGlobals(func(id uint32) bool { return used[id] && !absent[id] })
}

// markUsed marks the ids on which the function's effects depend. A literal may be taken for an id,
// which only keeps something that could go.
func (m *Module) markUsed(used []bool) {
	definitions, pending := zeroed(&m.definitions, m.ids()), m.pending[:0]
	for _, i := range m.body {
		if hasResult(i) {
			definitions[i[2]] = i
		} else if i.op() == opStore {
			pending = append(pending, i[1:3]...)
		} else if i.op() == opBranchConditional || i.op() == opSwitch {
			pending = append(pending, i[1])
		}
	}
	for len(pending) > 0 {
		id := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if int(id) < len(used) && !used[id] {
			if used[id] = true; definitions[id] != nil {
				pending = append(pending, idOperands(definitions[id])...)
			}
		}
	}
	m.pending = pending
}

// idOperands leaves out the literals that glvk's shaders have.
func idOperands(i instruction) []uint32 {
	const opExtInst, opVectorShuffle, opCompositeExtract, opCompositeInsert = 12, 79, 81, 82
	switch i.op() {
	case opExtInst:
		return i[5:]
	case opVariable:
		return i[4:]
	case opCompositeExtract, opLoad:
		return i[3:4]
	case opVectorShuffle, opCompositeInsert:
		return i[3:5]
	}
	return i[3:]
}

// removeGlobals removes the variables that are not wanted, and all mention of what is gone.
func (m *Module) removeGlobals(wanted func(id uint32) bool) {
	defined := make([]bool, m.ids())
	for _, i := range m.body {
		if hasResult(i) {
			defined[i[2]] = true
		}
	}
	m.globals = slices.DeleteFunc(m.globals, func(i instruction) bool { return i.op() == opVariable && !wanted(i[2]) })
	for _, i := range m.globals {
		const firstType, lastType = 19, 39
		if op := i.op(); op >= firstType && op <= lastType {
			defined[i[1]] = true
		} else if op >= opConstantTrue && op <= opVariable {
			defined[i[2]] = true
		}
	}
	m.globals = slices.DeleteFunc(m.globals, func(i instruction) bool { return i.op() == opDecorate && !defined[i[1]] })
	at := slices.IndexFunc(m.globals, func(i instruction) bool { return i.op() == opEntryPoint })
	// The interface follows the name, which is "main" and a zero word.
	entry := slices.Clone(m.globals[at])
	m.globals[at] = newInstruction(opEntryPoint, append(entry[1:5], slices.DeleteFunc(entry[5:], func(id uint32) bool { return !defined[id] })...)...)
}
