package vertex

import (
	"math"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/limit"
)

// A Layout says where a packed vertex has each attribute, in floats. It has only the attributes that a
// draw reads, and of those only the components that have been seen to differ from their defaults.
type Layout struct {
	// Slots holds the attributes that are stored, and Short those of them that lack some components.
	Slots, Short   Set
	Offsets, Sizes [Slots]uint8
	// Object is the offset of the position of the vertex's object record.
	Object, Floats uint8
}

// Shaded holds the slots that a shader can read.
const Shaded = ^Set(1<<EdgeFlag | 1<<ColorIndex | 1<<Generic0)

var (
	// lacking gives how many components fewer than four an attribute has.
	lacking    = [Slots]uint8{Normal: 1, SecondaryColor: 1, FogCoord: 3, EdgeFlag: 3, ColorIndex: 3, Instance: 3}
	shortSizes = [Slots]uint8{Position: 3, TexCoord0: 2, TexCoord1: 2}
)

// FullSize returns the number of components that an attribute has.
func FullSize(slot int) int { return 4 - int(lacking[slot]) }

// NewLayout packs some slots. Those in full keep all their components.
func NewLayout(slots, full Set) (l Layout) {
	l.Slots = slots.With(Position)
	for slot := range l.Slots.All {
		size := 4 - lacking[slot]
		if shortSizes[slot] != 0 && !full.Has(slot) {
			size = shortSizes[slot]
			l.Short = l.Short.With(slot)
		}
		l.Offsets[slot] = l.Floats
		l.Sizes[slot] = size
		l.Floats += size
		if slot == Position {
			l.Object = l.Floats
			l.Floats++
		}
	}
	return l
}

// HasDepth reports whether a texture coordinate needs more than s and t.
func HasDepth(coordinate *gpu.Vec4) bool {
	const one = 0x3f800000
	return math.Float32bits(coordinate[2])|(math.Float32bits(coordinate[3])^one) != 0
}

// NeedFull returns those of some slots in which a vertex needs all components.
func NeedFull(slots Set, v []gpu.Vec4) (full Set) {
	if slots.Has(Position) && v[Position][3] != 1 {
		full = full.With(Position)
	}
	for slot := TexCoord0; slot <= TexCoord1; slot++ {
		if slots.Has(slot) && HasDepth(&v[slot]) {
			full = full.With(slot)
		}
	}
	return full
}

// Pack writes a vertex, from its first float to its last.
func (l *Layout) Pack(out []float32, v []gpu.Vec4, object float32) {
	for slot := range l.Slots.All {
		to := out[l.Offsets[slot]:][:l.Sizes[slot]]
		for i := range to {
			to[i] = v[slot][i&3]
		}
		if slot == Position {
			out[l.Object] = object
		}
	}
}

// Unpack is the reverse of Pack.
func (l *Layout) Unpack(in []float32) (v Attributes, object float32) {
	v = Initial()
	for slot := range l.Slots.All {
		copy(v[slot][:], in[l.Offsets[slot]:][:l.Sizes[slot]])
	}
	return v, in[l.Object]
}

// InputOf gives the shader input of each slot that has one.
var InputOf = func() [Slots]int {
	l := [Slots]int{
		Position:       gpu.InputPosition,
		Normal:         gpu.InputNormal,
		Color:          gpu.InputColor,
		SecondaryColor: gpu.InputSecondaryColor,
		FogCoord:       gpu.InputFogCoord,
		Instance:       gpu.InputInstance,
	}
	for i := 1; i < limit.VertexAttribs; i++ {
		l[Generic(i)] = gpu.InputGeneric + i - 1
	}
	for unit, slot := range TexCoord {
		l[slot] = gpu.InputTexCoord + unit
	}
	return l
}()
