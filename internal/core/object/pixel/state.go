package pixel

// Store is the pixel store state of one direction, packing or unpacking.
type Store struct {
	SwapBytes, LSBFirst              bool
	RowLength, ImageHeight           int
	SkipRows, SkipPixels, SkipImages int
	Alignment                        int
}

// InitialStore returns the pixel store state of a new context.
func InitialStore() Store { return Store{Alignment: 4} }

// TightStore returns the state for pixels with nothing between them.
func TightStore() Store { return Store{Alignment: 1} }

// Transfer is the state that PixelTransfer sets.
type Transfer struct {
	MapColor, MapStencil    bool
	IndexShift, IndexOffset int
	Scale, Bias             [4]float32
	DepthScale, DepthBias   float32
}

// InitialTransfer returns the transfer state of a new context, which changes no pixel.
func InitialTransfer() Transfer { return Transfer{Scale: [4]float32{1, 1, 1, 1}, DepthScale: 1} }

// A Map names one of the look-up tables, in the order of their GL enums.
type Map int

// The tables. IndexToRed and RedToRed are each followed by the tables for green, blue and alpha.
const (
	IndexToIndex Map = iota
	StencilToStencil
	IndexToRed
	RedToRed = IndexToRed + 4
	MapCount = RedToRed + 4
)

// MaxMapSize is the most entries that a table can have.
const MaxMapSize = 1 << 16

// FromIndex reports whether indices address the table, whose size is then a power of two.
func (m Map) FromIndex() bool { return m < RedToRed }

// ToIndex reports whether the table holds indices rather than colour components.
func (m Map) ToIndex() bool { return m < IndexToRed }

// Maps holds the tables that PixelMap sets. In the zero value each has one entry, which is 0.
type Maps struct{ tables [MapCount][]float32 }

var initialTable = []float32{0}

// Table returns a table, which the caller must not change.
func (m *Maps) Table(name Map) []float32 {
	if m.tables[name] == nil {
		return initialTable
	}
	return m.tables[name]
}

// Set replaces a table and keeps the slice, which is not empty.
func (m *Maps) Set(name Map, table []float32) { m.tables[name] = table }
