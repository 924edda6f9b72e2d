package spirv

import (
	"iter"
	"math/bits"
	"slices"
)

// Locations is a set of the locations of inputs or of outputs, with one bit for each.
type Locations [3]uint64

// EveryLocation is the set of all locations.
var EveryLocation = Locations{^uint64(0), ^uint64(0), ^uint64(0)}

func (l *Locations) has(location uint32) bool { return l[location/64]>>(location%64)&1 != 0 }

// locations yields the id and the location of each variable of a storage class that has a location.
func (m *Module) locations(storage uint32) iter.Seq2[uint32, uint32] {
	inStorage := m.variablesIn(storage)
	return func(yield func(id, location uint32) bool) {
		for id, location := range m.decorations(DecorationLocation) {
			if !inStorage[id] {
				continue
			}
			if !yield(id, location) {
				return
			}
		}
	}
}

// variablesIn returns the set of the variables of a storage class. It is valid until the next call.
func (m *Module) variablesIn(storage uint32) []bool {
	inStorage := zeroed(&m.scratch.inStorage, m.idBound())
	for _, i := range m.globals {
		if i.Op() == OpVariable && i.operands()[0] == storage {
			inStorage[i.result()] = true
		}
	}
	return inStorage
}

// Inputs returns the locations of the inputs.
func (m *Module) Inputs() (set Locations) {
	for _, location := range m.locations(StorageInput) {
		set[location/64] |= 1 << (location % 64)
	}
	return set
}

// NumberInputs gives the inputs whose locations are in a set the consecutive locations 0, 1, 2 and so on.
// Those that are also in centroid get the Centroid decoration.
func (m *Module) NumberInputs(set, centroid uint64) { m.renumber(StorageInput, set, centroid) }

// NumberOutputs does for the outputs what NumberInputs does for the inputs.
func (m *Module) NumberOutputs(set uint64) { m.renumber(StorageOutput, set, 0) }

func (m *Module) renumber(storage uint32, set, centroid uint64) {
	inStorage := m.variablesIn(storage)
	for at := 0; at < len(m.globals); at++ {
		i := m.globals[at]
		if !i.Decorates(DecorationLocation) {
			continue
		}
		variable := i[1]
		bit := uint64(1) << i[3]
		if !inStorage[variable] || set&bit == 0 {
			continue
		}
		rank := bits.OnesCount64(set & (bit - 1))
		m.globals[at] = newInstruction(OpDecorate, variable, DecorationLocation, uint32(rank))
		if centroid&bit != 0 {
			m.globals = slices.Insert(m.globals, at+1, newInstruction(OpDecorate, variable, DecorationCentroid))
		}
	}
}
