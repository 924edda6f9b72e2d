package vk

import (
	"cmp"
	"math/rand/v2"
	"os"
	"testing"

	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/test/validated"
)

func TestMain(m *testing.M) {
	cache, err := os.MkdirTemp("", "glvk-cache")
	if err != nil {
		panic(err)
	}
	defer func() { _ = os.RemoveAll(cache) }()
	if err := os.Setenv("XDG_CACHE_HOME", cache); err != nil {
		panic(err)
	}
	m.Run()
}

type texel = [4]byte

var (
	none  = texel{}
	red   = texel{255, 0, 0, 255}
	green = texel{0, 255, 0, 255}
	blue  = texel{0, 0, 255, 255}
)

func colorOf(t texel) gpu.Vec4 {
	return gpu.Vec4{float32(t[0]) / 255, float32(t[1]) / 255, float32(t[2]) / 255, float32(t[3]) / 255}
}

// A rig is a renderer whose failures, and whose device's validation messages, fail a test.
type rig struct {
	*renderer
	tb testing.TB
}

func openDevice(tb testing.TB, disabled ...string) *Device {
	tb.Helper()
	s := validated.Settings(tb)
	s.Disable = append(s.Disable, disabled...)
	d, err := Open(s)
	if err != nil {
		tb.Fatal(err)
	}
	tb.Cleanup(d.Close)
	return d
}

func newRig(tb testing.TB, d *Device) rig {
	tb.Helper()
	r, err := d.NewRenderer()
	if err != nil {
		tb.Fatal(err)
	}
	tb.Cleanup(r.Close)
	return rig{r.(*renderer), tb}
}

// withAndWithoutFeatures runs a test with every optional feature, and again with none.
func withAndWithoutFeatures(t *testing.T, test func(*testing.T, rig)) {
	t.Run("features", func(t *testing.T) { test(t, newRig(t, openDevice(t))) })
	t.Run("fallbacks", func(t *testing.T) { test(t, newRig(t, openDevice(t, "all"))) })
}

func (r rig) must(err error) {
	r.tb.Helper()
	if err != nil {
		r.tb.Fatal(err)
	}
}

// complete gives a spec's missing counts their least values.
func complete(spec gpu.ImageSpec) gpu.ImageSpec {
	for _, count := range []*int{&spec.Width, &spec.Height, &spec.Depth, &spec.Levels, &spec.Samples} {
		*count = max(*count, 1)
	}
	return spec
}

func (r rig) image(spec gpu.ImageSpec) *image {
	r.tb.Helper()
	im, err := r.NewImage(complete(spec))
	r.must(err)
	r.tb.Cleanup(im.Release)
	return im.(*image)
}

func (r rig) solidTexture(color texel) gpu.Texture {
	im := r.image(gpu.ImageSpec{Sampled: true})
	r.must(r.Write(im.whole(0, 0), color[:]))
	return gpu.Texture{Image: im, Levels: 1}
}

const side = 8

func (r rig) target(topDown bool, samples int) *gpu.Target {
	spec := gpu.ImageSpec{Width: side, Height: side, Samples: samples, TopDown: topDown}
	target := &gpu.Target{Color: gpu.Plane{Image: r.image(spec)}, Width: side, Height: side}
	spec.Format = gpu.DepthStencil
	target.DepthStencil.Image = r.image(spec)
	return target
}

func (r rig) read(region gpu.Region) []byte {
	r.tb.Helper()
	texels := make([]byte, region.Width*region.Height*region.Depth*texelSize)
	r.must(r.Read(region, texels))
	return texels
}

func (r rig) expect(plane gpu.Plane, x, y int, want texel) {
	r.tb.Helper()
	if got := texel(r.read(gpu.Region{Plane: plane, Rect: gpu.Rect{X: x, Y: y, Width: 1, Height: 1}, Depth: 1})); got != want {
		r.tb.Errorf("texel (%d, %d) is %v, want %v", x, y, got, want)
	}
}

func noise(region gpu.Region) []byte {
	texels := make([]byte, region.Width*region.Height*region.Depth*texelSize)
	_, _ = rand.NewChaCha8([32]byte{byte(region.Level), byte(region.Layer)}).Read(texels)
	return texels
}

var everything = gpu.Rect{Width: side, Height: side}

// A sketch is one draw of a quad, with all that it reads.
type sketch struct {
	gpu.State
	// vertices holds the corners, a colour and a texture coordinate.
	vertices [6]gpu.Vec4
	count    int32
	// padding is how many bytes more the draw's stream holds.
	padding int
	// buffer, unless nil, has the vertices and the indices, as geometry gives them.
	buffer gpu.Buffer
	batch  gpu.Batch
}

// quad fills a rectangle of a target, counter-clockwise, at a depth in [-1, 1].
func quad(rect gpu.Rect, z float32, color texel) *sketch {
	ndc := func(x, y int) gpu.Vec4 { return gpu.Vec4{float32(2*x)/side - 1, float32(2*y)/side - 1, z, 1} }
	left := rect.X
	bottom := rect.Y
	right := rect.X + rect.Width
	top := rect.Y + rect.Height
	s := &sketch{count: 6, vertices: [...]gpu.Vec4{ndc(left, bottom), ndc(right, bottom), ndc(right, top), ndc(left, top), colorOf(color), {0.5, 0.5, 0.5, 1}}}
	s.Pipeline = gpu.Pipeline{Topology: gpu.Triangles, ColorMask: 15}
	s.Pipeline.Inputs[gpu.InputPosition] = gpu.Float4
	s.Pipeline.Inputs[gpu.InputColor] = gpu.Float4
	s.Dynamic = gpu.Dynamic{Viewport: everything, Scissor: everything, Far: 1, LineWidth: 1}
	return s
}

// textured makes a quad show a texture on one unit.
func textured(s *sketch, unit int, kind gpu.SampleKind, texture gpu.Texture) *sketch {
	replace := gpu.Combiner(gpu.CombineReplace, 0, gpu.FromTexture+gpu.Argument(unit))
	s.Pipeline.Shader.Units[unit] = gpu.Unit{Sampling: uint32(kind), Color: replace, Alpha: replace}
	s.Pipeline.Inputs[gpu.InputTexCoord+unit] = gpu.Float4
	s.Textures = []gpu.BoundTexture{{Texture: texture, Binding: unit}}
	if unit != 0 || kind != gpu.SampleTwoD {
		s.Pipeline.Fragment = gpu.FullFragment
	}
	return s
}

// geometry appends the vertices, and then the indices.
func (s *sketch) geometry(to []byte) []byte {
	return append(append(to, raw.Bytes(s.vertices[:])...), raw.Bytes([]uint16{0, 1, 2, 0, 2, 3})...)
}

// Draw stands in for a translator.
func (r rig) Draw(target *gpu.Target, s *sketch) error {
	const (
		record   = 512
		uniforms = 1024
		size     = 8192
	)
	stream, bytes, err := r.NewStream(size + s.padding)
	if err != nil {
		return err
	}
	defer stream.Release()
	clear(bytes[:size])
	s.geometry(bytes[:0])
	copy(bytes[record:], raw.Bytes(matrix.Identity[:]))
	geometry := cmp.Or(s.buffer, stream)
	b := &s.batch
	b.Pipelines = append(b.Pipelines[:0], s.Pipeline)
	b.Dynamics = append(b.Dynamics[:0], s.Dynamic)
	const recordSize = len(matrix.Identity) / 4
	b.Pipelines[0].Shader.Modes |= uint64(recordSize) << gpu.ModeRecordSize
	b.Textures = append(b.Textures[:0], s.Textures...)
	b.Bytes = size + s.padding
	b.Inputs = append(b.Inputs[:0], gpu.Input{Buffer: geometry, Stride: vec4Size},
		gpu.Input{Buffer: geometry, Offset: 4 * vec4Size}, gpu.Input{Buffer: geometry, Offset: 5 * vec4Size})
	b.Draws = append(b.Draws[:0], gpu.Draw{
		Uniforms: gpu.Uniforms{Data: stream, VertexUniforms: uniforms, FragmentUniforms: uniforms, OneObject: record},
		Range:    gpu.Range{Indices: geometry, First: int32(len(s.vertices)) * vec4Size / 2, Count: s.count},
		Object:   int32(record / vec4Size / recordSize), Instances: 1,
		Textures: gpu.Span{End: int32(len(s.Textures))}, Inputs: gpu.Span{End: int32(2 + len(s.Textures))},
	})
	return r.renderer.Draw(target, b)
}
