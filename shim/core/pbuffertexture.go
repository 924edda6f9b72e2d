package main

import (
	"cmp"

	"github.com/glvk/glvk/gl"
)

// A textureBinding makes a pbuffer's picture an image of a texture, for eglBindTexImage and wglBindTexImageARB. The
// texture gets a copy when it is bound, and again whenever the context that bound it stops drawing to the pbuffer.
type textureBinding struct {
	owner  *driver // nil if the pbuffer is not bound
	name   uint32
	target gl.Enum // of the image, so a face for a cube map
	level  int
	format gl.Enum
	buffer gl.Enum // of the pbuffer
}

// objectTarget returns the target to which the texture is bound, and the query for that binding.
func (b *textureBinding) objectTarget() (target, query gl.Enum) {
	switch b.target {
	case gl.TEXTURE_1D:
		return b.target, gl.TEXTURE_BINDING_1D
	case gl.TEXTURE_2D:
		return b.target, gl.TEXTURE_BINDING_2D
	case gl.TEXTURE_RECTANGLE_ARB:
		return b.target, gl.TEXTURE_BINDING_RECTANGLE_ARB
	}
	return gl.TEXTURE_CUBE_MAP, gl.TEXTURE_BINDING_CUBE_MAP
}

func (d *driver) bindTexture(source *surface, binding textureBinding) {
	_, query := binding.objectTarget()
	binding.owner = d
	binding.name = d.binding(query)
	source.texture = binding
	d.updateTexture(source)
}

func (d *driver) binding(pname gl.Enum) uint32 {
	var name [1]int32
	d.Context().GetIntegerv(pname, name[:])
	return uint32(name[0])
}

// updateTexture copies a pbuffer to its texture, and leaves all other state as it was.
func (d *driver) updateTexture(source *surface) {
	c := d.Context()
	texture := source.texture
	if texture.name != 0 && !c.IsTexture(texture.name) {
		return
	}
	target, query := texture.objectTarget()
	defer c.BindTexture(target, d.binding(query))
	c.BindTexture(target, texture.name)
	defer c.BindFramebufferEXT(gl.READ_FRAMEBUFFER, d.binding(gl.READ_FRAMEBUFFER_BINDING))
	c.BindFramebuffer(gl.READ_FRAMEBUFFER, 0)
	defer d.Bind(d.draw.buffers(), d.read.buffers())
	d.Bind(cmp.Or(d.draw, source).Drawable, source.Drawable)

	c.PushAttrib(gl.PIXEL_MODE_BIT)
	defer c.PopAttrib()
	c.ReadBuffer(texture.buffer)
	for _, scale := range []gl.Enum{gl.RED_SCALE, gl.GREEN_SCALE, gl.BLUE_SCALE, gl.ALPHA_SCALE} {
		c.PixelTransferf(scale, 1)
	}
	for _, zeroed := range []gl.Enum{gl.RED_BIAS, gl.GREEN_BIAS, gl.BLUE_BIAS, gl.ALPHA_BIAS, gl.MAP_COLOR} {
		c.PixelTransferf(zeroed, 0)
	}
	width, height := source.Size()
	if target == gl.TEXTURE_1D {
		c.CopyTexImage1D(target, texture.level, texture.format, 0, 0, width, 0)
	} else {
		c.CopyTexImage2D(texture.target, texture.level, texture.format, 0, 0, width, height, 0)
	}
}
