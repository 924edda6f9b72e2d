package translate

import (
	"errors"

	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

// A stream is memory that the device reads in place. It is filled once, over any number of batches.
type stream struct {
	buffer gpu.Buffer
	bytes  []byte
	used   int
}

// streams keeps apart the things that grow side by side.
type streams struct {
	// vertices is filled through the packer. Its vertices are numbered from its start, in 16 bits.
	vertices stream
	indices  stream
	// arrays has client arrays and constant attributes.
	arrays    stream
	constants [vertex.Slots + 1]constant // the last is the object of vertices that name none
	data      dataStream
	pixels    stream

	// retired holds the full streams that the batch may name.
	retired []gpu.Buffer
	// err says why a stream is only host memory, from which nothing can be drawn.
	err error
}

// A constant is the last value of an attribute that was stored for all the vertices of a draw.
type constant struct {
	value gpu.Vec4
	input gpu.Input
}

// A dataStream has object records from its start, and blocks of uniforms from its end.
type dataStream struct {
	stream
	top int

	// These say whether the stream has the translator's current values.
	hasRecord bool
	hasBlock  [blocks]bool
	blocks    [blocks]int32

	// The last record: its size and its position in vec4s, its number among records of that size, and the
	// colour that ends it, if one does.
	recordSize int
	position   float32
	number     int32
	color      gpu.Vec4
}

const vec4Bytes = 16

var errNoDevice = errors.New("the translator has no device")

// replaceStream replaces a stream by one with room for some bytes.
func (t *Translator) replaceStream(s *stream, size int) {
	t.endDraw(&t.Stats.Breaks.Full)
	all := &t.streams
	if s.buffer != nil {
		all.retired = append(all.retired, s.buffer)
	}
	*s = stream{}
	if s == &all.arrays {
		clear(all.constants[:])
	}
	err := errNoDevice
	if t.Device.Geometry != nil {
		s.buffer, s.bytes, err = t.Device.NewStream(size)
	}
	if err != nil {
		all.err = err
		*s = stream{bytes: make([]byte, max(size, gpu.StreamSize))}
	}
}

// reserve returns some bytes of a stream, and their offset, which is a multiple of 4.
func (t *Translator) reserve(s *stream, size int) (offset int, _ []byte) {
	offset = (s.used + 3) &^ 3
	if offset+size > len(s.bytes) {
		t.replaceStream(s, size)
		offset = 0
	}
	s.used = offset + size
	t.batch.Bytes += size
	return offset, s.bytes[offset:s.used]
}

// retireHuge gives up a stream of arrays that was made for one huge draw, which later small ones would never fill.
func (s *streams) retireHuge() {
	const huge = 4 << 20
	if len(s.arrays.bytes) > huge && s.arrays.buffer != nil {
		s.retired = append(s.retired, s.arrays.buffer)
		s.arrays = stream{}
		clear(s.constants[:])
	}
}

func (s *streams) releaseRetired() {
	for i, buffer := range s.retired {
		buffer.Release()
		s.retired[i] = nil
	}
	s.retired = s.retired[:0]
}

func (s *streams) release() {
	for _, each := range [...]*stream{&s.vertices, &s.indices, &s.arrays, &s.data.stream, &s.pixels} {
		if each.buffer != nil {
			each.buffer.Release()
		}
	}
	s.releaseRetired()
	*s = streams{retired: s.retired}
}

func (d *dataStream) room() int { return d.top - d.used }

func (t *Translator) replaceDataStream() {
	d := &t.streams.data
	t.replaceStream(&d.stream, 0)
	*d = dataStream{stream: d.stream, top: t.highestBlock()}
}

// prepareData stores the current record, and makes sure that a draw's uniforms will fit the same stream. With
// a colour, the record ends with that.
func (t *Translator) prepareData(color *gpu.Vec4) {
	d := &t.streams.data
	size := len(t.record)
	if d.room() < t.headroom() {
		t.replaceDataStream()
	}
	if color != nil {
		size++
	}
	if !d.hasRecord || d.recordSize != size || color != nil && *color != d.color {
		t.storeRecord(color)
	}
}

func (t *Translator) storeRecord(color *gpu.Vec4) {
	t.appendRecord(t.record, color)
	t.streams.data.hasRecord = true
}

// appendRecord puts a record at a multiple of its size, where an instance number can reach it.
func (t *Translator) appendRecord(record []gpu.Vec4, color *gpu.Vec4) {
	d := &t.streams.data
	size := max(len(record), 1)
	if color != nil {
		size++
	}
	d.number++
	if size != d.recordSize {
		d.recordSize = size
		d.number = int32((d.used/vec4Bytes + size - 1) / size)
	}
	position := int(d.number) * size
	out := d.bytes[position*vec4Bytes:][:size*vec4Bytes]
	copy(out, raw.Bytes(record))
	if color != nil {
		d.color = *color
		raw.View[gpu.Vec4](out)[size-1] = *color
	}
	d.used = (position + size) * vec4Bytes
	d.position = float32(position)
	d.hasRecord = false
	t.batch.Bytes += len(out)
}

// constantInput locates a value that all the vertices of a draw have.
func (t *Translator) constantInput(slot int, value *gpu.Vec4) gpu.Input {
	c := &t.streams.constants[slot]
	arrays := &t.streams.arrays
	if c.input.Buffer == nil || c.value != *value {
		offset, out := t.reserve(arrays, vec4Bytes)
		raw.View[gpu.Vec4](out)[0] = *value
		*c = constant{*value, gpu.Input{Buffer: arrays.buffer, Offset: offset}}
	}
	return c.input
}
