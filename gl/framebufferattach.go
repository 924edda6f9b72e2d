package gl

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/drawable"
	"github.com/glvk/glvk/internal/core/object/pixel"
	"github.com/glvk/glvk/internal/core/object/texture"
)

// An attachment holds a renderbuffer, one plane of a texture, or nothing. Its methods take nil for nothing.
type attachment struct {
	renderbuffer       *renderbuffer
	texture            *textureObject
	face, level, layer int
}

// A surface describes a plane that can be drawn to. It has no samples unless it is multisampled.
type surface struct {
	format                 pixel.Internal
	width, height, samples int
}

func (a *attachment) attached() bool {
	return a != nil && (a.renderbuffer != nil || a.texture != nil)
}

// image returns the attached texture image, or nil.
func (a *attachment) image() *texture.Image {
	if a == nil || a.texture == nil {
		return nil
	}
	return a.texture.Image(a.face, a.level)
}

// surface is zero if nothing is attached, or the texture has no such plane.
func (a *attachment) surface() surface {
	if a != nil && a.renderbuffer != nil {
		return a.renderbuffer.surface
	}
	if image := a.image(); image != nil && a.layer < image.Size[2] {
		return surface{format: image.Format, width: image.Size[0], height: image.Size[1]}
	}
	return surface{}
}

// plane locates an attachment of a complete framebuffer.
func (a *attachment) plane() gpu.Plane {
	if image := a.image(); image != nil {
		return image.Region(boxAt(0, 0, a.layer, 1, 1, 1)).Plane
	}
	if a.attached() {
		return gpu.Plane{Image: a.renderbuffer.image}
	}
	return gpu.Plane{}
}

func (a *attachment) set(device texture.Device, to attachment) {
	rebind(device, &a.renderbuffer, to.renderbuffer)
	rebind(device, &a.texture, to.texture)
	*a = to
}

func (c *Context) setAttachment(slot *attachment, a attachment) {
	slot.set(c.textureDevice(), a)
	c.shared.invalidate()
}

// detachFromBound empties attachments of the two bound framebuffers. Deleting an image leaves it
// attached to any other.
func (c *Context) detachFromBound(matches func(*attachment) bool) {
	c.state.Dirty |= dirtyImages
	for _, f := range [...]*framebuffer{c.drawFramebuffer, c.readFramebuffer} {
		for i := 0; f != nil && i < len(f.attachments); i++ {
			if matches(&f.attachments[i]) {
				c.setAttachment(&f.attachments[i], attachment{})
			}
		}
	}
}

// attachmentsAt returns the one or two attachments that an enum names. It fails and returns none if it is bad.
func (c *Context) attachmentsAt(f *framebuffer, name Enum) []attachment {
	switch {
	case name == DEPTH_ATTACHMENT:
		return f.attachments[depthPoint:stencilPoint]
	case name == STENCIL_ATTACHMENT:
		return f.attachments[stencilPoint:]
	case name == DEPTH_STENCIL_ATTACHMENT:
		return f.attachments[depthPoint:]
	case c.require(isColorAttachment(name), INVALID_ENUM) && c.require(name < COLOR_ATTACHMENT0+colorAttachments, INVALID_OPERATION):
		return f.attachments[name-COLOR_ATTACHMENT0:][:1]
	}
	return nil
}

func isColorAttachment(name Enum) bool {
	return name >= COLOR_ATTACHMENT0 && name <= COLOR_ATTACHMENT15
}

// attach puts what choose returns, unless that fails, at an attachment point of a bound framebuffer.
func (c *Context) attach(target, point Enum, choose func() (attachment, bool)) {
	f, _, ok := c.targetFramebuffer(target)
	if !ok {
		return
	}
	if !c.require(f != nil, INVALID_OPERATION) {
		return
	}
	slots := c.attachmentsAt(f, point)
	if slots == nil {
		return
	}
	if a, ok := choose(); ok {
		for i := range slots {
			c.setAttachment(&slots[i], a)
		}
	}
}

func (c *Context) framebufferRenderbuffer(target, point, renderbufferTarget Enum, name uint32) {
	c.attach(target, point, func() (attachment, bool) {
		r := c.shared.renderbuffers.lookUp(name)
		return attachment{renderbuffer: r}, name == 0 ||
			c.require(renderbufferTarget == RENDERBUFFER, INVALID_ENUM) && c.require(r != nil, INVALID_OPERATION)
	})
}

func (c *Context) framebufferTexture1D(target, point, textureTarget Enum, name uint32, level int) {
	c.framebufferTexture(1, target, point, textureTarget, name, level, 0)
}

func (c *Context) framebufferTexture2D(target, point, textureTarget Enum, name uint32, level int) {
	c.framebufferTexture(2, target, point, textureTarget, name, level, 0)
}

func (c *Context) framebufferTexture3D(target, point, textureTarget Enum, name uint32, level, layer int) {
	c.framebufferTexture(3, target, point, textureTarget, name, level, layer)
}

func (c *Context) framebufferTextureLayer(target, point Enum, name uint32, level, layer int) {
	c.framebufferTexture(3, target, point, TEXTURE_3D, name, level, layer)
}

func (c *Context) framebufferTexture(dimensions int, target, point, textureTarget Enum, name uint32, level, layer int) {
	c.attach(target, point, func() (attachment, bool) {
		if name == 0 {
			return attachment{}, true
		}
		t := c.shared.textures.lookUp(name)
		images, known := parseImageTarget(textureTarget)
		return attachment{texture: t, face: images.face, level: level, layer: layer},
			c.require(known && !images.proxy || textureTarget == TEXTURE_CUBE_MAP, INVALID_ENUM) &&
				c.require(known && t != nil && t.Target == images.Target && t.Target.Dimensions() == dimensions, INVALID_OPERATION) &&
				c.requireLevel(t.Target, level) && c.require(layer >= 0 && layer < t.Target.MaxSize(c.info), INVALID_VALUE)
	})
}

func (c *Context) getFramebufferAttachmentParameter(target, point, pname Enum) answer {
	f, window, ok := c.targetFramebuffer(target)
	if !ok {
		return answer{}
	}
	if f == nil {
		return c.getWindowAttachment(window, point, pname)
	}
	slots := c.attachmentsAt(f, point)
	if slots == nil {
		return answer{}
	}
	if !c.require(slots[0] == slots[len(slots)-1], INVALID_OPERATION) {
		return answer{}
	}
	a := &slots[0]
	switch {
	case !a.attached():
		return c.getAttachedFormat(NONE, pixel.Internal{}, point, pname)
	case a.renderbuffer != nil && pname == FRAMEBUFFER_ATTACHMENT_OBJECT_NAME:
		return answerOf(c, a.renderbuffer.name)
	case a.renderbuffer != nil:
		return c.getAttachedFormat(RENDERBUFFER, a.surface().format, point, pname)
	}
	switch pname {
	case FRAMEBUFFER_ATTACHMENT_OBJECT_NAME:
		return answerOf(c, a.texture.Name)
	case FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL:
		return answerOf(c, a.level)
	case FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER:
		return answerOf(c, a.layer)
	case FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE:
		if a.texture.Target != texture.Cube {
			return answerOf(c, 0)
		}
		return answerOf(c, TEXTURE_CUBE_MAP_POSITIVE_X+a.face)
	}
	return c.getAttachedFormat(TEXTURE, a.surface().format, point, pname)
}

func (c *Context) getWindowAttachment(window *drawable.Drawable, point, pname Enum) answer {
	isColor := point >= FRONT_LEFT && point <= BACK_RIGHT || point >= AUX0 && point <= AUX3
	var format pixel.Internal
	switch {
	case !c.require(isColor || point == DEPTH || point == STENCIL, INVALID_ENUM):
		return answer{}
	case window == nil:
	case isColor && c.checkColorBuffer(nil, window, point) == NO_ERROR:
		format = windowColorFormat(window)
	case point == DEPTH && window.Depth:
		format.Base = DEPTH_COMPONENT
	case point == STENCIL && window.Stencil:
		format.Base = STENCIL_INDEX
	}
	if format.Base == 0 {
		return c.getAttachedFormat(NONE, pixel.Internal{}, point, pname)
	}
	return c.getAttachedFormat(FRAMEBUFFER_DEFAULT, format, point, pname)
}

// getAttachedFormat answers for the pnames that every type of attachment has.
func (c *Context) getAttachedFormat(objectType Enum, format pixel.Internal, point, pname Enum) answer {
	switch {
	case pname == FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE:
		return answerOf(c, objectType)
	case objectType == NONE && pname == FRAMEBUFFER_ATTACHMENT_OBJECT_NAME:
		return answerOf(c, 0)
	case objectType == NONE, pname == FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE && point == DEPTH_STENCIL_ATTACHMENT:
		return c.invalid(INVALID_OPERATION)
	case pname == FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING && format.SRGB:
		return answerOf(c, SRGB)
	case pname == FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING:
		return answerOf(c, LINEAR)
	case pname == FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE && (point == STENCIL || point == STENCIL_ATTACHMENT):
		return answerOf(c, INDEX)
	case pname == FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE:
		return answerOf(c, componentType(format))
	}
	if size, found := componentSize(bufferBits(format), pname, &attachmentSizeNames); found {
		return answerOf(c, size)
	}
	return c.invalid(INVALID_ENUM)
}
