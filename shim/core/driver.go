package main

import (
	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/gpu"
)

// A driver is a context, with what the window system does to its surfaces.
type driver struct {
	*gl.Driver
	draw, read *surface
}

func (d *driver) bind(draw, read *surface) {
	d.draw, d.read = draw, read
	d.Bind(draw.buffers(), read.buffers())
}

func whole(image gpu.Image) gpu.Region {
	spec := image.Spec()
	return gpu.Region{Plane: gpu.Plane{Image: image}, Rect: gpu.Rect{Width: spec.Width, Height: spec.Height}, Depth: 1}
}

// readColor reads the buffer that drawing goes to by default.
func (d *driver) readColor(source *surface, pixels []byte) error {
	d.Sync()
	buffer := source.Front
	if source.DoubleBuffered {
		buffer = source.Back
	}
	image, err := buffer(d.Renderer())
	if err != nil {
		return err
	}
	return d.Renderer().Read(whole(image), pixels)
}

func (d *driver) writeFront(target *surface, pixels []byte) error {
	d.Sync()
	image, err := target.Front(d.Renderer())
	if err != nil {
		return err
	}
	if err := d.Renderer().Write(whole(image), pixels); err != nil {
		return err
	}
	return d.Renderer().Flush()
}

// copyToTexture makes a pbuffer's picture the image of the bound two-dimensional texture.
func (d *driver) copyToTexture(source *surface, alpha bool) {
	c := d.Context()
	var framebuffer [1]int32
	c.GetIntegerv(gl.READ_FRAMEBUFFER_BINDING, framebuffer[:])
	c.BindFramebuffer(gl.READ_FRAMEBUFFER, 0)
	defer c.BindFramebuffer(gl.READ_FRAMEBUFFER, uint32(framebuffer[0]))
	defer d.bind(d.draw, d.read)
	if d.draw == nil {
		d.bind(source, source)
	} else {
		d.bind(d.draw, source)
	}

	c.PushAttrib(gl.PIXEL_MODE_BIT)
	defer c.PopAttrib()
	c.ReadBuffer(gl.BACK)
	resetPixelTransfer(c)
	format := gl.Enum(gl.RGB8)
	if alpha {
		format = gl.RGBA8
	}
	width, height := source.Size()
	c.CopyTexImage2D(gl.TEXTURE_2D, 0, format, 0, 0, width, height, 0)
}

func resetPixelTransfer(c *gl.Context) {
	for _, scale := range []gl.Enum{gl.RED_SCALE, gl.GREEN_SCALE, gl.BLUE_SCALE, gl.ALPHA_SCALE} {
		c.PixelTransferf(scale, 1)
	}
	for _, zeroed := range []gl.Enum{gl.RED_BIAS, gl.GREEN_BIAS, gl.BLUE_BIAS, gl.ALPHA_BIAS, gl.MAP_COLOR} {
		c.PixelTransferf(zeroed, 0)
	}
}
