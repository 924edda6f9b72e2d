package vertex

import (
	"github.com/glvk/glvk/internal/core/base/garbage"
	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// A Resident is the device's side of a buffer object: a copy of its bytes, and whatever was derived from
// them for a device that cannot draw them as they are.
//
// Bytes that change as often as they are drawn are better streamed, like client memory. So a buffer is promoted
// to the device only when it is declared static, or has been drawn much more than written.
type Resident struct {
	data     []byte
	version  uint64
	promoted bool
	balance  int64 // the bytes drawn, less the price of the writes
	// isRewritten says that its last copy was replaced before it had paid off, whatever usage the program declares.
	isRewritten bool

	whole        gpu.Buffer
	converted    map[conversion]gpu.Buffer
	ranges       map[indexKey]*indexRange
	outlines     map[OutlineKey]*outline
	derived      []gpu.Buffer // all but whole
	derivedBytes int
}

const (
	// A buffer is promoted once it has been drawn this many times over, and has paid off at twice that.
	promotionDraws = 4
	// After the device has had no room, it must first be drawn this many times over.
	retryDraws = 1024
	// writePrice stands for the render pass that a write to the device's copy may end, in bytes streamed.
	writePrice = 64 << 10
	// mostRanges bounds what a buffer remembers of its draws. Further ones are worked out each time.
	mostRanges = 1 << 16
)

// OnDevice reports whether any device buffer exists. Batches that may name it must be submitted before
// Replace, Write and Release.
func (r *Resident) OnDevice() bool { return r.whole != nil || len(r.derived) > 0 }

// Replace says that all the bytes are new, or are about to be.
func (r *Resident) Replace(data []byte, static bool) {
	if r.OnDevice() {
		r.isRewritten = r.balance < 2*promotionDraws*int64(len(r.data))
	}
	r.Release()
	r.data = data
	r.balance = 0
	r.promoted = static && !r.isRewritten
}

// Write says that some of the bytes have changed.
func (r *Resident) Write(device gpu.Geometry, offset, size int) {
	price := promotionDraws*int64(size) + writePrice
	if r.OnDevice() {
		isWorthUpdating := len(r.derived) == 0 && r.balance >= price-int64(len(r.data))
		if !isWorthUpdating {
			r.Replace(r.data, false)
			return
		}
		if err := device.WriteBuffer(r.whole, offset, r.data[offset:offset+size]); err != nil {
			r.Replace(r.data, false)
			return
		}
	}
	r.version++
	clear(r.ranges)
	r.balance -= price
	if !r.OnDevice() {
		r.balance = max(r.balance, 0)
	}
}

// Release frees the device's buffers.
func (r *Resident) Release() {
	if r.whole != nil {
		r.whole.Release()
	}
	for _, buffer := range r.derived {
		buffer.Release()
	}
	r.whole = nil
	r.derived = nil
	r.converted = nil
	r.ranges = nil
	r.outlines = nil
	r.promoted = false
	r.derivedBytes = 0
	r.version++
}

// Draw notes that a draw reads some bytes, and reports whether it is to find them on the device.
func (r *Resident) Draw(bytes int) bool {
	if r == nil {
		return false
	}
	enough := int64(len(r.data)) * promotionDraws
	r.balance = min(r.balance+int64(bytes), 2*enough+writePrice)
	r.promoted = r.promoted || r.balance > enough
	return r.promoted
}

// Draw notes that a draw reads a number of elements of some arrays, and returns those that it is to find on
// the device.
func (a *Arrays) Draw(slots Set, elements int) (promoted Set) {
	var last *Array
	for slot := range slots.All {
		array := &a.Slots[slot]
		bytes := 0
		if last == nil || !array.interleaves(last) {
			bytes = elements * array.Stride
		}
		last = array
		if array.Resident.Draw(bytes) {
			promoted = promoted.With(slot)
		}
	}
	return promoted
}

func (a *Array) interleaves(other *Array) bool {
	distance := max(a.Offset-other.Offset, other.Offset-a.Offset)
	return a.Resident == other.Resident && distance < a.Stride
}

// upload returns nil if the device has no room. The bytes are then streamed.
func (r *Resident) upload(device gpu.Geometry, data []byte) gpu.Buffer {
	buffer := keep(device, data)
	if buffer == nil {
		r.promoted = false
		r.balance = -retryDraws * int64(len(r.data))
		r.isRewritten = true
	}
	return buffer
}

// mayDerive keeps what is derived in proportion to the buffer, however many ways a program draws it. The rest is streamed.
func (r *Resident) mayDerive() bool {
	const (
		leastBudget  = 4 << 20
		timesItsSize = 16
	)
	return r.derivedBytes < leastBudget || r.derivedBytes/timesItsSize < len(r.data)
}

func (r *Resident) derive(device gpu.Geometry, data []byte) gpu.Buffer {
	buffer := r.upload(device, data)
	if buffer != nil {
		r.derived = append(r.derived, buffer)
		r.derivedBytes += len(data)
	}
	garbage.Note(len(data))
	return buffer
}

// Whole returns the copy of a promoted buffer, or nil.
func (r *Resident) Whole(device gpu.Geometry) gpu.Buffer {
	if r.whole == nil {
		r.whole = r.upload(device, r.data)
	}
	return r.whole
}

// A conversion is an array that runs through a whole buffer. Those that differ by whole elements share one.
type conversion struct {
	xtype               uint32
	start, size, stride int
	normalized, bgra    bool
}

// Converted locates an array of a promoted buffer as floats. The input has no buffer if that fails.
func (r *Resident) Converted(device gpu.Geometry, a *Array) gpu.Input {
	key := conversion{
		xtype:      a.Type,
		start:      a.Offset % a.Stride,
		size:       a.Size,
		stride:     a.Stride,
		normalized: a.Normalized,
		bgra:       a.BGRA,
	}
	buffer := r.converted[key]
	if buffer == nil && r.mayDerive() {
		all := *a
		all.Bytes = r.data[key.start:]
		count := (len(all.Bytes)-a.ElementSize())/a.Stride + 1
		floats := make([]float32, count*a.Size)
		all.Convert(Column{Floats: floats, Size: a.Size, Step: a.Size}, 0, count)
		buffer = r.derive(device, raw.Bytes(floats))
		if r.converted == nil {
			r.converted = map[conversion]gpu.Buffer{}
		}
		r.converted[key] = buffer
	}
	return gpu.Input{Buffer: buffer, Offset: a.Offset / a.Stride * 4 * a.Size, Stride: 4 * a.Size}
}
