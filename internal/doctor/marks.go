package doctor

import (
	"image"
	"image/color"
	"math"

	"golang.org/x/image/draw"
	"golang.org/x/image/vector"

	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

// maxMarkedPolygons limits the polygons that one finding keeps. Its box still holds them all.
const maxMarkedPolygons = 100_000

// A point is in pixels from the bottom left of the window.
type point [2]float32

// marks is where a finding's geometry lies in the window.
type marks struct {
	polygons  [][]point
	low, high point
}

func (m *marks) add(p *Primitive, g *polygon) {
	if p.Viewport.Empty() {
		return
	}
	corners := make([]gpu.Vec4, len(g.corners))
	for i, corner := range g.corners {
		position := p.Vertices[corner*p.Stride+vertex.Position]
		for row := range 4 {
			matrixRow := [4]float32{p.toClip[row], p.toClip[4+row], p.toClip[8+row], p.toClip[12+row]}
			corners[i][row] = matrix.Dot4(matrixRow, position)
		}
	}
	var outline []point
	for _, c := range clipToView(corners) {
		x, y := c[0]/c[3], c[1]/c[3]
		isInRange := math.Abs(float64(x))+math.Abs(float64(y)) < 3 // false for NaN
		if !isInRange {
			return
		}
		outline = append(outline, point{
			float32(p.Viewport.X) + (x+1)/2*float32(p.Viewport.Width),
			float32(p.Viewport.Y) + (y+1)/2*float32(p.Viewport.Height),
		})
	}
	m.addOutline(outline)
}

// clipToView cuts a polygon, a line or a point to the view volume.
func clipToView(corners []gpu.Vec4) []gpu.Vec4 {
	for axis := range 3 {
		corners = clipToPlane(corners, axis, 1)
		corners = clipToPlane(corners, axis, -1)
	}
	return corners
}

// clipToPlane keeps the part of a polygon where w + sign * coordinate is not negative (Sutherland-Hodgman).
func clipToPlane(corners []gpu.Vec4, axis int, sign float32) (kept []gpu.Vec4) {
	for i, from := range corners {
		to := corners[(i+1)%len(corners)]
		fromDistance := from[3] + sign*from[axis]
		toDistance := to[3] + sign*to[axis]
		fromIsInside := fromDistance >= 0
		toIsInside := toDistance >= 0
		if fromIsInside {
			kept = append(kept, from)
		}
		if fromIsInside != toIsInside {
			kept = append(kept, matrix.Lerp(from, to, fromDistance/(fromDistance-toDistance)))
		}
	}
	return kept
}

func (m *marks) addOutline(outline []point) {
	if len(outline) == 0 {
		return
	}
	if m.polygons == nil {
		m.low = outline[0]
		m.high = outline[0]
	}
	for _, corner := range outline {
		m.low = point{min(m.low[0], corner[0]), min(m.low[1], corner[1])}
		m.high = point{max(m.high[0], corner[0]), max(m.high[1], corner[1])}
	}
	if len(m.polygons) < maxMarkedPolygons {
		m.polygons = append(m.polygons, outline)
	}
}

func (m *marks) merge(other *marks) {
	for _, outline := range other.polygons {
		m.addOutline(outline)
	}
	if other.polygons != nil {
		m.addOutline([]point{other.low})
		m.addOutline([]point{other.high})
	}
}

// longestSide limits the size of a picture on the page, in pixels.
const longestSide = 960

var markColor = color.NRGBA{R: 255, B: 200, A: 255}

// paint returns the frame with the polygons tinted, whatever hides them, and a box around them.
func (m *marks) paint(frame *image.RGBA) *image.RGBA {
	size := frame.Rect.Size()
	scale := min(1, longestSide/float32(max(size.X, size.Y)))
	scaled := func(pixels int) int { return max(1, int(scale*float32(pixels))) }
	picture := image.NewRGBA(image.Rect(0, 0, scaled(size.X), scaled(size.Y)))
	draw.ApproxBiLinear.Scale(picture, picture.Rect, frame, frame.Rect, draw.Src, nil)
	if m.polygons == nil {
		return picture
	}
	width := float32(picture.Rect.Dx())
	height := float32(picture.Rect.Dy())
	place := func(p point) (x, y float32) {
		return min(max(scale*p[0], 0), width), min(max(height-scale*p[1], 0), height)
	}
	shape := vector.NewRasterizer(picture.Rect.Dx(), picture.Rect.Dy())
	for _, outline := range m.polygons {
		corner := func(i int) point { return outline[i] }
		if isClockwise(outline) { // the rasterizer would let overlapping outlines of opposite windings cancel
			corner = func(i int) point { return outline[len(outline)-1-i] }
		}
		shape.MoveTo(place(corner(0)))
		for i := range outline {
			shape.LineTo(place(corner(i)))
		}
		shape.ClosePath()
	}
	tint := markColor
	tint.A = 120
	shape.Draw(picture, picture.Rect, image.NewUniform(tint), image.Point{})

	const (
		gap       = 6
		thickness = 2
	)
	left, bottom := place(m.low)
	right, top := place(m.high)
	box := image.Rect(int(left), int(top), int(right), int(bottom)).Inset(-gap).Intersect(picture.Rect)
	for y := box.Min.Y; y < box.Max.Y; y++ {
		for x := box.Min.X; x < box.Max.X; x++ {
			if !image.Pt(x, y).In(box.Inset(thickness)) {
				picture.Set(x, y, markColor)
			}
		}
	}
	return picture
}

func isClockwise(outline []point) bool {
	var area float32
	for i, a := range outline {
		b := outline[(i+1)%len(outline)]
		area += (a[0] - b[0]) * (a[1] + b[1])
	}
	return area < 0
}
