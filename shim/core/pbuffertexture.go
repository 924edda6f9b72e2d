package main

import (
	"cmp"

	"github.com/glvk/glvk/gl"
)

// A textureBinding makes a pbuffer's picture the image of a texture, for eglBindTexImage. The texture
// gets a copy when it is bound, and again whenever its context has drawn to the pbuffer and leaves it.
type textureBinding struct {
	owner  *driver // nil if the pbuffer is not bound
	name   uint32
	format gl.Enum
}

func (d *driver) bindTexture(source *surface, alpha bool) {
	source.texture = textureBinding{owner: d, name: d.binding(gl.TEXTURE_BINDING_2D), format: gl.RGB8}
	if alpha {
		source.texture.format = gl.RGBA8
	}
	d.updateTexture(source)
}

func (d *driver) binding(pname gl.Enum) uint32 {
	var name [1]int32
	d.Context().GetIntegerv(pname, name[:])
	return uint32(name[0])
}

// updateTexture copies a pbuffer to its texture, and leaves all other state as it was.
func (d *driver) updateTexture(source *surface) {
	c, texture := d.Context(), source.texture
	if texture.name != 0 && !c.IsTexture(texture.name) {
		return
	}
	defer c.BindTexture(gl.TEXTURE_2D, d.binding(gl.TEXTURE_BINDING_2D))
	c.BindTexture(gl.TEXTURE_2D, texture.name)
	defer c.BindFramebufferEXT(gl.READ_FRAMEBUFFER, d.binding(gl.READ_FRAMEBUFFER_BINDING))
	c.BindFramebuffer(gl.READ_FRAMEBUFFER, 0)
	defer d.Bind(d.draw.buffers(), d.read.buffers())
	d.Bind(cmp.Or(d.draw, source).Drawable, source.Drawable)

	c.PushAttrib(gl.PIXEL_MODE_BIT)
	defer c.PopAttrib()
	c.ReadBuffer(gl.BACK)
	for _, scale := range []gl.Enum{gl.RED_SCALE, gl.GREEN_SCALE, gl.BLUE_SCALE, gl.ALPHA_SCALE} {
		c.PixelTransferf(scale, 1)
	}
	for _, zeroed := range []gl.Enum{gl.RED_BIAS, gl.GREEN_BIAS, gl.BLUE_BIAS, gl.ALPHA_BIAS, gl.MAP_COLOR} {
		c.PixelTransferf(zeroed, 0)
	}
	width, height := source.Size()
	c.CopyTexImage2D(gl.TEXTURE_2D, 0, texture.format, 0, 0, width, height, 0)
}
