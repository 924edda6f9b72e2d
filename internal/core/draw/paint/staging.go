package paint

import (
	"github.com/glvk/glvk/internal/core/base/spare"
	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// Staging holds the temporary textures of recent frames.
type Staging struct{ images spare.Pool[gpu.Image] }

// NewStaging returns one that has no textures yet.
func NewStaging() *Staging {
	return &Staging{images: spare.Pool[gpu.Image]{Budget: 128 << 20, Free: gpu.Image.Release}}
}

// Copy copies a region to a texture of its size, which is valid until the next call. Sampling it may
// decode sRGB. No draw may be pending.
func (s *Staging) Copy(renderer gpu.Renderer, source gpu.Region, use Use) (staged gpu.Region, err error) {
	spec := gpu.ImageSpec{
		Width:   source.Width,
		Height:  source.Height,
		Depth:   1,
		Levels:  1,
		Samples: 1,
		Sampled: true,
		SRGB:    use.Decoded,
	}
	if format := source.Image.Spec().Format; !format.IsByteColor() {
		spec.Format = format
	}
	if use.Filtered && !renderer.Info().Features.Formats[spec.Format].Filters {
		spec.Format = spec.Format.Half()
	}
	image, found := s.images.TakeNewest(func(image gpu.Image) bool { return image.Spec() == spec })
	if !found {
		image, err = renderer.NewImage(spec)
		if err != nil {
			return staged, err
		}
	}
	s.images.Put(image, spec.Bytes())
	staged = gpu.Region{
		Plane: gpu.Plane{Image: image},
		Rect:  gpu.Rect{Width: source.Width, Height: source.Height},
		Depth: 1,
	}
	return staged, renderer.Copy(staged, source)
}

// Age counts a frame, and frees the textures that have long been idle. No draw may be pending.
func (s *Staging) Age() { s.images.Age() }

// Release frees the textures.
func (s *Staging) Release() { s.images.Clear() }

// A Use says how a temporary texture will be sampled.
type Use struct {
	// Decoded takes its colours from sRGB to linear ones.
	Decoded bool
	// Filtered is for a linear filter.
	Filtered bool
}
