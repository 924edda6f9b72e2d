package gl

import (
	"math"

	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/contract/limit"
)

// selection is the state of section 5.2.
type selection struct {
	output[uint32]
	names             []uint32
	records           int
	wasHit            bool
	nearest, farthest float32
}

func (s *selection) hit(depth float32) {
	if !s.wasHit {
		s.wasHit = true
		s.nearest = depth
		s.farthest = depth
	}
	s.nearest = min(s.nearest, depth)
	s.farthest = max(s.farthest, depth)
}

// settle writes the record of the names as they are, if something hit since they last changed.
func (s *selection) settle() {
	if s.wasHit {
		scaled := func(depth float32) uint32 { return uint32(math.Round(matrix.Clamp01(float64(depth)) * math.MaxUint32)) }
		s.write(uint32(len(s.names)), scaled(s.nearest), scaled(s.farthest))
		s.write(s.names...)
		s.records++
		s.wasHit = false
	}
}

func (s *selection) finish() int {
	s.settle()
	records := s.rewind(s.records)
	s.records = 0
	s.names = s.names[:0]
	return records
}

func (c *Context) selectBuffer(buffer []uint32) {
	if !c.require(c.renderingMode != SELECT, INVALID_OPERATION) {
		return
	}
	c.selection.buffer = buffer
	c.selection.given = true
}

// changeNames reports whether the name stack is to change. Outside selection mode it never does.
func (c *Context) changeNames(possible bool, code Enum) bool {
	if c.renderingMode != SELECT {
		return false
	}
	if !c.require(possible, code) {
		return false
	}
	c.selection.settle()
	return true
}

func (c *Context) initNames() {
	if c.changeNames(true, NO_ERROR) {
		c.selection.names = c.selection.names[:0]
	}
}

func (c *Context) pushName(name uint32) {
	if s := &c.selection; c.changeNames(len(s.names) < limit.NameStack, STACK_OVERFLOW) {
		s.names = append(s.names, name)
	}
}

func (c *Context) popName() {
	if s := &c.selection; c.changeNames(len(s.names) > 0, STACK_UNDERFLOW) {
		s.names = s.names[:len(s.names)-1]
	}
}

func (c *Context) loadName(name uint32) {
	if s := &c.selection; c.changeNames(len(s.names) > 0, INVALID_OPERATION) {
		s.names[len(s.names)-1] = name
	}
}
