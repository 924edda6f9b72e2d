package paint

import (
	"slices"

	"github.com/glvk/glvk/internal/core/gpu"
)

// keptImages lets a frame copy rectangles of several sizes without making an image.
const keptImages = 4

// Staging holds the last few temporary textures. The zero value is ready.
type Staging struct{ images []gpu.Image }

// Stage copies a region to a texture of its size, which is valid until the next call. Sampling it may
// decode sRGB. No draw may be pending.
func (s *Staging) Stage(renderer gpu.Renderer, source gpu.Region, decode bool) (staged gpu.Region, err error) {
	spec := gpu.ImageSpec{Width: source.Width, Height: source.Height, Depth: 1, Levels: 1, Samples: 1, Sampled: true, SRGB: decode}
	if format := source.Image.Spec().Format; !format.IsByteColor() {
		spec.Format = format
	}
	index := slices.IndexFunc(s.images, func(image gpu.Image) bool { return image.Spec() == spec })
	if index < 0 {
		image, err := renderer.NewImage(spec)
		if err != nil {
			return staged, err
		}
		if len(s.images) == keptImages {
			s.images[0].Release()
			s.images = slices.Delete(s.images, 0, 1)
		}
		index, s.images = len(s.images), append(s.images, image)
	}
	staged = gpu.Region{Plane: gpu.Plane{Image: s.images[index]}, Rect: gpu.Rect{Width: source.Width, Height: source.Height}, Depth: 1}
	return staged, renderer.Copy(staged, source)
}

// Release frees the textures.
func (s *Staging) Release() {
	for _, image := range s.images {
		image.Release()
	}
	s.images = nil
}
