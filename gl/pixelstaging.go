package gl

import (
	"slices"

	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/internal/pixel"
)

// keptStagingImages lets a frame copy rectangles of several sizes without making an image.
const keptStagingImages = 4

// stage copies a region to a texture of its size, which is valid until the next call.
func (c *Context) stage(source gpu.Region) (staged gpu.Region, ok bool) {
	spec := gpu.ImageSpec{Width: source.Width, Height: source.Height, Depth: 1, Levels: 1, Samples: 1, Sampled: true}
	if source.Image.Spec().Format == gpu.DepthStencil {
		spec.Format = gpu.DepthStencil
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

// stageForSampling is stage for a texture that, through a swizzle, gives the pixels as they are read.
func (c *Context) stageForSampling(source *pixelSource) (_ gpu.Image, _ gpu.Swizzle, ok bool) {
	staged, ok := c.stage(source.Region)
	if source.base == RGB {
		return staged.Image, gpu.SwizzleRGB1, ok
	}
	if ok && source.kind == pixel.Color {
		c.fillChannels(staged, source.base.Missing())
	}
	return staged.Image, gpu.SwizzleRGBA, ok
}

func clampedTexture(image gpu.Image, linear bool) gpu.Texture {
	return gpu.Texture{Image: image, Levels: 1,
		Sampler: gpu.Sampler{MagLinear: linear, MinLinear: linear, Wrap: [3]gpu.Wrap{gpu.ClampToEdge, gpu.ClampToEdge}}}
}
