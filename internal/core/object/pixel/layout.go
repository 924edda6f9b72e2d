package pixel

import "github.com/glvk/glvk/internal/core/contract/enum"

// Kind says what the pixels of a format mean.
type Kind uint8

// The kinds. Color and Index become texels of colour, and the others texels of depth and stencil.
const (
	Color Kind = iota
	Index
	Depth
	Stencil
	DepthStencil
)

// IsColor reports whether pixels of the kind end as colours.
func (k Kind) IsColor() bool { return k <= Index }

// HasDepth reports whether pixels of the kind hold a depth.
func (k Kind) HasDepth() bool { return k == Depth || k == DepthStencil }

// HasStencil reports whether pixels of the kind hold a stencil index.
func (k Kind) HasStencil() bool { return k == Stencil || k == DepthStencil }

// A channel is the meaning of one element of a colour pixel.
type channel uint8

const (
	red channel = iota
	green
	blue
	alpha
	luminance
)

// A format is a row of table 3.6 of the specification.
type format struct {
	kind     Kind
	elements int
	channels [4]channel
}

var formats = map[uint32]*format{
	enum.COLOR_INDEX:     {kind: Index, elements: 1},
	enum.STENCIL_INDEX:   {kind: Stencil, elements: 1},
	enum.DEPTH_COMPONENT: {kind: Depth, elements: 1},
	enum.DEPTH_STENCIL:   {kind: DepthStencil, elements: 2},
	enum.RED:             {Color, 1, [4]channel{red}},
	enum.GREEN:           {Color, 1, [4]channel{green}},
	enum.BLUE:            {Color, 1, [4]channel{blue}},
	enum.ALPHA:           {Color, 1, [4]channel{alpha}},
	enum.RG:              {Color, 2, [4]channel{red, green}},
	enum.RGB:             {Color, 3, [4]channel{red, green, blue}},
	enum.BGR:             {Color, 3, [4]channel{blue, green, red}},
	enum.RGBA:            {Color, 4, [4]channel{red, green, blue, alpha}},
	enum.BGRA:            {Color, 4, [4]channel{blue, green, red, alpha}},
	enum.ABGR_EXT:        {Color, 4, [4]channel{alpha, blue, green, red}},
	enum.LUMINANCE:       {Color, 1, [4]channel{luminance}},
	enum.LUMINANCE_ALPHA: {Color, 2, [4]channel{luminance, alpha}},
}

// An encoding says how the bits of a unit of memory stand for numbers.
type encoding uint8

const (
	unsigned encoding = iota
	signed
	floating        // a float, or in two bytes a half
	floatAndStencil // two units: a float, and 8 bits of stencil below 24 unused ones
	bitmap
	packed         // the first element is in the highest bits
	packedReversed // the first element is in the lowest bits
)

// A dataType is a row of table 3.5 or 3.8 of the specification.
type dataType struct {
	size     int // of one unit, in bytes
	encoding encoding
	fields   []uint // the widths of a packed type's elements, in the order of the format
}

var dataTypes = map[uint32]*dataType{
	enum.BITMAP:                      {1, bitmap, nil},
	enum.UNSIGNED_BYTE:               {1, unsigned, nil},
	enum.BYTE:                        {1, signed, nil},
	enum.UNSIGNED_SHORT:              {2, unsigned, nil},
	enum.SHORT:                       {2, signed, nil},
	enum.UNSIGNED_INT:                {4, unsigned, nil},
	enum.INT:                         {4, signed, nil},
	enum.FLOAT:                       {4, floating, nil},
	enum.HALF_FLOAT:                  {2, floating, nil},
	enum.UNSIGNED_BYTE_3_3_2:         {1, packed, []uint{3, 3, 2}},
	enum.UNSIGNED_BYTE_2_3_3_REV:     {1, packedReversed, []uint{3, 3, 2}},
	enum.UNSIGNED_SHORT_5_6_5:        {2, packed, []uint{5, 6, 5}},
	enum.UNSIGNED_SHORT_5_6_5_REV:    {2, packedReversed, []uint{5, 6, 5}},
	enum.UNSIGNED_SHORT_4_4_4_4:      {2, packed, []uint{4, 4, 4, 4}},
	enum.UNSIGNED_SHORT_4_4_4_4_REV:  {2, packedReversed, []uint{4, 4, 4, 4}},
	enum.UNSIGNED_SHORT_5_5_5_1:      {2, packed, []uint{5, 5, 5, 1}},
	enum.UNSIGNED_SHORT_1_5_5_5_REV:  {2, packedReversed, []uint{5, 5, 5, 1}},
	enum.UNSIGNED_INT_8_8_8_8:        {4, packed, []uint{8, 8, 8, 8}},
	enum.UNSIGNED_INT_8_8_8_8_REV:    {4, packedReversed, []uint{8, 8, 8, 8}},
	enum.UNSIGNED_INT_10_10_10_2:     {4, packed, []uint{10, 10, 10, 2}},
	enum.UNSIGNED_INT_2_10_10_10_REV: {4, packedReversed, []uint{10, 10, 10, 2}},
	enum.UNSIGNED_INT_24_8:           {4, packed, []uint{24, 8}},

	enum.FLOAT_32_UNSIGNED_INT_24_8_REV: {4, floatAndStencil, nil},
}

// A Layout is a format with a type that suits it.
type Layout struct {
	format   *format
	dataType *dataType
}

// Bitmap is the layout of bitmaps and of the polygon stipple.
var Bitmap = Layout{formats[enum.COLOR_INDEX], dataTypes[enum.BITMAP]}

// NewLayout returns a layout and NO_ERROR, or the GL error that the pair deserves.
func NewLayout(formatName, typeName uint32) (Layout, uint32) {
	f := formats[formatName]
	t := dataTypes[typeName]
	forDepthStencil := typeName == enum.UNSIGNED_INT_24_8 || typeName == enum.FLOAT_32_UNSIGNED_INT_24_8_REV
	switch {
	case f == nil && t != nil && t.fields != nil:
		return Layout{}, enum.INVALID_OPERATION // section 3.6.4: a packed type admits only the formats that it lists
	case f == nil || t == nil,
		t.encoding == bitmap && f.kind != Index && f.kind != Stencil,
		f.kind == DepthStencil && !forDepthStencil:
		return Layout{}, enum.INVALID_ENUM
	case forDepthStencil && f.kind != DepthStencil, t.fields != nil && (len(t.fields) != f.elements || formatName == enum.BGR):
		return Layout{}, enum.INVALID_OPERATION
	}
	return Layout{f, t}, enum.NO_ERROR
}

// Kind says what the pixels mean.
func (l Layout) Kind() Kind { return l.format.kind }

// UnitSize is the size in bytes of the type. An offset into a buffer object is a multiple of it.
func (l Layout) UnitSize() int { return l.dataType.size }

// bits is the size of one pixel.
func (l Layout) bits() int {
	switch {
	case l.dataType.encoding == bitmap:
		return 1
	case l.dataType.fields != nil:
		return 8 * l.dataType.size
	}
	return 8 * l.dataType.size * l.format.elements
}
