// Package clip does on the CPU what lies between clip coordinates and rasterization, for the few
// things that need the result there: selection, feedback, the raster position and outlines.
package clip

import (
	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// viewVolume holds the six planes that bound clip coordinates.
var viewVolume = [6]gpu.Vec4{{1, 0, 0, 1}, {-1, 0, 0, 1}, {0, 1, 0, 1}, {0, -1, 0, 1}, {0, 0, 1, 1}, {0, 0, -1, 1}}

// Window returns the window coordinates of a point, and its clip w.
func Window(point gpu.Vec4, viewport gpu.Rect, near, far float32) gpu.Vec4 {
	device := matrix.Point(point)
	return gpu.Vec4{
		float32(viewport.X) + (device[0]+1)*float32(viewport.Width)/2,
		float32(viewport.Y) + (device[1]+1)*float32(viewport.Height)/2,
		near + (device[2]+1)*(far-near)/2,
		point[3],
	}
}

// Area is positive when a polygon runs counter-clockwise in the window, and negative when it runs
// clockwise. It needs no division, so it holds for a polygon that reaches behind the eye.
func Area(corners []gpu.Vec4) (area float64) {
	xyw := func(v gpu.Vec4) (x, y, w float64) { return float64(v[0]), float64(v[1]), float64(v[3]) }
	ax, ay, aw := xyw(corners[0])
	for i := 2; i < len(corners); i++ {
		bx, by, bw := xyw(corners[i-1])
		cx, cy, cw := xyw(corners[i])
		area += ax*(by*cw-bw*cy) - ay*(bx*cw-bw*cx) + aw*(bx*cy-by*cx)
	}
	return area
}
