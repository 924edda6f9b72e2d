package vertex

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/glvk/glvk/internal/core/base/raw"
)

// The patterns must repeat what the slow paths make of each primitive's corners.
func TestPatternsAgreeWithCorners(t *testing.T) {
	for style := FirstProvokes; style <= Corners; style++ {
		for mode := Points; mode <= Polygon; mode++ {
			for count := range 130 {
				var want []uint32
				for i := range mode.Primitives(count) {
					corners, provoking := mode.Corners(nil, i, count)
					want = appendPrimitive(want, corners, slices.Index(corners, provoking), style)
				}
				p := mode.Pattern(style)
				if got := p.Append32(nil, count); !slices.Equal(got, want) {
					t.Fatalf("mode %d in style %d with %d vertices: %v, want %v", mode, style, count, got, want)
				}
				if len(want) == 0 {
					continue
				}
				short := make([]uint16, len(want)+Overrun/2)
				p.Fill16(raw.Bytes(short), len(want), 100)
				if !slices.EqualFunc(short[:len(want)], want, func(a uint16, b uint32) bool { return uint32(a) == b+100 }) {
					t.Fatalf("mode %d in style %d with %d vertices from 100: %v, want %v", mode, style, count, short, want)
				}
			}
		}
	}
}

func TestTrianglesHaveTheProvokingVertexAtTheRightEnd(t *testing.T) {
	for _, test := range []struct {
		mode  Mode
		style Style
		want  []uint32
	}{
		{Quads, FirstProvokes, []uint32{3, 0, 1, 3, 1, 2}},
		{Quads, LastProvokes, []uint32{0, 1, 3, 1, 2, 3}},
		{Polygon, LastProvokes, []uint32{1, 2, 0, 2, 3, 0}},
		{TriangleStrip, LastProvokes, []uint32{0, 1, 2, 2, 1, 3}},
		{QuadStrip, Edges, []uint32{0, 1, 1, 3, 3, 2, 2, 0}},
	} {
		if got := test.mode.Pattern(test.style).Append32(nil, 4); !slices.Equal(got, test.want) {
			t.Errorf("mode %d in style %d: %v, want %v", test.mode, test.style, got, test.want)
		}
	}
}

func TestBoundsOfIndices(t *testing.T) {
	random := rand.NewChaCha8([32]byte{})
	for count := 1; count < 100; count++ {
		for _, size := range []int{1, 2, 4} {
			memory := make([]byte, count*size+1)
			_, _ = random.Read(memory)
			e := Elements{Indices: memory[1:], Size: size}
			all := make([]uint32, count)
			for i := range all {
				all[i] = uint32(e.At(i))
			}
			if least, greatest := bounds(e.Indices, size); least != slices.Min(all) || greatest != slices.Max(all) {
				t.Fatalf("the bounds of %v are %d and %d", all, least, greatest)
			}
		}
	}
}
