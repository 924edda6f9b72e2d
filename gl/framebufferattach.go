package gl

import (
	"github.com/glvk/glvk/internal/core/draw/engine"
	"github.com/glvk/glvk/internal/core/object/framebuffer"
	"github.com/glvk/glvk/internal/core/object/pixel"
	"github.com/glvk/glvk/internal/core/object/texture"
)

func (c *Context) setAttachment(slot *framebuffer.Attachment, a framebuffer.Attachment) {
	slot.Set(c.engine.Textures(), a)
	c.engine.Invalidate(engine.SharedImages)
}

// detachFromBound empties attachments of the two bound framebuffers. Deleting an image leaves it
// attached to any other.
func (c *Context) detachFromBound(matches func(*framebuffer.Attachment) bool) {
	c.engine.Invalidate(engine.TextureBindings | engine.FramebufferBinding)
	for _, f := range [...]*framebuffer.Object{c.bound.Draw.Object, c.bound.Read.Object} {
		for i := 0; f != nil && i < len(f.Attachments); i++ {
			if matches(&f.Attachments[i]) {
				c.setAttachment(&f.Attachments[i], framebuffer.Attachment{})
			}
		}
	}
}

// attachmentsAt returns the one or two attachments that an enum names. It fails and returns none if it is bad.
func (c *Context) attachmentsAt(f *framebuffer.Object, name Enum) []framebuffer.Attachment {
	switch {
	case name == DEPTH_ATTACHMENT:
		return f.Attachments[framebuffer.DepthPoint:framebuffer.StencilPoint]
	case name == STENCIL_ATTACHMENT:
		return f.Attachments[framebuffer.StencilPoint:]
	case name == DEPTH_STENCIL_ATTACHMENT:
		return f.Attachments[framebuffer.DepthPoint:]
	case !isColorAttachment(name):
		c.fail(INVALID_ENUM)
	case name >= COLOR_ATTACHMENT0+framebuffer.ColorPoints:
		c.fail(INVALID_OPERATION)
	default:
		return f.Attachments[name-COLOR_ATTACHMENT0:][:1]
	}
	return nil
}

func isColorAttachment(name Enum) bool {
	return name >= COLOR_ATTACHMENT0 && name <= COLOR_ATTACHMENT15
}

// attachmentPoint is attachmentsAt for the framebuffer object that is bound to a target.
func (c *Context) attachmentPoint(target, point Enum) []framebuffer.Attachment {
	binding := c.framebufferBinding(target)
	if binding == nil {
		return nil
	}
	if !c.require(binding.Object != nil, INVALID_OPERATION) {
		return nil
	}
	return c.attachmentsAt(binding.Object, point)
}

func (c *Context) attach(slots []framebuffer.Attachment, a framebuffer.Attachment) {
	for i := range slots {
		c.setAttachment(&slots[i], a)
	}
}

func (c *Context) framebufferRenderbuffer(target, point, renderbufferTarget Enum, name uint32) {
	slots := c.attachmentPoint(target, point)
	if slots == nil {
		return
	}
	r := c.shared.renderbuffers.lookUp(name)
	if !c.require(name == 0 || renderbufferTarget == RENDERBUFFER, INVALID_ENUM) {
		return
	}
	if !c.require(name == 0 || r != nil, INVALID_OPERATION) {
		return
	}
	c.attach(slots, framebuffer.Attachment{Renderbuffer: r})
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
	slots := c.attachmentPoint(target, point)
	if slots == nil {
		return
	}
	if name == 0 {
		c.attach(slots, framebuffer.Attachment{})
		return
	}
	images, isKnown := parseImageTarget(textureTarget)
	if !c.require(isKnown && !images.proxy || textureTarget == TEXTURE_CUBE_MAP, INVALID_ENUM) {
		return
	}
	t := c.shared.textures.lookUp(name)
	if !c.require(isKnown && t != nil && t.Target == images.Target && t.Target.Dimensions() == dimensions, INVALID_OPERATION) {
		return
	}
	if !c.requireLevel(t.Target, level) {
		return
	}
	if !c.require(layer >= 0 && layer < t.Target.MaxSize(c.engine.Info()), INVALID_VALUE) {
		return
	}
	c.attach(slots, framebuffer.Attachment{Texture: t, Face: images.face, Level: level, Layer: layer})
}

func (c *Context) getFramebufferAttachmentParameter(target, point, pname Enum) answer {
	binding := c.framebufferBinding(target)
	if binding == nil {
		return answer{}
	}
	f := binding.Object
	if f == nil {
		return c.getWindowAttachment(binding, point, pname)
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
	case !a.IsAttached():
		return c.getAttachedFormat(NONE, pixel.Internal{}, point, pname)
	case a.Renderbuffer != nil && pname == FRAMEBUFFER_ATTACHMENT_OBJECT_NAME:
		return answerOf(c, a.Renderbuffer.Name)
	case a.Renderbuffer != nil:
		return c.getAttachedFormat(RENDERBUFFER, a.Surface().Format, point, pname)
	}
	switch pname {
	case FRAMEBUFFER_ATTACHMENT_OBJECT_NAME:
		return answerOf(c, a.Texture.Name)
	case FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL:
		return answerOf(c, a.Level)
	case FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER:
		return answerOf(c, a.Layer)
	case FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE:
		if a.Texture.Target != texture.Cube {
			return answerOf(c, 0)
		}
		return answerOf(c, TEXTURE_CUBE_MAP_POSITIVE_X+a.Face)
	}
	return c.getAttachedFormat(TEXTURE, a.Surface().Format, point, pname)
}

func (c *Context) getWindowAttachment(binding *framebuffer.Binding, point, pname Enum) answer {
	window := binding.Window
	isColor := point >= FRONT_LEFT && point <= BACK_RIGHT || point >= AUX0 && point <= AUX3
	if !isColor && point != DEPTH && point != STENCIL {
		return c.invalid(INVALID_ENUM)
	}
	var format pixel.Internal
	switch {
	case window == nil:
	case isColor && c.checkColorBuffer(binding, point) == NO_ERROR:
		format = framebuffer.WindowColorFormat(window)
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
