package model

import (
	"encoding/binary"
	"fmt"
	"math"
)

// A plyBody reads records of either encoding.
type plyBody struct {
	*scanner
	order  binary.ByteOrder // nil for ASCII
	record plyRecord
}

// A plyRecord holds the values of one element, by their role.
type plyRecord struct {
	scalars [plyRoleCount]float64
	lists   [plyRoleCount][]float64
	offset  int
	line    int32 // 0 in a binary file
}

// readRecord reads the next record of e into b.record.
func (b *plyBody) readRecord(e *plyElement) {
	if b.order == nil {
		b.skipEmptyLines()
		b.record.line = b.line
	}
	b.record.offset = b.offset
	for _, p := range e.properties {
		if p.isList() {
			b.record.lists[p.role] = b.list(p, b.record.lists[p.role][:0])
			continue
		}
		value := b.value(p.value)
		if p.role >= plyRed && p.role <= plyBlue && !p.value.float {
			value /= math.MaxUint8 // also for writers that use 32 bits
		}
		b.record.scalars[p.role] = value
	}
	// A record that ends within a later line has too few values, and would silently shift all later ones.
	if b.order == nil && b.line != b.record.line && b.skipBlanks() {
		b.failRecord("this " + quote(e.name) + " element does not have the number of values that the header declares")
	}
}

// skipSurplus skips any further values on the record's line, and reports whether there are some.
func (b *plyBody) skipSurplus() bool {
	if b.order != nil || !b.skipBlanks() {
		return false
	}
	b.skipToLineEnd()
	return true
}

func (b *plyBody) isAtEnd() bool {
	if b.order == nil {
		b.skipEmptyLines()
	}
	return !b.more()
}

func (b *plyBody) list(p plyProperty, values []float64) []float64 {
	count := b.value(p.listCount)
	smallestValue := p.value.size
	if b.order == nil {
		smallestValue = len(" 0")
	}
	maxCount := (len(b.text) - b.offset) / smallestValue
	if !isIndex(count, maxCount+1) {
		b.failRecord(fmt.Sprintf("a list claims %s values, which the rest of the file does not hold", formatNumber(count)))
		return values
	}
	for range int(count) {
		values = append(values, b.value(p.value))
	}
	return values
}

func (b *plyBody) value(t plyType) float64 {
	if b.order == nil {
		b.skipEmptyLines()
		return b.number()
	}
	data := b.text[b.offset:]
	if len(data) < t.size {
		b.failRecord("the file ends before all the elements that its header claims")
		return 0
	}
	b.offset += t.size
	var bits uint64
	switch t.size {
	case 1:
		bits = uint64(data[0])
	case 2:
		bits = uint64(b.order.Uint16(data))
	case 4:
		bits = uint64(b.order.Uint32(data))
	default:
		bits = b.order.Uint64(data)
	}
	switch {
	case t.float && t.size == 4:
		return float64(math.Float32frombits(uint32(bits)))
	case t.float:
		return math.Float64frombits(bits)
	case t.signed:
		unused := 64 - 8*t.size
		return float64(int64(bits) << unused >> unused) // extends the sign
	default:
		return float64(bits)
	}
}

// failRecord fails at the current record. The message gives its line in a text file, and its offset in a binary one.
func (b *plyBody) failRecord(cause string) {
	if b.order != nil && b.err == nil {
		b.err = fmt.Errorf("offset %d: %s", b.record.offset, cause)
	}
	b.failAt(b.record.offset, cause)
}

// isIndex reports whether value is a whole number from 0 up to, and not including, limit.
func isIndex(value float64, limit int) bool {
	return value >= 0 && value < float64(limit) && value == math.Trunc(value)
}

func formatNumber(value float64) string { return fmt.Sprintf("%.15g", value) }

func (r *plyRecord) vector(first plyRole) Vector {
	return Vector{X: r.scalars[first], Y: r.scalars[first+1], Z: r.scalars[first+2]}
}

func (r *plyRecord) color() Color {
	rgb := r.vector(plyRed).Narrow()
	return Color{rgb[0], rgb[1], rgb[2], 1}
}
