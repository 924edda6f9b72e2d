package framebuffer

import (
	"github.com/glvk/glvk/internal/core/base/refcount"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/pixel"
	"github.com/glvk/glvk/internal/core/object/texture"
)

// A Surface describes a plane that can be drawn to. It has no samples unless it is multisampled.
type Surface struct {
	Format                 pixel.Internal
	Width, Height, Samples int
}

// A Renderbuffer is a renderbuffer object.
type Renderbuffer struct {
	refcount.Count
	Surface
	Name  uint32
	Image gpu.Image // nil while it has no pixels
}

// Release frees the image.
func (r *Renderbuffer) Release(device *texture.Device) {
	if r.Image != nil {
		device.ReleaseImage(r.Image)
	}
}

// An Attachment holds a renderbuffer, one plane of a texture, or nothing. Its methods take nil for nothing.
type Attachment struct {
	Renderbuffer       *Renderbuffer
	Texture            *texture.Object
	Face, Level, Layer int
}

// IsAttached reports whether it holds anything.
func (a *Attachment) IsAttached() bool {
	return a != nil && (a.Renderbuffer != nil || a.Texture != nil)
}

// Image returns the attached texture image, or nil.
func (a *Attachment) Image() *texture.Image {
	if a == nil || a.Texture == nil {
		return nil
	}
	return a.Texture.Image(a.Face, a.Level)
}

// Surface is zero if nothing is attached, or the texture has no such plane.
func (a *Attachment) Surface() Surface {
	if a != nil && a.Renderbuffer != nil {
		return a.Renderbuffer.Surface
	}
	if image := a.Image(); image != nil && a.Layer < image.Size[2] {
		return Surface{Format: image.Format, Width: image.Size[0], Height: image.Size[1]}
	}
	return Surface{}
}

// Plane locates an attachment of a complete framebuffer.
func (a *Attachment) Plane() gpu.Plane {
	if image := a.Image(); image != nil {
		return image.Region(texture.BoxAt(0, 0, a.Layer, 1, 1, 1)).Plane
	}
	if a.IsAttached() {
		return gpu.Plane{Image: a.Renderbuffer.Image}
	}
	return gpu.Plane{}
}

// Set replaces what is attached.
func (a *Attachment) Set(device *texture.Device, to Attachment) {
	refcount.Set(device, &a.Renderbuffer, to.Renderbuffer)
	refcount.Set(device, &a.Texture, to.Texture)
	*a = to
}
