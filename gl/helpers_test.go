package gl_test

import (
	"testing"

	"github.com/glvk/glvk/gl"
)

func TestCameraHelpers(t *testing.T) {
	c := newDry(t)
	c.MatrixMode(gl.PROJECTION)
	c.Perspective(90, 2, 1, 3)
	c.MatrixMode(gl.MODELVIEW)
	c.LookAt([3]float32{5, 0, 0}, [3]float32{0, 0, 0}, [3]float32{0, 0, 1})

	point := [3]float32{3, 2, -1}
	window, projected := c.Project(point)
	back, unprojected := c.UnProject(window)
	expectNumbers(t, append(window[:], back[:]...), []float32{24, 8, 0.75, 3, 2, -1})
	if !projected || !unprojected {
		t.Error("the point has no projection")
	}

	c.LookAt(point, point, [3]float32{0, 1, 0})
	c.expectError(gl.INVALID_VALUE)
	c.Scalef(1, 0, 1)
	if _, ok := c.UnProject(window); ok {
		t.Error("a singular matrix has an inverse")
	}
}
