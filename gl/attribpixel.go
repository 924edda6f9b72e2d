package gl

import (
	"github.com/glvk/glvk/internal/core/base/refcount"
	"github.com/glvk/glvk/internal/core/draw/engine"
	"github.com/glvk/glvk/internal/core/object/framebuffer"
	"github.com/glvk/glvk/internal/core/object/texture"
)

// savedPixelState is the part of an entry of the attribute stack that lies in textures and framebuffers.
type savedPixelState struct {
	textures [][texture.TargetCount]savedTexture // of the units in use
	buffers  framebuffer.Buffers
}

type savedTexture struct {
	name       uint32
	parameters texture.Parameters
}

func (c *Context) savePixelState(saved *savedPixelState, groups Enum) {
	saved.buffers = framebuffer.Buffers{Draw: c.bound.Draw.Buffers().Draw, Read: c.bound.Read.Buffers().Read}
	saved.textures = saved.textures[:0]
	if groups&TEXTURE_BIT == 0 {
		return
	}
	for unit := range c.state.UnitsInUse {
		saved.textures = append(saved.textures, [texture.TargetCount]savedTexture{})
		for target, t := range c.bound.Textures[unit] {
			saved.textures[unit][target] = savedTexture{t.Name, t.Parameters}
		}
	}
}

// restorePixelState passes over a texture that is gone, and a buffer that the framebuffer now bound
// does not have.
func (c *Context) restorePixelState(groups Enum, saved *savedPixelState) {
	if groups&COLOR_BUFFER_BIT != 0 && c.checkDrawBuffers(&saved.buffers.Draw) == NO_ERROR {
		chooseBuffers(c, &c.bound.Draw.Buffers().Draw, saved.buffers.Draw, NO_ERROR)
	}
	if groups&PIXEL_MODE_BIT != 0 && c.checkColorBuffer(&c.bound.Read, saved.buffers.Read) == NO_ERROR {
		c.readBuffer(saved.buffers.Read)
	}
	if groups&TEXTURE_BIT == 0 {
		return
	}
	for unit := range c.state.UnitsInUse {
		for target := range texture.TargetCount {
			t := c.defaultTextures[target]
			if unit >= len(saved.textures) {
				refcount.Set(c.engine.Textures(), &c.bound.Textures[unit][target], t)
				continue
			}
			was := &saved.textures[unit][target]
			if named := c.shared.textures.lookUp(was.name); named != nil && named.Target == target {
				t = named
			}
			if t.Name == was.name {
				t.SetParameters(&was.parameters)
			}
			refcount.Set(c.engine.Textures(), &c.bound.Textures[unit][target], t)
		}
	}
	c.engine.Invalidate(engine.SharedImages)
}
