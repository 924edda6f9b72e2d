package gl

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/pixel"
)

// stage is [paint.Staging.Stage].
func (c *Context) stage(source gpu.Region, decode bool) (staged gpu.Region, ok bool) {
	staged, err := c.staging.Stage(c.device(), source, decode)
	return staged, c.check(err)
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
	return staged.Image, sampling | uint32(gpu.SampleTwoD)<<gpu.UnitKind | uint32(swizzle)<<gpu.UnitSwizzle, ok
}

func clampedTexture(image gpu.Image, linear bool) gpu.Texture {
	return gpu.Texture{
		Image:   image,
		Levels:  1,
		Sampler: gpu.Sampler{MagLinear: linear, MinLinear: linear, Wrap: [3]gpu.Wrap{gpu.ClampToEdge, gpu.ClampToEdge}},
	}
}
