package spirv

import (
	"iter"
	"math/bits"
	"slices"
)

// Locations is a set of the locations of inputs or of outputs.
type Locations [3]uint64

// EveryLocation is the set of all.
var EveryLocation = Locations{^uint64(0), ^uint64(0), ^uint64(0)}

func (l *Locations) has(location uint32) bool { return l[location/64]>>(location%64)&1 != 0 }

// locations yields the id and the location of each input or output that has one.
func (m *Module) locations(storage uint32) iter.Seq2[uint32, uint32] {
	isStored := m.variables(storage)
	return func(yield func(id, location uint32) bool) {
		for id, location := range m.decorations(decorationLocation) {
			if isStored[id] && !yield(id, location) {
				return
			}
		}
	}
}

// variables marks the ids of a class of storage. The result is valid until the next call.
func (m *Module) variables(storage uint32) []bool {
	marks := zeroed(&m.marks[2], m.ids())
	for _, i := range m.globals {
		if i.op() == opVariable && i[3] == storage {
			marks[i[2]] = true
		}
	}
	return marks
}

// Inputs returns the locations of the inputs.
func (m *Module) Inputs() (set Locations) {
	for _, location := range m.locations(storageInput) {
		set[location/64] |= 1 << (location % 64)
	}
	return set
}

// NumberInputs gives each input whose location is in a set its rank there. Those in centroid are also interpolated so.
func (m *Module) NumberInputs(set, centroid uint64) { m.number(storageInput, set, centroid) }

// NumberOutputs is NumberInputs for the outputs.
func (m *Module) NumberOutputs(set uint64) { m.number(storageOutput, set, 0) }

func (m *Module) number(storage uint32, set, centroid uint64) {
	isStored := m.variables(storage)
	for at := 0; at < len(m.globals); at++ {
		i := m.globals[at]
		if i.op() != opDecorate || i[2] != decorationLocation || set>>i[3]&1 == 0 {
			continue
		}
		if isStored[i[1]] {
			m.globals[at] = newInstruction(opDecorate, i[1], i[2], uint32(bits.OnesCount64(set&(1<<i[3]-1))))
			if centroid>>i[3]&1 != 0 {
				m.globals = slices.Insert(m.globals, at+1, newInstruction(opDecorate, i[1], decorationCentroid))
			}
		}
	}
}

// Trim keeps the outputs in a set, and of all else only what those and the built-in outputs depend on. Inputs
// that are not in their set read as undefined.
func (m *Module) Trim(inputs, outputs Locations) {
	absent := zeroed(&m.marks[0], m.ids())
	used := zeroed(&m.marks[1], m.ids())
	for id, location := range m.locations(storageInput) {
		absent[id] = !inputs.has(location)
	}
	for id, location := range m.locations(storageOutput) {
		absent[id] = !outputs.has(location)
		used[id] = outputs.has(location)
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
	definitions := zeroed(&m.definitions, m.ids())
	pending := m.pending[:0]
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
			used[id] = true
			if definitions[id] != nil {
				pending = append(pending, idOperands(definitions[id])...)
			}
		}
	}
	m.pending = pending
}

// idOperands leaves out the literals that glvk's shaders have.
func idOperands(i instruction) []uint32 {
	const (
		opExtInst          = 12
		opVectorShuffle    = 79
		opCompositeExtract = 81
		opCompositeInsert  = 82
	)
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
	defined := zeroed(&m.marks[2], m.ids())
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
