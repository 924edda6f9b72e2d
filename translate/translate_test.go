package translate

import (
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
	"github.com/glvk/glvk/internal/test/gputest"
)

// A reading is what the vertex shader would read for one index: x, and the start of the object record.
type reading struct{ x, object float32 }

func contentsOf(b gpu.Buffer) []byte { return b.(*gputest.Buffer).Bytes }

// readingsOf runs draws of lists.
func readingsOf(b *gpu.Batch) (draws [][]reading) {
	for _, draw := range b.Draws {
		pipeline := &b.Pipelines[draw.Pipeline]
		inputs := b.Inputs[draw.Inputs.Start:]
		fetch := func(input gpu.Input, index int) float32 {
			return raw.View[float32](contentsOf(input.Buffer)[input.Offset+index*input.Stride:])[0]
		}
		var readings []reading
		for instance := range draw.Instances {
			for i := int(draw.First); i < int(draw.First+draw.Count); i++ {
				index := i
				if draw.Indices != nil {
					e := vertex.Elements{Indices: contentsOf(draw.Indices), Size: map[bool]int{false: 2, true: 4}[draw.WideIndices]}
					index = e.At(i) + int(draw.BaseVertex)
				}
				record := int(draw.OneObject) / vec4Bytes
				if pipeline.Shader.Features&gpu.ManyObjects != 0 {
					record = int(draw.Object+instance)*int(pipeline.Shader.Modes>>gpu.ModeRecordSize) + int(fetch(inputs[1], index))
				}
				readings = append(readings, reading{fetch(inputs[0], index), raw.View[gpu.Vec4](contentsOf(draw.Data))[record][0]})
			}
		}
		draws = append(draws, readings)
	}
	return draws
}

// newTranslator returns a translator, and a function that flushes it and returns the readings of each draw.
// The first vertex provokes, so that every draw is a list.
func newTranslator(cheapDraws bool) (*Translator, func() [][]reading) {
	var draws [][]reading
	t := &Translator{Stats: &vertex.Counts{}, Current: new(vertex.Initial()), Submit: func(b *gpu.Batch) {
		draws = append(draws, readingsOf(b)...)
	}}
	t.Device = vertex.Device{Geometry: &gputest.Renderer{}, GeometryFeatures: gpu.GeometryFeatures{CheapDraws: cheapDraws, HostReads: !cheapDraws}}
	t.SetSetup(&Setup{Used: 1<<vertex.Position | 1<<vertex.Color, Front: gpu.Triangles, Back: gpu.Triangles})
	t.SetObject([]gpu.Vec4{{1}})
	return t, func() [][]reading {
		defer func() { draws = nil }()
		t.Flush()
		return draws
	}
}

func onBothDevices(test *testing.T, run func(test *testing.T, cheapDraws bool)) {
	test.Run("software", func(test *testing.T) { run(test, false) })
	test.Run("GPU", func(test *testing.T) { run(test, true) })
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
	onBothDevices(test, func(test *testing.T, cheapDraws bool) {
		t, flush := newTranslator(cheapDraws)
		number(t, vertex.Triangles, 4)
		t.SetObject([]gpu.Vec4{{2}})
		number(t, vertex.Polygon, 3)
		number(t, vertex.Lines, 2)
		want := [][]reading{{{2, 1}, {0, 1}, {1, 1}, {0, 2}, {1, 2}, {2, 2}}, {{0, 2}, {1, 2}}}
		if got := flush(); !slices.EqualFunc(got, want, slices.Equal) {
			test.Errorf("the draws are %v, want %v", got, want)
		}
	})
}

func TestFlushInTheMiddleOfAPrimitiveLosesNothing(test *testing.T) {
	t, flush := newTranslator(false)
	number(t, vertex.Points, 1)
	t.Begin(vertex.Lines)
	t.Append(gpu.Vec4{7, 0, 0, 1}, t.Current)
	before := flush()
	t.SetObject([]gpu.Vec4{{2}})
	t.Append(gpu.Vec4{8, 0, 0, 1}, t.Current)
	t.End()
	if got, want := append(before, flush()...), [][]reading{{{0, 1}}, {{7, 1}, {8, 2}}}; !slices.EqualFunc(got, want, slices.Equal) {
		test.Errorf("the draws are %v, want %v", got, want)
	}
}

// wanted returns the readings of vertices whose x is their number, and whose object changes every few.
func wanted(mode vertex.Mode, count, perObject int) (readings []reading) {
	for _, i := range mode.Pattern(vertex.FirstProvokes).Append32(nil, count) {
		readings = append(readings, reading{float32(i), float32(10 + int(i)/perObject)})
	}
	return readings
}

func TestSplittingAndStagingAnywhereDrawTheSame(test *testing.T) {
	const count = 9
	for mode := vertex.Points; mode <= vertex.Polygon; mode++ {
		for at := range count * count {
			t, flush := newTranslator(at%2 == 0)
			t.Begin(mode)
			for i := range count {
				t.SetObject([]gpu.Vec4{{float32(10 + i)}})
				if i == at%count || i == at%count+3 {
					t.Split()
				}
				position := gpu.Vec4{float32(i), 0, 0, 1}
				if i == at/count && i > 0 {
					position[3] = 2 // needs a wider layout
				}
				t.Append(position, t.Current)
			}
			t.End()
			if got, want := slices.Concat(flush()...), wanted(mode, count, 1); !slices.Equal(got, want) {
				test.Errorf("mode %d split at %d and deferred at %d: %v, want %v", mode, at%count, at/count, got, want)
			}
		}
	}
}

func TestPrimitivesOutgrowTheirStreams(test *testing.T) {
	const count = 30_001
	onBothDevices(test, func(test *testing.T, cheapDraws bool) {
		for mode := vertex.Points; mode <= vertex.Polygon; mode++ {
			for _, perObject := range []int{1, count} {
				t, flush := newTranslator(cheapDraws)
				t.Device.DefersAll = mode%3 == 0
				record := make([]gpu.Vec4, 19)
				record[0][0] = 10
				t.SetObject(record)
				t.Begin(mode)
				t.Stream(true)
				for i := range count {
					record[0][0] = float32(10 + i/perObject)
					t.SetObject(record)
					t.Vertex(float32(i), 0, 0, 1)
				}
				t.End()
				if !slices.Equal(slices.Concat(flush()...), wanted(mode, count, perObject)) || t.Stats.Vertices != count {
					test.Errorf("mode %d with %d vertices to an object is drawn wrongly; %+v", mode, perObject, t.Stats)
				}
			}
		}
	})
}

func TestMeshDrawsWhatImmediateModeDoes(test *testing.T) {
	for seed := range 50 {
		t, flush := newTranslator(seed%2 == 0)
		mesh := NewMesh(vertex.Triangles, 1<<vertex.Position)
		for i, count := range rapid.SliceOfN(rapid.IntRange(0, 20+seed%5*100), 1, 8).Example(seed) {
			mode := vertex.Triangles + vertex.Mode((seed+i)%6)
			number(t, mode, count)
			for x := range count {
				mesh.Vertex(&vertex.Attributes{{float32(x), 0, 0, 1}})
			}
			mesh.End(mode, count)
		}
		mesh.Finish()
		want := slices.Concat(flush()...)
		for call := range 3 {
			t.DrawMesh(mesh, t.Current, nil)
			if got := slices.Concat(flush()...); !slices.Equal(got, want) {
				test.Fatalf("seed %d: call %d of the mesh draws %v, want %v", seed, call, got, want)
			}
		}
	}
}

func TestArraysDrawTheElementsThatIndicesName(test *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	positions := make([][3]float32, 70_000)
	for i := range positions {
		positions[i][0] = float32(i)
	}
	for round := range 300 {
		t, flush := newTranslator(round%2 == 0)
		mode := vertex.Mode(round / 2 % 10)
		count := 1 << random.IntN(13)
		span := 1 << random.IntN(17)
		first := random.IntN(4000)
		indices := make([]uint32, count)
		var want []reading
		for i := range indices {
			indices[i] = uint32(first + random.IntN(span))
		}
		for _, i := range mode.Pattern(vertex.FirstProvokes).Append32(nil, count) {
			want = append(want, reading{float32(indices[i]), 1})
		}
		arrays := vertex.Arrays{Enabled: 1 << vertex.Position}
		arrays.Slots[vertex.Position] = vertex.Array{Bytes: raw.Bytes(positions), Type: enum.FLOAT, Size: 3, Stride: 12}
		var e vertex.Elements
		e.SetIndices(enum.UNSIGNED_INT, raw.Bytes(indices), nil, 0)
		t.DrawArrays(mode, &arrays, &e, t.Current)
		if !slices.Equal(slices.Concat(flush()...), want) {
			test.Fatalf("mode %d with %d indices among %d elements is drawn wrongly", mode, count, span)
		}
	}
}

func TestABatchWithoutMemoryIsAnError(test *testing.T) {
	t, flush := newTranslator(true)
	device := t.Device.Geometry
	failures := 0
	submit := t.Submit
	t.Device.Geometry = nil
	t.Submit = func(b *gpu.Batch) {
		submit(b)
		if b.Err != nil {
			failures++
		}
	}
	number(t, vertex.Points, 1)
	if got := flush(); len(got) != 0 || failures != 1 {
		test.Errorf("the draws are %v, after %d failures", got, failures)
	}
	t.Device.Geometry = device
	number(t, vertex.Points, 1)
	if got := flush(); len(got) != 1 || failures != 1 {
		test.Errorf("with memory the draws are %v, after %d failures", got, failures)
	}
}

func TestDivertGetsTheVerticesThatAreNotStreamed(test *testing.T) {
	t, flush := newTranslator(true)
	var diverted []float32
	t.Divert = func(x, _, _, _ float32) { diverted = append(diverted, x) }
	t.Vertex(1, 0, 0, 1)
	t.Begin(vertex.Points)
	t.Vertex(2, 0, 0, 1)
	t.Stream(true)
	t.Vertex(3, 0, 0, 1)
	t.End()
	if got := flush(); !slices.Equal(diverted, []float32{1, 2}) || len(got) != 1 {
		test.Errorf("%v were diverted, and the draws are %v", diverted, got)
	}
}
