package gl

import (
	"math"

	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/object/pixel"
)

func (c *Context) transfer() pixel.Operations {
	return pixel.Operations{Transfer: &c.state.Transfer, Maps: &c.pixelMaps}
}

func (c *Context) pixelZoom(x, y float32) {
	c.state.ZoomX = x
	c.state.ZoomY = y
}

func (c *Context) pixelTransfer(pname Enum, p *parameter) {
	switch t := &c.state.Transfer; pname {
	case MAP_COLOR:
		t.MapColor = p.bool()
	case MAP_STENCIL:
		t.MapStencil = p.bool()
	case INDEX_SHIFT:
		t.IndexShift = p.int()
	case INDEX_OFFSET:
		t.IndexOffset = p.int()
	case RED_SCALE:
		t.Scale[0] = p.float()
	case GREEN_SCALE, BLUE_SCALE, ALPHA_SCALE: // their enums alternate with the biases'
		t.Scale[1+(pname-GREEN_SCALE)/2] = p.float()
	case RED_BIAS:
		t.Bias[0] = p.float()
	case GREEN_BIAS, BLUE_BIAS, ALPHA_BIAS:
		t.Bias[1+(pname-GREEN_BIAS)/2] = p.float()
	case DEPTH_SCALE:
		t.DepthScale = p.float()
	case DEPTH_BIAS:
		t.DepthBias = p.float()
	default:
		c.fail(INVALID_ENUM)
	}
}

// mapEntry is a type in which a program gives or takes a pixel map.
type mapEntry interface{ float32 | uint32 | uint16 }

// entryTraits returns the size of an entry, and the value that stands for the component 1.
func entryTraits[T mapEntry]() (size int, one float64) {
	var entry [1]T
	size = len(raw.Bytes(entry[:]))
	if T(1)/2 != 0 {
		return size, 1
	}
	return size, float64(uint64(1)<<(8*size) - 1)
}

func parseMap(name Enum) (_ pixel.Map, ok bool) {
	return pixel.Map(name - PIXEL_MAP_I_TO_I), name >= PIXEL_MAP_I_TO_I && name <= PIXEL_MAP_A_TO_A
}

func (c *Context) pixelMapfv(name Enum, size int, values Data) {
	pixelMap[float32](c, name, size, values)
}

func (c *Context) pixelMapuiv(name Enum, size int, values Data) {
	pixelMap[uint32](c, name, size, values)
}

func (c *Context) pixelMapusv(name Enum, size int, values Data) {
	pixelMap[uint16](c, name, size, values)
}

// pixelMap converts the table at once, so that a display list keeps the result. Bad arguments fail
// when the list is run.
func pixelMap[T mapEntry](c *Context, name Enum, size int, values Data) {
	which, known := parseMap(name)
	isPowerOfTwo := size&(size-1) == 0
	code := errorUnless(size >= 1 && size <= pixel.MaxMapSize && (isPowerOfTwo || !which.FromIndex()), INVALID_VALUE)
	if !known {
		code = INVALID_ENUM
	}
	var table []float32
	if code == NO_ERROR {
		table = unpackMap[T](c, which, size, values)
		if table == nil {
			return
		}
	}
	command := func(c *Context) {
		if c.refused() {
			return
		}
		if !c.require(code == NO_ERROR, code) {
			return
		}
		c.pixelMaps.Set(which, table)
	}
	if c.recording && c.record(command) {
		return
	}
	command(c)
}

func unpackMap[T mapEntry](c *Context, which pixel.Map, size int, values Data) []float32 {
	entrySize, one := entryTraits[T]()
	if !c.requireAligned(values, c.unpackBuffer, entrySize) {
		return nil
	}
	memory, _ := c.source(values, c.unpackBuffer, size*entrySize)
	if memory == nil {
		return nil
	}
	entries := make([]T, size)
	table := make([]float32, size)
	copy(raw.Bytes(entries), memory)
	for i, entry := range entries {
		table[i] = float32(entry)
		if !which.ToIndex() {
			table[i] = matrix.Clamp01(float32(float64(entry) / one))
		}
	}
	return table
}

func (c *Context) getPixelMapfv(name Enum, values Data)  { getPixelMap[float32](c, name, values) }
func (c *Context) getPixelMapuiv(name Enum, values Data) { getPixelMap[uint32](c, name, values) }
func (c *Context) getPixelMapusv(name Enum, values Data) { getPixelMap[uint16](c, name, values) }

func getPixelMap[T mapEntry](c *Context, name Enum, values Data) {
	which, known := parseMap(name)
	entrySize, one := entryTraits[T]()
	if !c.require(known, INVALID_ENUM) {
		return
	}
	if !c.requireAligned(values, c.packBuffer, entrySize) {
		return
	}
	table := c.pixelMaps.Table(which)
	entries := make([]T, len(table))
	for i, value := range table {
		number := float64(value)
		if !which.ToIndex() {
			number *= one
		}
		if one != 1 {
			number = min(max(math.Round(number), 0), one)
		}
		entries[i] = T(number)
	}
	memory, _ := c.sink(values, c.packBuffer, len(table)*entrySize)
	copy(memory, raw.Bytes(entries))
}
