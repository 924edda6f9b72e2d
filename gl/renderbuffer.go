package gl

import (
	"slices"

	"github.com/glvk/glvk/internal/core/base/refcount"
	"github.com/glvk/glvk/internal/core/object/framebuffer"
	"github.com/glvk/glvk/internal/core/object/pixel"
	"github.com/glvk/glvk/internal/core/object/texture"
)

func (c *Context) maxRenderbufferSize() int { return texture.TwoD.MaxSize(c.engine.Info()) }

func (c *Context) genRenderbuffers(out []uint32) { c.shared.renderbuffers.generate(out) }

func (c *Context) isRenderbuffer(name uint32) bool { return c.shared.renderbuffers.lookUp(name) != nil }

// bindRenderbuffer differs from the EXT command in that the name must have been generated.
func (c *Context) bindRenderbuffer(target Enum, name uint32) {
	if !c.require(target == RENDERBUFFER, INVALID_ENUM) {
		return
	}
	if !c.require(name == 0 || c.profile.BindMakesNames || c.shared.renderbuffers.inUse(name), INVALID_OPERATION) {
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
		empty := framebuffer.Surface{Format: pixel.Internal{Name: RGBA}}
		refcount.Set(c.engine.Textures(), &r, &framebuffer.Renderbuffer{Name: name, Surface: empty})
		c.shared.renderbuffers.set(name, r)
	}
	refcount.Set(c.engine.Textures(), &c.boundRenderbuffer, r)
}

func (c *Context) deleteRenderbuffers(renderbuffers []uint32) {
	for _, name := range renderbuffers {
		r := c.shared.renderbuffers.remove(name)
		if r == nil {
			continue
		}
		if r == c.boundRenderbuffer {
			refcount.Set(c.engine.Textures(), &c.boundRenderbuffer, nil)
		}
		c.detachFromBound(func(a *framebuffer.Attachment) bool { return a.Renderbuffer == r })
		refcount.Drop(c.engine.Textures(), r)
	}
}

// targetRenderbuffer fails, and returns nil, if the target has no renderbuffer.
func (c *Context) targetRenderbuffer(target Enum) *framebuffer.Renderbuffer {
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
	if !c.require(min(width, height) >= 0 && max(width, height) <= c.maxRenderbufferSize(), INVALID_VALUE) {
		return
	}
	if !c.require(samples >= 0 && samples <= c.profile.MaxSamples, INVALID_VALUE) {
		return
	}
	if samples > 0 {
		enough, _ := slices.BinarySearch(c.engine.Info().SampleCounts, samples)
		samples = c.engine.Info().SampleCounts[enough]
	}
	wanted := framebuffer.Surface{Format: format, Width: width, Height: height, Samples: samples}
	if wanted == r.Surface {
		return
	}
	bytes := int64(width*height) * int64(max(samples, 1)) * int64(format.Storage.RowSize(1))
	if !c.require(bytes <= maxImageBytes, OUT_OF_MEMORY) {
		return
	}
	c.engine.AllocateRenderbuffer(r, wanted)
}

func (c *Context) getRenderbufferParameter(target, pname Enum) answer {
	r := c.targetRenderbuffer(target)
	if r == nil {
		return answer{}
	}
	switch pname {
	case RENDERBUFFER_WIDTH:
		return answerOf(c, r.Width)
	case RENDERBUFFER_HEIGHT:
		return answerOf(c, r.Height)
	case RENDERBUFFER_SAMPLES:
		return answerOf(c, r.Samples)
	case RENDERBUFFER_INTERNAL_FORMAT:
		return answerOf(c, r.Format.Name)
	}
	if size, found := componentSize(bufferBits(r.Format), pname, &renderbufferSizeNames); found {
		return answerOf(c, size)
	}
	return c.invalid(INVALID_ENUM)
}
