package gl

import (
	"math"

	"github.com/glvk/glvk/internal/core/base/room"
	"github.com/glvk/glvk/internal/core/object/pixel"
	"github.com/glvk/glvk/internal/core/object/texture"
)

func (c *Context) pixelStore(pname Enum, p *parameter) {
	store := &c.state.Unpack
	if pname >= PACK_SWAP_BYTES && pname <= PACK_ALIGNMENT || pname == PACK_SKIP_IMAGES || pname == PACK_IMAGE_HEIGHT {
		store = &c.state.Pack
	}
	count := func(field *int, valid bool) {
		if c.require(valid && p.int() >= 0, INVALID_VALUE) {
			*field = p.int()
		}
	}
	switch n := p.int(); pname {
	case PACK_SWAP_BYTES, UNPACK_SWAP_BYTES:
		store.SwapBytes = p.bool()
	case PACK_LSB_FIRST, UNPACK_LSB_FIRST:
		store.LSBFirst = p.bool()
	case PACK_ROW_LENGTH, UNPACK_ROW_LENGTH:
		count(&store.RowLength, true)
	case PACK_IMAGE_HEIGHT, UNPACK_IMAGE_HEIGHT:
		count(&store.ImageHeight, true)
	case PACK_SKIP_PIXELS, UNPACK_SKIP_PIXELS:
		count(&store.SkipPixels, true)
	case PACK_SKIP_ROWS, UNPACK_SKIP_ROWS:
		count(&store.SkipRows, true)
	case PACK_SKIP_IMAGES, UNPACK_SKIP_IMAGES:
		count(&store.SkipImages, true)
	case PACK_ALIGNMENT, UNPACK_ALIGNMENT:
		count(&store.Alignment, n == 1 || n == 2 || n == 4 || n == 8)
	default:
		c.fail(INVALID_ENUM)
	}
}

func (c *Context) pixelLayout(format, xtype Enum) (pixel.Layout, bool) {
	if c.profile.PixelsChooseFormat {
		format, xtype = layoutInGL(format, xtype)
	}
	layout, code := pixel.NewLayout(format, xtype)
	return layout, c.require(code == NO_ERROR, code)
}

func clientRectangle(dimensions int, layout pixel.Layout, store pixel.Store, size texture.Size) pixel.Rectangle {
	if dimensions < 3 {
		return pixel.NewRectangle(layout, store, size[0], size[1])
	}
	return pixel.Rectangle{Layout: layout, Store: store, Width: size[0], Height: size[1], Depth: size[2]}
}

// requireAligned checks that an offset into a buffer object falls on a whole unit of the type.
func (c *Context) requireAligned(d Data, bound *buffer, unit int) bool {
	return c.require(bound == nil || d.Uintptr()%uintptr(unit) == 0, INVALID_OPERATION)
}

// unpackMemory returns the bytes that hold a rectangle. They are nil for NULL and after a failure.
func (c *Context) unpackMemory(r pixel.Rectangle, d Data) ([]byte, bool) {
	if !c.requireAligned(d, c.unpackBuffer, r.UnitSize()) {
		return nil, false
	}
	return c.source(d, c.unpackBuffer, r.Size())
}

// packMemory is unpackMemory for bytes to write.
func (c *Context) packMemory(r pixel.Rectangle, d Data) ([]byte, bool) {
	if !c.requireAligned(d, c.packBuffer, r.UnitSize()) {
		return nil, false
	}
	return c.sink(d, c.packBuffer, r.Size())
}

// savedPixels is a display list's copy of pixels, tightly packed.
type savedPixels []byte

// savePixels saves nothing if the arguments are bad, since the command then fails when it is run.
func (c *Context) savePixels(dimensions, width, height, depth int, format, xtype Enum, d Data) (savedPixels, bool) {
	layout, code := pixel.NewLayout(format, xtype)
	r := clientRectangle(dimensions, layout, c.state.Unpack, texture.Size{width, height, depth})
	if code != NO_ERROR || r.Empty() {
		return nil, true
	}
	memory, ok := c.unpackMemory(r, d)
	if memory == nil {
		return nil, ok
	}
	size := r.Tight().Size()
	if !c.require(size <= math.MaxInt32 && room.InHeap(int64(size)), OUT_OF_MEMORY) {
		return nil, false
	}
	saved := make(savedPixels, size)
	r.Repack(saved, memory)
	return saved, true
}

func (c *Context) saveBytes(size int, d Data) (savedPixels, bool) {
	if size <= 0 || size > maxImageBytes {
		return nil, true
	}
	if !c.require(room.InHeap(int64(size)), OUT_OF_MEMORY) {
		return nil, false
	}
	memory, ok := c.source(d, c.unpackBuffer, size)
	return append(savedPixels(nil), memory...), ok
}

// replayPixels runs a command of a display list, to which the present unpack state does not apply.
func (c *Context) replayPixels(saved savedPixels, command func(Data)) {
	store := c.state.Unpack
	bound := c.unpackBuffer
	c.state.Unpack = pixel.TightStore()
	c.unpackBuffer = nil
	command(Slice(saved))
	c.state.Unpack = store
	c.unpackBuffer = bound
}

const stippleSide = 32

func (c *Context) polygonStipple(mask Data) {
	r := pixel.NewRectangle(pixel.Bitmap, c.state.Unpack, stippleSide, stippleSide)
	if memory, _ := c.unpackMemory(r, mask); memory != nil {
		var pattern [stippleSide]uint32
		r.UnpackBitmap(pattern[:], memory)
		set(c, &c.state.PolygonStipple, pattern)
	}
}

func (c *Context) getPolygonStipple(mask Data) {
	r := pixel.NewRectangle(pixel.Bitmap, c.state.Pack, stippleSide, stippleSide)
	if memory, _ := c.packMemory(r, mask); memory != nil {
		r.PackBitmap(memory, c.state.PolygonStipple[:])
	}
}
