package gl

import (
	"image"
	"image/draw"
	"math"

	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/draw/capture"
	"github.com/glvk/glvk/internal/core/object/pixel"
)

// Perspective multiplies the current matrix by a perspective projection, as gluPerspective does.
// The field of view is vertical and in degrees, and aspect is width over height.
func (c *Context) Perspective(fieldOfView, aspect, near, far float64) {
	top := near * math.Tan(fieldOfView*math.Pi/360)
	c.Frustum(-top*aspect, top*aspect, -top, top, near, far)
}

// LookAt multiplies the current matrix by a view from eye towards center, as gluLookAt does. It
// fails with INVALID_VALUE if the two coincide, or if up lies along the line between them.
func (c *Context) LookAt(eye, center, up [3]float32) {
	c.command = commandLookAt
	back := matrix.Vector(eye).Minus(center).Unit()
	right := matrix.Vector(up).Cross(back).Unit()
	if !c.require(right.Length() > 0, INVALID_VALUE) {
		return
	}
	view := matrix.Identity
	for row, axis := range [3]matrix.Vector{right, back.Cross(right), back} {
		view[row] = axis[0]
		view[4+row] = axis[1]
		view[8+row] = axis[2]
		view[12+row] = -axis.Dot(eye)
	}
	c.MultMatrixf(view)
}

// Project returns the window position and depth of a point under the current modelview, projection,
// viewport and depth range. It reports false for a point in the plane of the eye.
func (c *Context) Project(object [3]float32) (window [3]float32, ok bool) {
	point := c.state.Place(matrix.Vector(object).With(1)).Clip
	return matrix.XYZ(capture.Window(&c.state, point)), point[3] != 0
}

// UnProject is the inverse of [Context.Project]. It reports false where there is none.
func (c *Context) UnProject(window [3]float32) (object [3]float32, ok bool) {
	s := &c.state
	v := s.Viewport
	near := s.DepthRange[0]
	far := s.DepthRange[1]
	if v.Empty() || near == far {
		return object, false
	}
	x := 2*(window[0]-float32(v.X))/float32(v.Width) - 1
	y := 2*(window[1]-float32(v.Y))/float32(v.Height) - 1
	z := 2*(window[2]-near)/(far-near) - 1
	eye, projected := s.Projection.Top.Solve([4]float32{x, y, z, 1})
	point, placed := s.Modelview.Top.Solve(eye)
	return matrix.Point(point), projected && placed && point[3] != 0
}

// TexImage is [Context.TexImage2D] for an image, whatever the pixel store says. The texture is RGBA
// without premultiplied alpha, and the image's top row is at t = 0. A nil image is an INVALID_VALUE.
func (c *Context) TexImage(target Enum, level int, img image.Image) {
	c.command = commandTexImage
	if c.refused() {
		return
	}
	if !c.require(img != nil, INVALID_VALUE) {
		return
	}
	bounds := img.Bounds()
	texels, ready := img.(*image.NRGBA)
	switch {
	case max(bounds.Dx(), bounds.Dy()) > c.engine.Info().MaxImageSize:
		c.fail(INVALID_VALUE)
		return
	case !ready || texels.Stride%4 != 0:
		texels = image.NewNRGBA(bounds)
		draw.Draw(texels, bounds, img, bounds.Min, draw.Src)
	}
	store := c.state.Unpack
	buffer := c.unpackBuffer
	c.state.Unpack = pixel.InitialStore()
	c.unpackBuffer = nil
	c.state.Unpack.RowLength = texels.Stride / 4
	c.TexImage2D(target, level, RGBA, bounds.Dx(), bounds.Dy(), 0, RGBA, UNSIGNED_BYTE, Slice(texels.Pix))
	c.state.Unpack = store
	c.unpackBuffer = buffer
}

// ShowNormals turns on or off an overlay that draws the normal of each lit vertex as the lighting
// sees it: green at unit length, red when longer, blue when shorter.
func (c *Context) ShowNormals(on bool) {
	c.command = commandShowNormals
	if c.refused() {
		return
	}
	set(c, &c.settings.ShowNormals, on)
}
