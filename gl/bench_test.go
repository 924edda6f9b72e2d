package gl_test

import (
	"fmt"
	"testing"

	"github.com/glvk/glvk/gl"
)

// These benchmarks have no device, so they time glvk's own work. Each reports its cost for one item
// at two sizes, ten times apart.
func perItem(b *testing.B, items int, prepare func(c *gl.Context, items int) (frame func())) {
	for _, items := range []int{items, 10 * items} {
		b.Run(fmt.Sprint(items), func(b *testing.B) {
			c := newDry(b)
			lightFrom(c.Context, 0, 0, 1)
			frame := prepare(c.Context, items)
			frame()
			frame()
			b.ReportAllocs()
			for b.Loop() {
				frame()
				c.driver.EndFrame()
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*items), "ns/item")
		})
	}
}

// An item is one call of Normal3d or Vertex3d.
func BenchmarkCalls(b *testing.B) {
	perItem(b, 200_000, func(c *gl.Context, calls int) func() {
		return func() {
			for range calls / 1000 {
				c.Begin(gl.TRIANGLE_STRIP)
				for i := range 500 {
					c.Normal3d(0, float64(i), 1)
					c.Vertex3d(float64(i), 1, 0)
				}
				c.End()
			}
		}
	})
}

// An item is a vertex of one Begin and End.
func BenchmarkOnePrimitive(b *testing.B) {
	perItem(b, 1_000_000, func(c *gl.Context, vertices int) func() {
		return func() {
			c.Begin(gl.TRIANGLES)
			for i := range vertices {
				c.Vertex2f(float32(i), 0)
			}
			c.End()
		}
	})
}

// An item is a push, three transformations, a material, a cube in immediate mode and a pop.
func BenchmarkObjects(b *testing.B) {
	perItem(b, 4000, func(c *gl.Context, objects int) func() {
		return func() { manyObjects(c, objects, cube) }
	})
}

// As BenchmarkObjects, but each cube is a display list of its own.
func BenchmarkLists(b *testing.B) {
	perItem(b, 4000, func(c *gl.Context, lists int) func() {
		for name := range uint32(lists) {
			compile(c, name+1, func() { cube(c) })
		}
		var name uint32
		next := func(c *gl.Context) {
			name = name%uint32(lists) + 1
			c.CallList(name)
		}
		return func() { manyObjects(c, lists, next) }
	})
}

// An item is a rectangle with a texture of its own.
func BenchmarkTextures(b *testing.B) {
	perItem(b, 400, func(c *gl.Context, textures int) func() {
		for name := range uint32(textures) {
			bindTexel(c, name+1, gl.RGBA, 1, 2, 3, 4)
		}
		return func() {
			for name := range uint32(textures) {
				c.BindTexture(gl.TEXTURE_2D, name+1)
				cover(c)
			}
		}
	})
}
