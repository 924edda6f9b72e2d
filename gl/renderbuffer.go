package gl

import (
	"slices"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/pixel"
	"github.com/glvk/glvk/internal/core/object/texture"
)

type renderbuffer struct {
	references
	surface
	name  uint32
	image gpu.Image // nil while the renderbuffer has no pixels
}

func (r *renderbuffer) release(device texture.Device) {
	if r.image != nil {
		device.Release(r.image)
	}
}

func (r *renderbuffer) nameOrZero() uint32 {
	if r == nil {
		return 0
	}
	return r.name
}

func (c *Context) maxRenderbufferSize() int { return texture.TwoD.MaxSize(c.info) }

func (c *Context) maxSamples() int {
	if len(c.info.SampleCounts) == 0 {
		return 0
	}
	return slices.Max(c.info.SampleCounts)
}

func (c *Context) genRenderbuffers(out []uint32) { c.shared.renderbuffers.generate(out) }

func (c *Context) isRenderbuffer(name uint32) bool { return c.shared.renderbuffers.lookUp(name) != nil }

// bindRenderbuffer differs from the EXT command in that the name must have been generated, except in OpenGL ES.
func (c *Context) bindRenderbuffer(target Enum, name uint32) {
	if !c.require(target == RENDERBUFFER, INVALID_ENUM) {
		return
	}
	if !c.require(name == 0 || c.es || c.shared.renderbuffers.inUse(name), INVALID_OPERATION) {
		return
	}
	c.bindRenderbufferEXT(target, name)
}

func (c *Context) bindRenderbufferEXT(target Enum, name uint32) {
	if !c.require(target == RENDERBUFFER, INVALID_ENUM) {
		return
	}
	r := c.shared.renderbuffers.lookUp(name)
	if r == nil && name != 0 {
		rebind(c.textureDevice(), &r, &renderbuffer{name: name, surface: surface{format: pixel.Internal{Name: RGBA}}})
		c.shared.renderbuffers.set(name, r)
	}
	rebind(c.textureDevice(), &c.boundRenderbuffer, r)
}

func (c *Context) deleteRenderbuffers(renderbuffers []uint32) {
	for _, name := range renderbuffers {
		r := c.shared.renderbuffers.remove(name)
		if r == nil {
			continue
		}
		if r == c.boundRenderbuffer {
			rebind(c.textureDevice(), &c.boundRenderbuffer, nil)
		}
		c.detachFromBound(func(a *attachment) bool { return a.renderbuffer == r })
		drop(c.textureDevice(), r)
	}
}

// targetRenderbuffer fails, and returns nil, if the target has no renderbuffer.
func (c *Context) targetRenderbuffer(target Enum) *renderbuffer {
	if !c.require(target == RENDERBUFFER, INVALID_ENUM) {
		return nil
	}
	if !c.require(c.boundRenderbuffer != nil, INVALID_OPERATION) {
		return nil
	}
	return c.boundRenderbuffer
}

func (c *Context) renderbufferStorage(target, internalFormat Enum, width, height int) {
	c.renderbufferStorageMultisample(target, 0, internalFormat, width, height)
}

func (c *Context) renderbufferStorageMultisample(target Enum, samples int, internalFormat Enum, width, height int) {
	format, known := c.internalFormat(internalFormat)
	// Counts of components, and compressed formats both generic and specific, are for textures alone.
	renderable := known && !isComponentCount(internalFormat) && format.Name == internalFormat && format.Compression == pixel.Uncompressed
	r := c.targetRenderbuffer(target)
	if r == nil {
		return
	}
	if !c.require(renderable, INVALID_ENUM) {
		return
	}
	if !c.require(min(width, height, samples) >= 0 && max(width, height) <= c.maxRenderbufferSize() && samples <= c.maxSamples(), INVALID_VALUE) {
		return
	}
	if samples > 0 {
		enough, _ := slices.BinarySearch(c.info.SampleCounts, samples)
		samples = c.info.SampleCounts[enough]
	}
	wanted := surface{format: format, width: width, height: height, samples: samples}
	if wanted == r.surface {
		return
	}
	if !c.require(int64(width*height)*int64(max(samples, 1))*int64(format.Storage.RowSize(1)) <= maxImageBytes, OUT_OF_MEMORY) {
		return
	}
	renderer := c.device()
	var image gpu.Image
	if width > 0 && height > 0 {
		var err error
		image, err = renderer.NewImage(gpu.ImageSpec{
			Format:  format.Storage,
			SRGB:    format.SRGB,
			Width:   width,
			Height:  height,
			Depth:   1,
			Levels:  1,
			Samples: max(samples, 1),
		})
		if !c.check(err) {
			return
		}
	}
	r.release(c.textureDevice())
	r.surface = wanted
	r.image = image
}

func (c *Context) getRenderbufferParameter(target, pname Enum) answer {
	r := c.targetRenderbuffer(target)
	if r == nil {
		return answer{}
	}
	switch pname {
	case RENDERBUFFER_WIDTH:
		return answerOf(c, r.width)
	case RENDERBUFFER_HEIGHT:
		return answerOf(c, r.height)
	case RENDERBUFFER_SAMPLES:
		return answerOf(c, r.samples)
	case RENDERBUFFER_INTERNAL_FORMAT:
		return answerOf(c, r.format.Name)
	}
	if size, found := componentSize(bufferBits(r.format), pname, &renderbufferSizeNames); found {
		return answerOf(c, size)
	}
	return c.invalid(INVALID_ENUM)
}
