package gl

import (
	"slices"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/draw/engine"
	"github.com/glvk/glvk/internal/core/object/pixel"
)

// A read into a buffer object does not wait for the device. The buffer remembers it, and the pixels
// are packed when something first needs the buffer's bytes.

// mostPendingReads bounds the device memory that a buffer ties up when nobody looks at it.
const mostPendingReads = 64

// A pendingRead is a read into a buffer object, with the transfer state of its time.
type pendingRead struct {
	engine.Read
	offset    int
	transfer  pixel.Transfer
	maps      pixel.Maps
	unclamped bool
}

// contents returns a buffer's bytes. All that reads or changes them gets them here.
func (c *Context) contents(b *buffer) []byte {
	if len(b.reads) > 0 {
		c.finishReads(b)
	}
	return b.data
}

func (c *Context) finishReads(b *buffer) {
	// Another context may run while this one waits.
	reads := b.reads
	data := b.data
	b.reads = nil
	for i := range reads {
		p := &reads[i]
		c.engine.FinishRead(&p.Read, data[p.offset:], pixel.Operations{
			Transfer:  &p.transfer,
			Maps:      &p.maps,
			Unclamped: p.unclamped,
		})
	}
	clear(reads)
	if b.reads == nil {
		b.reads = reads[:0]
	}
}

// dropReads forgets the reads into a buffer whose bytes are about to go.
func (b *buffer) dropReads() {
	for i := range b.reads {
		b.reads[i].Drop()
	}
	b.reads = slices.Delete(b.reads, 0, len(b.reads))
}

// requirePackRoom checks that a rectangle fits the place that a command is to pack it in. It reports
// false with no error for NULL.
func (c *Context) requirePackRoom(r pixel.Rectangle, d Data) bool {
	b := c.packBuffer
	if b == nil {
		memory, _ := c.source(d, nil, r.Size())
		return memory != nil
	}
	if !c.requireAligned(d, b, r.UnitSize()) {
		return false
	}
	return c.require(d.within(b) && r.Size() <= len(b.data)-int(d.Uintptr()), INVALID_OPERATION)
}

// readRegion packs a region of an image with a base format, in a place that has room.
func (c *Context) readRegion(region gpu.Region, base pixel.Base, r pixel.Rectangle, operations pixel.Operations, d Data) {
	read, ok := c.engine.StartRead(region, base, r, operations)
	if !ok {
		return
	}
	b := c.packBuffer
	if b == nil {
		memory, _ := c.source(d, nil, r.Size())
		c.engine.FinishRead(&read, memory, operations)
		return
	}
	c.dropDeviceCopy(b)
	pending := pendingRead{
		Read:      read,
		offset:    int(d.Uintptr()),
		transfer:  pixel.InitialTransfer(),
		unclamped: operations.Unclamped,
	}
	if operations.Transfer != nil {
		pending.transfer = *operations.Transfer
		pending.maps = *operations.Maps
	}
	isOverwritten := func(p pendingRead) bool { return p.offset == pending.offset && p.Rectangle == r }
	if i := slices.IndexFunc(b.reads, isOverwritten); i >= 0 {
		b.reads[i].Drop()
		b.reads = slices.Delete(b.reads, i, i+1)
	}
	if len(b.reads) == mostPendingReads {
		c.finishReads(b)
	}
	b.reads = append(b.reads, pending)
}
