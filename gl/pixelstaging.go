package gl

import (
	"slices"

	"github.com/glvk/glvk/internal/core/gpu"
	"github.com/glvk/glvk/internal/core/pixel"
)

// keptStagingImages lets a frame copy rectangles of several sizes without making an image.
const keptStagingImages = 4

// stage copies a region to a texture of its size, which is valid until the next call. Sampling it may
// decode sRGB.
func (c *Context) stage(source gpu.Region, decode bool) (staged gpu.Region, ok bool) {
	spec := gpu.ImageSpec{Width: source.Width, Height: source.Height, Depth: 1, Levels: 1, Samples: 1, Sampled: true, SRGB: decode}
	if format := source.Image.Spec().Format; !format.IsByteColor() {
		spec.Format = format
	}
	renderer := c.device()
	index := slices.IndexFunc(c.staging, func(image gpu.Image) bool { return image.Spec() == spec })
	if index < 0 {
		image, err := renderer.NewImage(spec)
		if !c.check(err) {
			return staged, false
		}
		if len(c.staging) == keptStagingImages {
			c.staging[0].Release()
			c.staging = slices.Delete(c.staging, 0, 1)
		}
		index, c.staging = len(c.staging), append(c.staging, image)
	}
	staged = gpu.Region{Plane: gpu.Plane{Image: c.staging[index]}, Rect: rectAt(0, 0, source.Width, source.Height), Depth: 1}
	return staged, c.check(renderer.Copy(staged, source))
}

// stageForSampling is stage for a texture that, sampled as [gpu.Unit.Sampling] says, gives the pixels as they are read.
func (c *Context) stageForSampling(source *pixelSource, decode bool) (_ gpu.Image, sampling uint32, ok bool) {
	staged, ok := c.stage(source.Region, decode)
	swizzle := gpu.SwizzleRGBA
	if source.format.Base == RGB {
		swizzle = gpu.SwizzleRGB1
	} else if ok && source.kind == pixel.Color {
		c.fillChannels(staged, source.stray())
	}
	if source.kind == pixel.Color && source.format.IsFloat() {
		sampling = 1 << gpu.UnitUnbounded
	}
	return staged.Image, sampling | uint32(gpu.SampleFlat)<<gpu.UnitKind | uint32(swizzle)<<gpu.UnitSwizzle, ok
}

func clampedTexture(image gpu.Image, linear bool) gpu.Texture {
	return gpu.Texture{Image: image, Levels: 1,
		Sampler: gpu.Sampler{MagLinear: linear, MinLinear: linear, Wrap: [3]gpu.Wrap{gpu.ClampToEdge, gpu.ClampToEdge}}}
}
