package translate

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/internal/gpu/gputest"
	"github.com/glvk/glvk/internal/stats"
	"github.com/glvk/glvk/internal/vertex"
)

// A corner is what the vertex shader would read for one index: x, and the start of the object record.
type corner struct{ x, object float32 }

func cornersOf(b *gpu.Batch) (draws [][]corner) {
	for _, draw := range b.Draws {
		var corners []corner
		for _, index := range b.Indices[draw.FirstIndex:][:draw.IndexCount] {
			position, object := draw.Inputs[gpu.InputPosition], draw.Object
			v := b.Vertices[(position.Offset+int(index)*position.Stride)/slotBytes:]
			if draw.Pipeline.Shader.Features&gpu.ManyObjects != 0 {
				object += int(v[vertex.Normal][3])
			}
			corners = append(corners, corner{v[vertex.Position][0], b.Objects[object][0]})
		}
		draws = append(draws, corners)
	}
	return draws
}

// newTranslator returns a translator, and a function that flushes it and returns the corners of each draw.
func newTranslator() (*Translator, func() [][]corner) {
	var draws [][]corner
	t := &Translator{Stats: &stats.Frame{}, Current: &vertex.Attributes{}, Submit: func(b *gpu.Batch) {
		draws = append(draws, cornersOf(b)...)
	}}
	t.SetSetup(&Setup{Used: 1<<vertex.Position | 1<<vertex.Color, Front: gpu.Triangles, Back: gpu.Triangles})
	t.SetObject([]gpu.Vec4{{1}})
	return t, func() [][]corner {
		defer func() { draws = nil }()
		t.Flush()
		return draws
	}
}

// number draws vertices whose x is their number.
func number(t *Translator, mode vertex.Mode, count int) {
	t.Begin(mode)
	t.Stream(true)
	for i := range count {
		t.Vertex(float32(i), 0, 0, 1)
	}
	t.End()
}

func TestNewObjectsJoinTheDraw(test *testing.T) {
	t, flush := newTranslator()
	number(t, vertex.Triangles, 4)
	t.SetObject([]gpu.Vec4{{2}})
	number(t, vertex.Polygon, 3)
	number(t, vertex.Lines, 2)
	want := [][]corner{{{2, 1}, {0, 1}, {1, 1}, {0, 2}, {1, 2}, {2, 2}}, {{0, 2}, {1, 2}}}
	if got := flush(); !slices.EqualFunc(got, want, slices.Equal) {
		test.Errorf("the draws are %v, want %v", got, want)
	}
}

func TestFlushInTheMiddleOfAPrimitiveLosesNothing(test *testing.T) {
	t, flush := newTranslator()
	number(t, vertex.Points, 1)
	t.Begin(vertex.Lines)
	t.Append(gpu.Vec4{7}, &vertex.Attributes{})
	before := flush()
	t.SetObject([]gpu.Vec4{{2}})
	t.Append(gpu.Vec4{8}, &vertex.Attributes{})
	t.End()
	if got, want := append(before, flush()...), [][]corner{{{0, 1}}, {{7, 1}, {8, 2}}}; !slices.EqualFunc(got, want, slices.Equal) {
		test.Errorf("the draws are %v, want %v", got, want)
	}
}

func TestSplittingAnywhereDrawsTheSame(test *testing.T) {
	const count = 9
	for mode := vertex.Points; mode <= vertex.Polygon; mode++ {
		draw := func(splitsAt ...int) []corner {
			t, flush := newTranslator()
			t.Begin(mode)
			for i := range count {
				if t.SetObject([]gpu.Vec4{{float32(10 + i)}}); slices.Contains(splitsAt, i) {
					t.Split()
				}
				t.Append(gpu.Vec4{float32(i)}, &vertex.Attributes{})
			}
			t.End()
			return slices.Concat(flush()...)
		}
		for at := range count {
			if got, want := draw(at, at+3), draw(); !slices.Equal(got, want) {
				test.Errorf("mode %d split at %d: %v, want %v", mode, at, got, want)
			}
		}
	}
}

// The fast index lists must be fans about the provoking vertex of the polygons that the slow paths use.
func TestIndicesAgreeWithCorners(test *testing.T) {
	for mode := vertex.Points; mode <= vertex.Polygon; mode++ {
		for count := range 12 {
			var want []uint32
			for i := range mode.Primitives(count) {
				corners, provoking := mode.Corners(nil, i, count)
				at := func(k int) uint32 { return uint32(100 + corners[(slices.Index(corners, provoking)+k)%len(corners)]) }
				for k := 2; k < len(corners); k++ {
					want = append(want, at(0), at(k-1), at(k))
				}
				for k := 0; k < len(corners) && len(corners) < 3; k++ {
					want = append(want, uint32(100+corners[k]))
				}
			}
			if got := appendIndices(nil, mode, 100, count); !slices.Equal(got, want) {
				test.Errorf("mode %d with %d vertices: %v, want %v", mode, count, got, want)
			}
		}
	}
}

func TestMeshDrawsWhatImmediateModeDoes(test *testing.T) {
	for seed := range 50 {
		t, flush := newTranslator()
		mesh := NewMesh(vertex.Triangles, 1<<vertex.Position)
		for i, count := range rapid.SliceOfN(rapid.IntRange(0, 20), 1, 8).Example(seed) {
			mode := vertex.Triangles + vertex.Mode((seed+i)%6)
			number(t, mode, count)
			for x := range count {
				mesh.Vertex(&vertex.Attributes{{float32(x), 0, 0, 1}})
			}
			mesh.End(mode, count)
		}
		mesh.Finish()
		want := flush()
		t.DrawMesh(mesh, &vertex.Attributes{}, &gputest.Renderer{})
		if got := flush(); !slices.EqualFunc(got, want, slices.Equal) {
			test.Fatalf("seed %d: the mesh draws %v, want %v", seed, got, want)
		}
	}
}
