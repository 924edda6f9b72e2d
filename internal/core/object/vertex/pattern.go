package vertex

import (
	"encoding/binary"
	"slices"

	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// A Style says what indices list for a polygon. Points and lines have only one style.
type Style uint8

// The styles. Triangles keep their polygon's winding, and form a fan about its provoking vertex.
const (
	// FirstProvokes lists triangles that start with that vertex, and LastProvokes those that end with it.
	FirstProvokes Style = iota
	LastProvokes
	Edges
	Corners
)

// Topology returns what the indices of a mode make.
func (s Style) Topology(m Mode) gpu.Topology {
	switch {
	case m < Triangles || s <= LastProvokes:
		return m.Topology()
	case s == Edges:
		return gpu.Lines
	}
	return gpu.Points
}

// period is a number of indices after which those of every mode repeat, each moved by a step of its own.
const period = 24

// A Pattern lists the indices of consecutive vertices.
type Pattern struct {
	first, step [period]uint32
	// The same numbers in 16 bits, four to a word, so that one addition makes four indices.
	firstWords, stepWords [period / 4]uint64

	mode Mode
	// each is the number of indices for a primitive. For a Polygon it is that for a vertex, and unused vertices add none.
	each, unused int
	closes       bool // the last index returns to the first vertex
}

var patterns = func() (all [Corners + 1][Polygon + 1]Pattern) {
	for style := range all {
		for mode := range all[style] {
			all[style][mode].build(Mode(mode), Style(style))
		}
	}
	return all
}()

// Pattern returns the pattern of a mode in a style.
func (m Mode) Pattern(s Style) *Pattern { return &patterns[s][m] }

func (p *Pattern) build(mode Mode, style Style) {
	const vertices = 4 * period
	var indices []uint32
	for i := range mode.Primitives(vertices) {
		corners, provoking := mode.Corners(nil, i, vertices)
		indices = appendPrimitive(indices, corners, slices.Index(corners, provoking), style)
	}
	p.mode = mode
	p.each = len(indices) / mode.Primitives(vertices)
	if mode == Polygon && style <= LastProvokes {
		p.unused = 2
	}
	if mode == Polygon {
		p.each /= vertices - p.unused
	}
	p.closes = mode == LineLoop || mode == Polygon && style == Edges
	var first, step [period]uint16
	for i := range period {
		p.first[i] = indices[i]
		p.step[i] = indices[period+i] - indices[i]
		first[i] = uint16(p.first[i])
		step[i] = uint16(p.step[i])
	}
	copy(raw.Bytes(p.firstWords[:]), raw.Bytes(first[:]))
	copy(raw.Bytes(p.stepWords[:]), raw.Bytes(step[:]))
}

func appendPrimitive(indices []uint32, corners []int, provoking int, style Style) []uint32 {
	at := func(i int) uint32 { return uint32(corners[i%len(corners)]) }
	for i := range corners {
		switch {
		case len(corners) < 3 || style == Corners:
			indices = append(indices, at(i))
		case style == Edges:
			indices = append(indices, at(i), at(i+1))
		case i < 2:
		case style == FirstProvokes:
			indices = append(indices, at(provoking), at(provoking+i-1), at(provoking+i))
		default:
			indices = append(indices, at(provoking+i-1), at(provoking+i), at(provoking))
		}
	}
	return indices
}

// Count returns the number of indices for some vertices.
func (p *Pattern) Count(vertices int) int {
	if p.mode == Polygon && vertices >= 3 {
		return (vertices - p.unused) * p.each
	}
	return p.mode.Primitives(vertices) * p.each
}

// Overrun is the number of bytes past its indices that Fill16 may write.
const Overrun = 2 * period

// Fill16 writes count 16-bit indices, of vertices that are numbered from base.
func (p *Pattern) Fill16(out []byte, count int, base uint32) {
	const lanes = 0x0001_0001_0001_0001
	at := 0
	end := 2 * count
	offset := uint64(base) * lanes
	w0 := p.firstWords[0] + offset
	w1 := p.firstWords[1] + offset
	w2 := p.firstWords[2] + offset
	w3 := p.firstWords[3] + offset
	w4 := p.firstWords[4] + offset
	w5 := p.firstWords[5] + offset
	for ; at < end; at += 2 * period {
		words := (*[period / 4]uint64)(raw.View[uint64](out[at : at+2*period]))
		step := &p.stepWords
		words[0] = w0
		words[1] = w1
		words[2] = w2
		words[3] = w3
		words[4] = w4
		words[5] = w5
		w0 += step[0]
		w1 += step[1]
		w2 += step[2]
		w3 += step[3]
		w4 += step[4]
		w5 += step[5]
	}
	if p.closes {
		binary.NativeEndian.PutUint16(out[end-2:], uint16(base))
	}
}

// Append32 appends the indices of some vertices that are numbered from 0.
func (p *Pattern) Append32(indices []uint32, vertices int) []uint32 {
	count := p.Count(vertices)
	if count == 0 {
		return indices
	}
	indices = slices.Grow(indices, count)[:len(indices)+count]
	out := indices[len(indices)-count:]
	for round := uint32(0); len(out) > 0; round++ {
		length := min(period, len(out))
		for k := range length {
			out[k] = p.first[k] + round*p.step[k]
		}
		out = out[length:]
	}
	if p.closes {
		indices[len(indices)-1] = 0
	}
	return indices
}

// Assembly returns the way in which a device that has [gpu.GeometryFeatures.LastVertex] draws a mode from its
// vertices as they come, and how many of some vertices it takes. It has no way if that is 0.
func (m Mode) Assembly(vertices int) (_ gpu.Assembly, taken int) {
	switch m {
	case Points:
		return gpu.List, vertices
	case Lines:
		return gpu.List, vertices &^ 1
	case Triangles:
		return gpu.List, vertices / 3 * 3
	case LineStrip, TriangleStrip:
		return gpu.Strip, vertices
	case TriangleFan:
		return gpu.Fan, vertices
	}
	return gpu.List, 0
}
