package gpu

import "github.com/glvk/glvk/internal/core/contract/limit"

// Shape says how an image is addressed.
type Shape uint8

// The shapes. One-dimensional textures are TwoD images of height 1.
const (
	TwoD Shape = iota
	Volume
	Cube
)

// ImageSpec describes an image. Every count is at least 1.
type ImageSpec struct {
	Format               Format
	Shape                Shape
	Width, Height, Depth int // Depth is 6 for a Cube and 1 for a TwoD image
	Levels, Samples      int
	// Sampled marks a texture. An image whose format is not Drawable is one.
	Sampled bool
	// SRGB makes sampling and [Renderer.Downsample] decode red, green and blue, and lets a [Target] encode
	// them. All else takes the texels as they are.
	SRGB bool
	// TopDown marks a window's buffer, which is stored as the display wants it: top row first. The
	// renderer hides this. Such an image is TwoD, has one level and is not Sampled.
	TopDown bool
}

// Bytes estimates the memory that an image takes, mipmaps aside.
func (s *ImageSpec) Bytes() int { return s.Format.Size(s.Width, s.Height, s.Depth) * s.Samples }

// An Image is a texture or a drawing buffer on the device.
type Image interface {
	Spec() ImageSpec
	// Release gives up the image. It is destroyed once the work that uses it has ended.
	Release()
}

// Rect is a rectangle of pixels. X and Y are its lower left corner.
type Rect struct{ X, Y, Width, Height int }

// RectAt returns a rectangle.
func RectAt(x, y, width, height int) Rect { return Rect{X: x, Y: y, Width: width, Height: height} }

// Empty reports whether the rectangle has no pixels.
func (r Rect) Empty() bool { return r.Width <= 0 || r.Height <= 0 }

// Intersect returns the pixels in both rectangles, or the zero Rect.
func (r Rect) Intersect(s Rect) Rect {
	x, y := max(r.X, s.X), max(r.Y, s.Y)
	both := Rect{X: x, Y: y, Width: min(r.X+r.Width, s.X+s.Width) - x, Height: min(r.Y+r.Height, s.Y+s.Height) - y}
	if both.Empty() {
		return Rect{}
	}
	return both
}

// A Plane is one two-dimensional part of an image.
type Plane struct {
	Image Image
	Level int
	Layer int // the face of a Cube or the slice of a Volume
}

// A Region is a rectangle in each of Depth planes, from Layer on.
type Region struct {
	Plane
	Rect
	Depth int
	// OneSample makes a resolve of the region's colours take one sample of each pixel, and not their average.
	OneSample bool
}

// Whole returns the region of all of an image's first plane.
func Whole(image Image) Region {
	spec := image.Spec()
	return Region{Plane: Plane{Image: image}, Rect: Rect{Width: spec.Width, Height: spec.Height}, Depth: 1}
}

// A Target is what draws go to. Any plane may lack an image; all have one sample count and
// one TopDown. Width and Height are no larger than any plane.
type Target struct {
	Color, DepthStencil Plane
	Width, Height       int
	// More is nil if the fragment shader has one output.
	More *MoreColors
	// SRGB makes draws and clears encode for the images that are [ImageSpec.SRGB], and blending decode.
	SRGB bool
	// SamplesPerCount makes so many passing samples count as one in a [Query], rounded up. 0 stands for 1.
	SamplesPerCount uint8
}

// MoreColors holds a target's colour planes after the first. It never changes once a target names it.
type MoreColors struct {
	Planes [limit.DrawBuffers - 1]Plane
	// Opaque has a bit for each output, the first too, whose alpha blending takes as 1.
	Opaque uint8
}

// Output returns the plane that takes an output of the fragment shader.
func (t *Target) Output(n int) Plane {
	switch {
	case n == 0:
		return t.Color
	case t.More != nil:
		return t.More.Planes[n-1]
	}
	return Plane{}
}

// Outputs counts the outputs up to the last that has an image.
func (t *Target) Outputs() int {
	count := 1
	if t.More != nil {
		count = limit.DrawBuffers
	}
	for count > 0 && t.Output(count-1).Image == nil {
		count--
	}
	return count
}

// Clear sets a rectangle of a target to constants. It names only buffers that the target has, and
// Color stands for all its colour planes.
type Clear struct {
	Rect                  Rect
	Color, Depth, Stencil bool
	ColorValue            Vec4
	DepthValue            float32
	StencilValue          uint8
}

// Wrap says what lies outside a texture.
type Wrap uint8

// The wrap modes, numbered as Vulkan numbers them.
const (
	Repeat Wrap = iota
	MirroredRepeat
	ClampToEdge
	ClampToBorder
)

// Sampler says how a texture is filtered.
type Sampler struct {
	MagLinear, MinLinear, MipLinear bool
	// Shadow compares a DepthStencil image's depth with the reference, by Compare.
	Shadow                  bool
	Compare                 Compare
	Wrap                    [3]Wrap
	MinLOD, MaxLOD, LODBias float32 // MinLOD is at most MaxLOD
	Anisotropy              float32 // 1 or less is off
	BorderColor             Vec4
}

// A Texture is a range of an image's levels with a sampler. A DepthStencil image gives its depth.
type Texture struct {
	Image             Image // nil when the unit is off
	BaseLevel, Levels int
	Sampler           Sampler
}
