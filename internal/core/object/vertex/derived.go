package vertex

import "github.com/glvk/glvk/internal/core/contract/gpu"

// This file has what a promoted buffer remembers of the draws that use it.

// An indexKey names some indices of a buffer. With a size of 0 it names a number of consecutive vertices.
// It is one word, which maps find fastest.
type indexKey uint64

func keyOf(offset, count, size int) indexKey {
	return indexKey(uint32(offset))<<32 | indexKey(count)<<3 | indexKey(size)
}

type indexRange struct {
	least, greatest int
	indexLists      []indexList
}

// An indexList is the indices that a pattern makes of a range. It has no buffer until the second draw, since
// a program may never ask for the same count again.
type indexList struct {
	pattern *Pattern
	buffer  gpu.Buffer
}

// indexRange returns what is remembered under a key, or nil, and whether it was there before.
func (r *Resident) indexRange(key indexKey) (_ *indexRange, seen bool) {
	if r == nil || !r.promoted {
		return nil, false
	}
	known := r.ranges[key]
	if known != nil || len(r.ranges) >= mostRanges {
		return known, known != nil
	}
	if r.ranges == nil {
		r.ranges = map[indexKey]*indexRange{}
	}
	known = new(indexRange)
	r.ranges[key] = known
	return known, false
}

// IndexList returns a device buffer with the bytes that list makes, or nil if they are to be streamed. It is
// kept by the buffer of the indices, or if there are none, by that of the positions.
func (e *Elements) IndexList(device gpu.Geometry, positions *Resident, pattern *Pattern, list func() []byte) gpu.Buffer {
	owner := e.Resident
	known := e.known
	if e.Size == 0 {
		owner = positions
		known, _ = owner.indexRange(keyOf(0, e.Count(), 0))
	}
	if known == nil {
		return nil
	}
	for i := range known.indexLists {
		if l := &known.indexLists[i]; l.pattern == pattern {
			if l.buffer == nil && owner.mayDerive() {
				l.buffer = owner.derive(device, list())
			}
			return l.buffer
		}
	}
	known.indexLists = append(known.indexLists, indexList{pattern: pattern})
	return nil
}

// An OutlineKey names a draw of unfilled polygons whose arrays and indices are all in promoted buffers.
type OutlineKey struct {
	Pattern *Pattern
	Flat    bool

	count, least int
	sources      [Slots + 1]source // the last for the indices
}

type source struct {
	resident             *Resident
	offset, size, stride int
	xtype                uint32
}

type outline struct {
	buffer   gpu.Buffer
	vertices int
	version  uint64 // the sum over the sources
}

// Outline returns a device buffer with the vertices that build makes, and their number. It is nil if they
// are to be streamed: at the first draw, and once another buffer than the positions' has changed.
func (a *Arrays) Outline(device gpu.Geometry, key OutlineKey, given Set, e *Elements, build func() ([]byte, int)) (gpu.Buffer, int) {
	key.count, key.least = e.Count(), e.Least
	key.sources[Slots] = source{resident: e.Resident, offset: e.Offset, size: e.Size}
	for slot := range given.All {
		array := &a.Slots[slot]
		key.sources[slot] = source{
			resident: array.Resident,
			offset:   array.Offset,
			size:     array.Size,
			stride:   array.Stride,
			xtype:    array.Type,
		}
	}
	var version uint64
	for i := range key.sources {
		if resident := key.sources[i].resident; resident != nil {
			version += resident.version
		}
	}
	owner := a.Slots[Position].Resident
	o := owner.outlines[key]
	if o == nil && len(owner.outlines) < mostRanges {
		if owner.outlines == nil {
			owner.outlines = map[OutlineKey]*outline{}
		}
		owner.outlines[key] = &outline{version: version}
	}
	if o == nil || o.version != version {
		return nil, 0
	}
	if o.buffer == nil && owner.mayDerive() {
		data, vertices := build()
		o.buffer = owner.derive(device, data)
		o.vertices = vertices
	}
	return o.buffer, o.vertices
}
