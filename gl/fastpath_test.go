package gl_test

import (
	"fmt"
	"image"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/internal/test/gputest"
	"github.com/glvk/glvk/internal/test/rendertest"
	"github.com/glvk/glvk/internal/test/steady"
)

// A sampleVertex has attributes in the types that programs pack them in.
type sampleVertex struct {
	position    [4]int16
	byteNormal  [4]int8
	color       [4]uint8
	texCoord    [2]float32
	shortNormal [4]int16
	precise     [3]float64
	edge        [8]bool
}

// A randomScene is a few copies of one shape under random state.
type randomScene struct {
	seed     uint64
	mode     gl.Enum
	vertices []sampleVertex
	indices  []uint16
	// These say which of the vertices' fields are used.
	indexed, shortNormals, doubles, colored, edgeFlags bool
}

func newRandomScene(seed uint64) *randomScene {
	random := rand.New(rand.NewPCG(seed, 1))
	flip := func() bool { return random.IntN(2) == 0 }
	s := &randomScene{seed: seed, mode: gl.Enum(seed % 10), indexed: flip(), shortNormals: flip(), doubles: flip(), colored: flip(),
		edgeFlags: random.IntN(4) == 0}
	count := []int{8, 60, 300}[random.IntN(3)]
	for i := range count {
		angle := float64(i)*0.4 + random.Float64()/4
		reach := 300 + 600*random.Float64()
		if s.mode == gl.POLYGON { // it must be convex
			angle, reach = 2*math.Pi*float64(i)/float64(count), 900
		}
		v := sampleVertex{position: [4]int16{int16(reach * math.Cos(angle)), int16(reach * math.Sin(angle)), int16(i), 1}}
		for k := range 3 {
			v.byteNormal[k] = int8(random.Uint32())
			v.shortNormal[k] = int16(random.Uint32())
			v.precise[k] = float64(v.position[k])
			v.color[k] = uint8(random.Uint32())
			v.texCoord[k%2] = random.Float32()
		}
		v.color[3] = 255
		v.edge[0] = random.IntN(4) > 0
		s.vertices = append(s.vertices, v)
		s.indices = append(s.indices, uint16(i))
	}
	if s.indexed {
		s.indices = s.indices[count/8:]
	}
	return s
}

// setState reports whether polygons are filled.
func (s *randomScene) setState(c *gl.Context) (filled bool) {
	random := rand.New(rand.NewPCG(s.seed, 2))
	c.Color3f(1, 1, 1) // the materials may take it
	lightFrom(c, 0.3, 0.4, 1)
	c.Materialfv(gl.BACK, gl.EMISSION, []float32{0, 0, 0.5, 1})
	c.LightModelfv(gl.LIGHT_MODEL_AMBIENT, []float32{0.3, 0.3, 0.3, 1})
	for _, capability := range []gl.Enum{gl.LIGHTING, gl.COLOR_MATERIAL, gl.CULL_FACE, gl.TEXTURE_2D, gl.NORMALIZE, gl.POLYGON_OFFSET_LINE} {
		c.Disable(capability)
		if random.IntN(2) == 0 {
			c.Enable(capability)
		}
	}
	c.ShadeModel([]gl.Enum{gl.SMOOTH, gl.SMOOTH, gl.FLAT}[random.IntN(3)])
	c.FrontFace([]gl.Enum{gl.CCW, gl.CCW, gl.CW}[random.IntN(3)])
	c.LightModeli(gl.LIGHT_MODEL_TWO_SIDE, random.IntN(3)/2)
	mode := []gl.Enum{gl.FILL, gl.FILL, gl.LINE, gl.LINE, gl.POINT}[random.IntN(5)]
	c.PolygonMode(gl.FRONT_AND_BACK, mode)
	return mode == gl.FILL
}

// draw places the copies. The last is mirrored, and so faces the other way.
func (s *randomScene) draw(c *gl.Context, shape func()) {
	c.Clear(gl.COLOR_BUFFER_BIT)
	for i := range 4 {
		c.LoadIdentity()
		c.Translatef(float32(i%2)-0.5, float32(i/2)-0.5, 0)
		c.Rotatef(float32(17*i), 0, 0.2, 1)
		c.Scalef(0.5/1024*float32(1-i/3*2), 0.5/1024, 0.5/1024)
		c.Enable(gl.RESCALE_NORMAL)
		c.Color3f(1, float32(i)/3, 0.5)
		shape()
	}
}

func (s *randomScene) immediate(c *gl.Context) {
	c.Begin(s.mode)
	for _, i := range s.indices {
		v := &s.vertices[i]
		c.Normal3bv([3]int8(v.byteNormal[:]))
		if s.shortNormals {
			c.Normal3sv([3]int16(v.shortNormal[:]))
		}
		if s.colored {
			c.Color4ubv(v.color)
		}
		if s.edgeFlags {
			c.EdgeFlag(v.edge[0])
		}
		c.TexCoord2fv(v.texCoord)
		c.Vertex3dv(v.precise)
	}
	c.End()
	c.EdgeFlag(true)
}

// arrays draws from client memory, or if buffers are bound, from those.
func (s *randomScene) arrays(c *gl.Context, bound bool) {
	const stride = 64
	at := func(offset int) gl.Data { return gl.Offset(offset) }
	indices := gl.Offset(0)
	if !bound {
		bytes := raw.Bytes(s.vertices)
		at = func(offset int) gl.Data { return gl.Slice(bytes[offset:]) }
		indices = gl.Slice(s.indices)
	}
	c.PushClientAttrib(gl.CLIENT_VERTEX_ARRAY_BIT)
	defer c.PopClientAttrib()
	c.VertexPointer(3, gl.SHORT, stride, at(0))
	if s.doubles {
		c.VertexPointer(3, gl.DOUBLE, stride, at(32))
	}
	c.NormalPointer(gl.BYTE, stride, at(8))
	if s.shortNormals {
		c.NormalPointer(gl.SHORT, stride, at(24))
	}
	c.ColorPointer(4, gl.UNSIGNED_BYTE, stride, at(12))
	c.TexCoordPointer(2, gl.FLOAT, stride, at(16))
	c.EdgeFlagPointer(stride, at(56))
	for array, on := range map[gl.Enum]bool{gl.VERTEX_ARRAY: true, gl.NORMAL_ARRAY: true, gl.TEXTURE_COORD_ARRAY: true,
		gl.COLOR_ARRAY: s.colored, gl.EDGE_FLAG_ARRAY: s.edgeFlags} {
		if on {
			c.EnableClientState(array)
		}
	}
	if s.indexed {
		c.DrawElements(s.mode, len(s.indices), gl.UNSIGNED_SHORT, indices)
	} else {
		c.DrawArrays(s.mode, 0, len(s.vertices))
	}
}

// eachSource draws the scene from each place where geometry can be, for long enough to reach the device.
func (s *randomScene) eachSource(c *gl.Context, check func(source string)) {
	s.draw(c, func() { s.immediate(c) })
	check("immediate mode")
	s.draw(c, func() { s.arrays(c, false) })
	check("client arrays")
	compile(c, 1, func() { s.immediate(c) })
	s.draw(c, func() { c.CallList(1) })
	check("a list")

	c.BindBuffer(gl.ARRAY_BUFFER, 1)
	c.BindBuffer(gl.ELEMENT_ARRAY_BUFFER, 2)
	c.BufferData(gl.ARRAY_BUFFER, len(raw.Bytes(s.vertices)), gl.Slice(s.vertices), gl.STATIC_DRAW)
	c.BufferData(gl.ELEMENT_ARRAY_BUFFER, 2*len(s.indices), gl.Slice(s.indices), gl.STATIC_DRAW)
	s.draw(c, func() { s.arrays(c, true) })
	c.DeleteBuffers([]uint32{1, 2})
	check("buffers")
}

func newSceneContext(t *testing.T, s settings.Settings) *rendertest.Context {
	c := rendertest.New(t, 96, 96, rendertest.Options{Settings: s})
	c.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR)
	c.TexImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 2, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, gl.Slice([]byte{255, 128, 128, 255, 128, 255, 255, 255}))
	return c
}

// strayPixels counts the pixels of one picture that have no like in another, within some pixels of their place.
func strayPixels(a, b *image.NRGBA, reach int) (stray, drawn int) {
	for i := range a.Rect.Dx() * a.Rect.Dy() {
		at := image.Pt(i%a.Rect.Dx(), i/a.Rect.Dx())
		found := false
		near := image.Rectangle{at, at.Add(image.Pt(1, 1))}.Inset(-reach).Intersect(b.Rect)
		for k := range near.Dx() * near.Dy() {
			other := rendertest.ColorAt(b, near.Min.X+k%near.Dx(), near.Min.Y+k/near.Dx())
			found = found || rendertest.ColorAt(a, at.X, at.Y).Near(other, 0.01+0.1*float64(reach))
		}
		if !found {
			stray++
		}
		if rendertest.ColorAt(a, at.X, at.Y) != blank {
			drawn++
		}
	}
	return stray, drawn
}

func TestFastPathsDrawWhatTheGeneralOneDoes(t *testing.T) {
	general := newSceneContext(t, settings.Settings{OnlyDeferredVertices: true, NoBatching: true, Disable: []string{"last-vertex", "general-pipelines"}})
	for name, way := range map[string]struct {
		settings.Settings
		scenes uint64 // for each of -seeds
	}{
		"as the device likes": {settings.Settings{}, 10},
		"as on a GPU":         {settings.Settings{Disable: []string{"merged-draws"}}, 20},
		"with the least":      {settings.Settings{Disable: []string{"merged-draws", "last-vertex", "line-polygons", "integer-inputs"}}, 7},
		"general pipelines":   {settings.Settings{Disable: []string{"merged-draws"}, OnlyUbershaders: true}, 2},
	} {
		t.Run(name, func(t *testing.T) {
			c := newSceneContext(t, way.Settings)
			scenes := way.scenes * *randomSeeds
			drawnInAll := 0
			for seed := range scenes {
				scene := newRandomScene(seed)
				scene.setState(general.Context)
				scene.draw(general.Context, func() { scene.immediate(general.Context) })
				// A device may run the edges of a triangle in any direction and order. That moves a few pixels by
				// one, and where the edges of a sliver overlap, gives a few the colour of the other.
				want := general.Picture()
				reach := 1
				if scene.setState(c.Context) || scene.mode < gl.TRIANGLES {
					reach = 0
				}
				scene.eachSource(c.Context, func(source string) {
					got := c.Picture()
					extra, drawn := strayPixels(got, want, reach)
					missing, _ := strayPixels(want, got, reach)
					drawnInAll += drawn
					if extra+missing > drawn/50+4*reach {
						t.Run(fmt.Sprint(seed, " from ", source), func(t *testing.T) {
							t.Errorf("%d of %d pixels differ", extra+missing, drawn)
							rendertest.Save(t, got)
						})
					}
				})
				c.ExpectError(gl.NO_ERROR)
			}
			if drawnInAll < int(scenes)*1000 {
				t.Errorf("the scenes have only %d pixels", drawnInAll)
			}
		})
	}
}

// The object records are all that a frame of static geometry may send.
func TestStaticGeometryIsSentOnce(t *testing.T) {
	const (
		copies        = 4
		longestRecord = 20 * 16
	)
	for seed := range uint64(200) {
		c := newDry(t)
		scene := newRandomScene(seed)
		scene.setState(c.Context)
		compile(c.Context, 1, func() { scene.immediate(c.Context) })
		c.BindBuffer(gl.ARRAY_BUFFER, 1)
		c.BindBuffer(gl.ELEMENT_ARRAY_BUFFER, 2)
		usage := []gl.Enum{gl.STATIC_DRAW, gl.DYNAMIC_DRAW}[seed/10%2]
		c.BufferData(gl.ARRAY_BUFFER, len(raw.Bytes(scene.vertices)), gl.Slice(scene.vertices), usage)
		c.BufferData(gl.ELEMENT_ARRAY_BUFFER, 2*len(scene.indices), gl.Slice(scene.indices), usage)
		for source, shape := range map[string]func(){"a list": func() { c.CallList(1) }, "buffers": func() { scene.arrays(c.Context, true) }} {
			var stats gl.Stats
			streamed := 0
			for range 8 {
				streamed = 0
				c.renderer.OnDraw = func(b *gpu.Batch) { streamed += streamedInputs(b) }
				stats = c.frame(func() { scene.draw(c.Context, shape) })
			}
			if streamed != 0 || stats.BytesUploaded > copies*longestRecord || stats.Draws == 0 && stats.Primitives > 0 && !scene.edgeFlags {
				t.Errorf("seed %d: a frame from %s streams %d arrays; %+v", seed, source, streamed, stats)
			}
		}
	}
}

// streamedInputs counts the indices and the attributes that draws read from streams. Constants are left out.
func streamedInputs(b *gpu.Batch) (count int) {
	for _, input := range b.Inputs {
		if input.Stride != 0 && input.Buffer.(*gputest.Buffer).IsStream {
			count++
		}
	}
	for _, draw := range b.Draws {
		if indices, ok := draw.Indices.(*gputest.Buffer); ok && indices.IsStream {
			count++
		}
	}
	return count
}

func TestBuffersThatChangeCostWhatChanges(t *testing.T) {
	const vertices = 30_000
	c := newDry(t)
	positions := make([][3]float32, vertices)
	c.BindBuffer(gl.ARRAY_BUFFER, 1)
	c.EnableClientState(gl.VERTEX_ARRAY)
	c.VertexPointer(3, gl.FLOAT, 0, gl.Offset(0))
	for _, test := range []struct {
		name   string
		change func()
		bytes  int
	}{
		{"orphaned", func() { c.BufferData(gl.ARRAY_BUFFER, 12*vertices, gl.Slice(positions), gl.STATIC_DRAW) }, 12 * vertices},
		{"rewritten", func() { c.BufferSubData(gl.ARRAY_BUFFER, 0, 12*vertices, gl.Slice(positions)) }, 12 * vertices},
		{"touched", func() { c.BufferSubData(gl.ARRAY_BUFFER, 120, 12, gl.Slice(positions)) }, 12},
	} {
		frame := func() {
			test.change()
			c.DrawArrays(gl.TRIANGLES, 0, vertices)
			c.Flush()
		}
		for range 30 {
			frame()
		}
		stats := c.frame(frame)
		if allocations := steady.Allocations(20, frame); stats.BytesUploaded > test.bytes+1000 || stats.Waits != 0 || allocations != 0 {
			t.Errorf("%s: %+v, with %v allocations", test.name, stats, allocations)
		}
	}
}

func TestChangesToStaticBuffersShowInTheNextDraw(t *testing.T) {
	c := newPicture(t, rendertest.Options{Settings: settings.Settings{Disable: []string{"merged-draws"}}})
	corners := make([][2]float32, 20_000)
	c.BindBuffer(gl.ARRAY_BUFFER, 1)
	c.BufferData(gl.ARRAY_BUFFER, 8*len(corners), gl.Slice(corners), gl.STATIC_DRAW)
	c.EnableClientState(gl.VERTEX_ARRAY)
	c.VertexPointer(2, gl.FLOAT, 0, gl.Offset(0))
	for i := range 12 {
		x := float32(2 * i)
		c.BufferSubData(gl.ARRAY_BUFFER, 0, 32, gl.Slice([]float32{x, 0, x + 1, 0, x + 1, 1, x, 1}))
		c.DrawArrays([]gl.Enum{gl.TRIANGLE_FAN, gl.QUADS}[i/8], 0, 4+i/8*4000)
		c.DrawArrays(gl.TRIANGLES, 6, 19_000)
	}
	c.ExpectPixel(22, 0, pureWhite)
	if countLit(c) != 12 {
		t.Errorf("%d squares are drawn, want 12", countLit(c))
	}
}
