package pixel

import (
	"bytes"
	"encoding/binary"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
)

func mustLayout(t testing.TB, format, dataType uint32) Layout {
	t.Helper()
	layout, code := NewLayout(format, dataType)
	if code != enum.NO_ERROR {
		t.Fatalf("format %#x with type %#x: error %#x", format, dataType, code)
	}
	return layout
}

func memoryOf[T any](values ...T) []byte {
	memory, _ := binary.Append(nil, binary.NativeEndian, values)
	return memory
}

func randomBytes(random *rand.Rand, n int) []byte {
	memory := make([]byte, n)
	for i := range memory {
		memory[i] = byte(random.Uint32())
	}
	return memory
}

func TestOnePixelUnpacksAsTheSpecificationSays(t *testing.T) {
	for _, c := range []struct {
		name             string
		format, dataType uint32
		memory, want     []byte
	}{
		{"BGR", enum.BGR, enum.UNSIGNED_BYTE, []byte{1, 2, 3}, []byte{3, 2, 1, 255}},
		{"ABGR", enum.ABGR_EXT, enum.UNSIGNED_BYTE, []byte{1, 2, 3, 4}, []byte{4, 3, 2, 1}},
		{"alpha", enum.ALPHA, enum.UNSIGNED_BYTE, []byte{9}, []byte{0, 0, 0, 9}},
		{"luminance", enum.LUMINANCE_ALPHA, enum.UNSIGNED_SHORT, memoryOf[uint16](0x8080, 0), []byte{128, 128, 128, 0}},
		{"signed", enum.RGBA, enum.BYTE, memoryOf[int8](127, -128, 0, 63), []byte{255, 0, 1, 127}},
		{"float", enum.RGB, enum.FLOAT, memoryOf(2, 0.2, float32(math.NaN())), []byte{255, 51, 0, 255}},
		{"332", enum.RGB, enum.UNSIGNED_BYTE_3_3_2, []byte{0b111_000_01}, []byte{255, 0, 85, 255}},
		{"233 reversed", enum.RGB, enum.UNSIGNED_BYTE_2_3_3_REV, []byte{0b01_000_111}, []byte{255, 0, 85, 255}},
		{"1555 reversed", enum.BGRA, enum.UNSIGNED_SHORT_1_5_5_5_REV, memoryOf[uint16](0x801f), []byte{0, 0, 255, 255}},
		{"8888", enum.RGBA, enum.UNSIGNED_INT_8_8_8_8, memoryOf[uint32](0x01020304), []byte{1, 2, 3, 4}},
		{"8888 reversed", enum.BGRA, enum.UNSIGNED_INT_8_8_8_8_REV, memoryOf[uint32](0x01020304), []byte{2, 3, 4, 1}},
		{"depth", enum.DEPTH_COMPONENT, enum.UNSIGNED_SHORT, memoryOf[uint16](0xffff), memoryOf[uint32](0xffffff00)},
		{"stencil", enum.STENCIL_INDEX, enum.SHORT, memoryOf[int16](-2), memoryOf[uint32](0xfe)},
		{"both", enum.DEPTH_STENCIL, enum.UNSIGNED_INT_24_8, memoryOf[uint32](0x12345678), memoryOf[uint32](0x12345678)},
	} {
		got := make([]byte, TexelSize)
		NewRectangle(mustLayout(t, c.format, c.dataType), InitialStore(), 1, 1).Unpack(got, c.memory, Operations{})
		if !bytes.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v", c.name, got, c.want)
		}
	}
}

func TestOnePixelPacksAsTheSpecificationSays(t *testing.T) {
	for _, c := range []struct {
		name             string
		format, dataType uint32
		texel, want      []byte
	}{
		{"luminance is a sum", enum.LUMINANCE, enum.UNSIGNED_BYTE, []byte{1, 2, 3, 4}, []byte{6}},
		{"the sum is clamped", enum.LUMINANCE, enum.FLOAT, []byte{200, 200, 0, 0}, memoryOf[float32](1)},
		{"signed", enum.RGB, enum.SHORT, []byte{255, 0, 255, 0}, memoryOf[int16](32767, 0, 32767)},
		{"565", enum.RGB, enum.UNSIGNED_SHORT_5_6_5, []byte{255, 0, 255, 0}, memoryOf[uint16](0xf81f)},
		{"depth", enum.DEPTH_COMPONENT, enum.UNSIGNED_INT, memoryOf[uint32](0xffffff00), memoryOf[uint32](math.MaxUint32)},
		{"stencil is masked", enum.STENCIL_INDEX, enum.BYTE, memoryOf[uint32](0xff), []byte{0x7f}},
	} {
		got := make([]byte, len(c.want))
		pack(NewRectangle(mustLayout(t, c.format, c.dataType), InitialStore(), 1, 1), got, c.texel, Operations{})
		if !bytes.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v", c.name, got, c.want)
		}
	}
}

func TestUnsuitablePairsAreErrors(t *testing.T) {
	for _, c := range [][3]uint32{
		{enum.RGBA8, enum.UNSIGNED_BYTE, enum.INVALID_ENUM},
		{enum.RGBA, enum.DOUBLE, enum.INVALID_ENUM},
		{enum.RGBA, enum.BITMAP, enum.INVALID_ENUM},
		{enum.DEPTH_STENCIL, enum.UNSIGNED_INT, enum.INVALID_ENUM},
		{enum.RGBA, enum.UNSIGNED_SHORT_5_6_5, enum.INVALID_OPERATION},
		{enum.BGR, enum.UNSIGNED_SHORT_5_6_5, enum.INVALID_OPERATION},
		{enum.LUMINANCE_ALPHA, enum.UNSIGNED_INT_24_8, enum.INVALID_OPERATION},
	} {
		if _, code := NewLayout(c[0], c[1]); code != c[2] {
			t.Errorf("format %#x with type %#x: error %#x, want %#x", c[0], c[1], code, c[2])
		}
	}
}

func TestSizeFollowsThePixelStore(t *testing.T) {
	rgb := mustLayout(t, enum.RGB, enum.UNSIGNED_BYTE)
	huge := Store{Alignment: 8, RowLength: math.MaxInt32, ImageHeight: math.MaxInt32, SkipImages: math.MaxInt32}
	for _, c := range []struct {
		rectangle Rectangle
		want      int
	}{
		{NewRectangle(rgb, InitialStore(), 3, 2), 12 + 9},
		{NewRectangle(rgb, Store{Alignment: 1, RowLength: 5, SkipRows: 1, SkipPixels: 2, SkipImages: 9}, 3, 2), 30 + 15},
		{Rectangle{rgb, Store{Alignment: 2, ImageHeight: 4, SkipImages: 1}, 1, 1, 2}, 32 + 3},
		{NewRectangle(Bitmap, Store{Alignment: 4, SkipPixels: 7}, 2, 2), 4 + 2},
		{NewRectangle(rgb, InitialStore(), 0, 7), 0},
		{Rectangle{rgb, huge, 1, 1, 1}, TooLarge},
	} {
		if got := c.rectangle.Size(); got != c.want {
			t.Errorf("%+v: %d bytes, want %d", c.rectangle, got, c.want)
		}
	}
}

// eachRectangle visits every layout with a random size and pixel store, and memory of exactly its size.
func eachRectangle(visit func(r Rectangle, memory []byte)) {
	for formatName := range formats {
		for typeName := range dataTypes {
			layout, code := NewLayout(formatName, typeName)
			random := rand.New(rand.NewPCG(uint64(formatName), uint64(typeName)))
			for n := 0; n < 6 && code == enum.NO_ERROR; n++ {
				store := Store{SwapBytes: n&1 == 1, LSBFirst: n&2 == 2, RowLength: 90 * random.IntN(2), SkipImages: random.IntN(2),
					SkipRows: random.IntN(2), SkipPixels: random.IntN(10), Alignment: 1 << random.IntN(4)}
				r := Rectangle{layout, store, 1 + random.IntN(80), 1 + random.IntN(3), 1 + random.IntN(2)}
				visit(r, randomBytes(random, r.Size()))
			}
		}
	}
}

func unpacked(r Rectangle, memory []byte, operations Operations) []byte {
	texels := make([]byte, TexelSize*r.Width*r.Height*r.Depth)
	r.Unpack(texels, memory, operations)
	return texels
}

func TestEveryLayoutSurvivesRepackingAndARoundTrip(t *testing.T) {
	eachRectangle(func(r Rectangle, memory []byte) {
		want := unpacked(r, memory, Operations{})
		tight := make([]byte, r.Tight().Size())
		r.Repack(tight, memory)
		if !bytes.Equal(unpacked(r.Tight(), tight, Operations{}), want) {
			t.Errorf("%+v %+v: repacking changes the texels", r.format, r.dataType)
		}
		if r.Kind() == Index || r.HasLuminance() || r.dataType.encoding == signed {
			return // these lose information by design
		}
		pack(r.Tight(), tight, want, Operations{})
		if !bytes.Equal(unpacked(r.Tight(), tight, Operations{}), want) {
			t.Errorf("%+v %+v: packing changes the texels", r.format, r.dataType)
		}
	})
}

func pack(r Rectangle, memory, texels []byte, operations Operations) {
	rows := gpu.Rows{Bytes: texels, Stride: TexelSize * r.Width}
	if !r.Kind().IsColor() {
		rows.Format = gpu.DepthStencil
	}
	r.PackRows(memory, &rows, enum.RGBA, operations)
}

// general is operations that change no pixel, but take the general path.
var general = Operations{Transfer: &Transfer{Scale: [4]float32{1, 1, 1, 1}, Bias: [4]float32{1e-30}, DepthScale: 1, DepthBias: 1e-30}}

func TestFastUnpackingAgreesWithTheGeneralPath(t *testing.T) {
	eachRectangle(func(r Rectangle, memory []byte) {
		if r.Kind() != Color {
			return
		}
		own, _ := r.Native(Operations{})
		for _, format := range []gpu.Format{gpu.Color, gpu.BGRA, own} {
			rows := gpu.Rows{Bytes: make([]byte, format.Size(r.Width, r.Height, r.Depth)), Format: format, Stride: format.RowSize(r.Width)}
			r.UnpackAs(format, rows.Bytes, rows.Stride, memory, Operations{})
			stored := NewRectangle(nativeLayouts[format][0], TightStore(), r.Width, r.Height*r.Depth)
			if !bytes.Equal(unpacked(stored, rows.Bytes, general), unpacked(r, memory, general)) {
				t.Errorf("%+v %+v %+v as format %d: the paths differ", r.format, r.dataType, r.Store, format)
			}
		}
	})
}

func TestFastPackingAgreesWithTheGeneralPath(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	eachRectangle(func(r Rectangle, memory []byte) {
		format := gpu.DepthStencil
		if r.Kind() == Index || r.dataType.encoding == floating && r.Kind() == Color {
			return // a float would show the bias
		}
		for r.Kind() == Color && nativeLayouts[format] == nil {
			format = []gpu.Format{gpu.Color, gpu.BGRA, gpu.Format(random.IntN(int(gpu.FormatCount)))}[random.IntN(3)]
		}
		rows := gpu.Rows{Bytes: randomBytes(random, format.Size(r.Width, r.Height, r.Depth)), Format: format, Stride: format.RowSize(r.Width)}
		for _, base := range []Base{enum.RGBA, enum.RGB, enum.LUMINANCE_ALPHA} {
			fast, slow := slices.Clone(memory), slices.Clone(memory)
			r.PackRows(fast, &rows, base, Operations{})
			r.PackRows(slow, &rows, base, general)
			if !bytes.Equal(fast, slow) {
				t.Errorf("%+v %+v %+v from format %d, base %#x: the paths differ", r.format, r.dataType, r.Store, format, base)
			}
		}
	})
}

func TestTransferOperations(t *testing.T) {
	var maps Maps
	maps.Set(IndexToRed, []float32{0, 0, 0, 1})
	maps.Set(RedToRed, []float32{1, 0.2, 0})
	maps.Set(StencilToStencil, []float32{7, 9})
	transfer := Transfer{MapColor: true, MapStencil: true, IndexShift: 1, IndexOffset: 1,
		Scale: [4]float32{0.25}, Bias: [4]float32{0.25}, DepthScale: -1, DepthBias: 1}
	for format, want := range map[uint32][]byte{
		enum.COLOR_INDEX:     {255, 0, 0, 0},
		enum.RED:             {51, 0, 0, 0},
		enum.STENCIL_INDEX:   memoryOf[uint32](9),
		enum.DEPTH_COMPONENT: memoryOf[uint32](0),
	} {
		r := NewRectangle(mustLayout(t, format, enum.UNSIGNED_BYTE), InitialStore(), 1, 1)
		if got := unpacked(r, []byte{255}, Operations{Transfer: &transfer, Maps: &maps}); !bytes.Equal(got, want) {
			t.Errorf("format %#x: got %v, want %v", format, got, want)
		}
	}
}

func TestBitmapsKeepEachBitInItsPlace(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for n := range 200 {
		store := Store{LSBFirst: n%2 == 0, RowLength: 100, SkipPixels: random.IntN(20), SkipRows: random.IntN(3), Alignment: 4}
		r := NewRectangle(Bitmap, store, 1+random.IntN(70), 3)
		memory := randomBytes(random, r.Size())
		words := make([]uint32, 3*BitmapStride(r.Width))
		r.UnpackBitmap(words, memory)
		for x := range r.Width {
			if want := bit(r.row(memory, 2), store.SkipPixels+x, store.LSBFirst); byte(words[2*BitmapStride(r.Width)+x/32]>>(x%32)&1) != want {
				t.Fatalf("%+v: column %d is not %d", r, x, want)
			}
		}
		again := slices.Clone(memory)
		r.PackBitmap(again, words)
		if !bytes.Equal(again, memory) {
			t.Fatalf("%+v: packing changes the memory", r)
		}
	}
}

func TestBaseFormatsReduce(t *testing.T) {
	for base, want := range map[Base]texel{
		enum.ALPHA: {0, 0, 0, 4}, enum.LUMINANCE: {1, 0, 0, 255}, enum.LUMINANCE_ALPHA: {1, 0, 0, 4},
		enum.INTENSITY: {1, 0, 0, 255}, enum.RGB: {1, 2, 3, 255}, enum.DEPTH_STENCIL: {1, 2, 3, 4},
	} {
		got := texel{1, 2, 3, 4}
		base.Reduce(got[:])
		if got != want {
			t.Errorf("base %#x: got %v, want %v", base, got, want)
		}
	}
}

func TestConversionsDoNotAllocate(t *testing.T) {
	r := NewRectangle(mustLayout(t, enum.RGB, enum.UNSIGNED_SHORT_5_6_5), InitialStore(), 100, 2)
	memory := make([]byte, r.Size())
	texels := make([]byte, 200*TexelSize)
	if n := testing.AllocsPerRun(5, func() {
		r.Unpack(texels, memory, Operations{})
		pack(r, memory, texels, Operations{})
	}); n != 0 {
		t.Errorf("%v allocations", n)
	}
}
