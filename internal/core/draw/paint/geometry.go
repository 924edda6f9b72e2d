package paint

import (
	"math"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/translate"
)

// WindowRecord returns an object record that takes positions in pixels and depths in [0, 1].
func WindowRecord(width, height int) [4]gpu.Vec4 {
	return [4]gpu.Vec4{{0: 2 / float32(width)}, {1: 2 / float32(height)}, {2: 2}, {-1, -1, -1, 1}}
}

// A Placement says where the first pixel of a rectangle has its corner, and how large a pixel is.
type Placement struct{ X, Y, ZoomX, ZoomY float32 }

// At places pixels at their own size.
func At(x, y float32) Placement { return Placement{X: x, Y: y, ZoomX: 1, ZoomY: 1} }

// Skip returns the placement of a part of the rectangle.
func (p Placement) Skip(columns, rows int) Placement {
	return Placement{X: p.X + p.ZoomX*float32(columns), Y: p.Y + p.ZoomY*float32(rows), ZoomX: p.ZoomX, ZoomY: p.ZoomY}
}

// IsEmpty reports whether pixels have no size.
func (p Placement) IsEmpty() bool { return p.ZoomX == 0 || p.ZoomY == 0 }

// Rectangle describes some pixels so placed.
func (p Placement) Rectangle(kind gpu.PixelKind, width, height int) translate.Rectangle {
	end := p.Skip(width, height)
	r := translate.Rectangle{Bounds: [4]float32{p.X, p.Y, end.X, end.Y}, RowWords: width, Width: width, Height: height}
	if kind == gpu.BitmapPixels {
		r.RowWords = (width + 31) / 32
	}
	return r
}

// Fill returns a rectangle of one colour, which writes nothing until it has a mask.
func Fill(area gpu.Rect, color gpu.Vec4) Rectangle {
	bounds := [4]float32{float32(area.X), float32(area.Y), float32(area.X + area.Width), float32(area.Y + area.Height)}
	return Rectangle{Rectangle: translate.Rectangle{Bounds: bounds}, Scissor: area, Color: color}
}

// A Span is a range of pixels along one axis. It runs backwards if its end is before its start.
type Span struct{ Start, End int }

func (s Span) length() int { return s.End - s.Start }

// onto maps a position along the span to the same place along another.
func (s Span) onto(other Span, position float64) float64 {
	return float64(other.Start) + (position-float64(s.Start))*float64(other.length())/float64(s.length())
}

// Spans holds a span of x and one of y.
type Spans [2]Span

// SpansOf returns spans that run forwards.
func SpansOf(r gpu.Rect) Spans { return Spans{{r.X, r.X + r.Width}, {r.Y, r.Y + r.Height}} }

// Rect returns the pixels between the ends.
func (s Spans) Rect() gpu.Rect {
	x := min(s[0].Start, s[0].End)
	y := min(s[1].Start, s[1].End)
	return gpu.Rect{X: x, Y: y, Width: max(s[0].Start, s[0].End) - x, Height: max(s[1].Start, s[1].End) - y}
}

// A Blit maps the pixels of some spans onto those of others.
type Blit struct{ From, To Spans }

// Reversed returns the blit that goes the other way.
func (b Blit) Reversed() Blit { return Blit{b.To, b.From} }

// IsCopy reports whether the blit neither scales nor mirrors.
func (b Blit) IsCopy() bool {
	return b.From[0].length() == b.To[0].length() && b.From[1].length() == b.To[1].length()
}

// Map returns the pixels whose centres a part of the source covers.
func (b Blit) Map(source gpu.Rect) gpu.Rect {
	mapped := SpansOf(source)
	for axis, edges := range mapped {
		edge := func(position int) int { return int(math.Ceil(b.From[axis].onto(b.To[axis], float64(position)) - 0.5)) }
		mapped[axis] = Span{edge(edges.Start), edge(edges.End)}
	}
	return mapped.Rect()
}

// Place returns where the pixels of a part of the source go.
func (b Blit) Place(source gpu.Rect) Placement {
	x := b.From[0].onto(b.To[0], float64(source.X))
	y := b.From[1].onto(b.To[1], float64(source.Y))
	zoom := func(axis int) float32 { return float32(b.To[axis].length()) / float32(b.From[axis].length()) }
	return Placement{X: float32(x), Y: float32(y), ZoomX: zoom(0), ZoomY: zoom(1)}
}

// Stretch returns the rectangle that writes some pixels, from a texture that holds a part of the source.
func (b Blit) Stretch(written, held gpu.Rect) Rectangle {
	r := Fill(written, gpu.Vec4{})
	texels := SpansOf(held)
	for axis, edges := range SpansOf(written) {
		for i, edge := range [2]int{edges.Start, edges.End} {
			r.TexCoords[2*i+axis] = float32(texels[axis].onto(Span{0, 1}, b.To[axis].onto(b.From[axis], float64(edge))))
		}
	}
	return r
}
