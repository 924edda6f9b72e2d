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
	enum.RED:             {kind: Color, elements: 1, channels: [4]channel{red}},
	enum.GREEN:           {kind: Color, elements: 1, channels: [4]channel{green}},
	enum.BLUE:            {kind: Color, elements: 1, channels: [4]channel{blue}},
	enum.ALPHA:           {kind: Color, elements: 1, channels: [4]channel{alpha}},
	enum.RG:              {kind: Color, elements: 2, channels: [4]channel{red, green}},
	enum.RGB:             {kind: Color, elements: 3, channels: [4]channel{red, green, blue}},
	enum.BGR:             {kind: Color, elements: 3, channels: [4]channel{blue, green, red}},
	enum.RGBA:            {kind: Color, elements: 4, channels: [4]channel{red, green, blue, alpha}},
	enum.BGRA:            {kind: Color, elements: 4, channels: [4]channel{blue, green, red, alpha}},
	enum.ABGR_EXT:        {kind: Color, elements: 4, channels: [4]channel{alpha, blue, green, red}},
	enum.LUMINANCE:       {kind: Color, elements: 1, channels: [4]channel{luminance}},
	enum.LUMINANCE_ALPHA: {kind: Color, elements: 2, channels: [4]channel{luminance, alpha}},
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
	enum.BITMAP:                      {size: 1, encoding: bitmap},
	enum.UNSIGNED_BYTE:               {size: 1, encoding: unsigned},
	enum.BYTE:                        {size: 1, encoding: signed},
	enum.UNSIGNED_SHORT:              {size: 2, encoding: unsigned},
	enum.SHORT:                       {size: 2, encoding: signed},
	enum.UNSIGNED_INT:                {size: 4, encoding: unsigned},
	enum.INT:                         {size: 4, encoding: signed},
	enum.FLOAT:                       {size: 4, encoding: floating},
	enum.HALF_FLOAT:                  {size: 2, encoding: floating},
	enum.UNSIGNED_BYTE_3_3_2:         {size: 1, encoding: packed, fields: []uint{3, 3, 2}},
	enum.UNSIGNED_BYTE_2_3_3_REV:     {size: 1, encoding: packedReversed, fields: []uint{3, 3, 2}},
	enum.UNSIGNED_SHORT_5_6_5:        {size: 2, encoding: packed, fields: []uint{5, 6, 5}},
	enum.UNSIGNED_SHORT_5_6_5_REV:    {size: 2, encoding: packedReversed, fields: []uint{5, 6, 5}},
	enum.UNSIGNED_SHORT_4_4_4_4:      {size: 2, encoding: packed, fields: []uint{4, 4, 4, 4}},
	enum.UNSIGNED_SHORT_4_4_4_4_REV:  {size: 2, encoding: packedReversed, fields: []uint{4, 4, 4, 4}},
	enum.UNSIGNED_SHORT_5_5_5_1:      {size: 2, encoding: packed, fields: []uint{5, 5, 5, 1}},
	enum.UNSIGNED_SHORT_1_5_5_5_REV:  {size: 2, encoding: packedReversed, fields: []uint{5, 5, 5, 1}},
	enum.UNSIGNED_INT_8_8_8_8:        {size: 4, encoding: packed, fields: []uint{8, 8, 8, 8}},
	enum.UNSIGNED_INT_8_8_8_8_REV:    {size: 4, encoding: packedReversed, fields: []uint{8, 8, 8, 8}},
	enum.UNSIGNED_INT_10_10_10_2:     {size: 4, encoding: packed, fields: []uint{10, 10, 10, 2}},
	enum.UNSIGNED_INT_2_10_10_10_REV: {size: 4, encoding: packedReversed, fields: []uint{10, 10, 10, 2}},
	enum.UNSIGNED_INT_24_8:           {size: 4, encoding: packed, fields: []uint{24, 8}},

	enum.FLOAT_32_UNSIGNED_INT_24_8_REV: {size: 4, encoding: floatAndStencil},
}

// A Layout is a format with a type that suits it.
type Layout struct {
	format   *format
	dataType *dataType
}

// Bitmap is the layout of bitmaps and of the polygon stipple.
var Bitmap = Layout{formats[enum.COLOR_INDEX], dataTypes[enum.BITMAP]}

// NewLayout returns a layout and NO_ERROR, or the GL error for an invalid pair.
func NewLayout(formatName, typeName uint32) (Layout, uint32) {
	f := formats[formatName]
	t := dataTypes[typeName]
	forDepthStencil := typeName == enum.UNSIGNED_INT_24_8 || typeName == enum.FLOAT_32_UNSIGNED_INT_24_8_REV
	switch {
	case f == nil && t != nil && t.fields != nil:
		return Layout{}, enum.INVALID_OPERATION // section 3.6.4: a packed type admits only the formats that it lists
	case f == nil || t == nil:
		return Layout{}, enum.INVALID_ENUM
	case t.encoding == bitmap && f.kind != Index && f.kind != Stencil:
		return Layout{}, enum.INVALID_ENUM
	case f.kind == DepthStencil && !forDepthStencil:
		return Layout{}, enum.INVALID_ENUM
	case forDepthStencil && f.kind != DepthStencil:
		return Layout{}, enum.INVALID_OPERATION
	case t.fields != nil && (len(t.fields) != f.elements || formatName == enum.BGR):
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
