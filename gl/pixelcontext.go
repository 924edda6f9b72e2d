package gl

import (
	"github.com/glvk/glvk/internal/core/base/garbage"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/draw/paint"
	"github.com/glvk/glvk/internal/core/object/pixel"
	"github.com/glvk/glvk/internal/core/object/texture"
)

// pixelContext is a context's part of textures, framebuffers and pixel rectangles.
type pixelContext struct {
	boundTextures   [gpu.TextureBindings][texture.TargetCount]*textureObject
	defaultTextures [texture.TargetCount]*textureObject
	proxies         map[proxyLevel]texture.Spec
	// textureWork says that package texture has used the renderer since this was last cleared.
	textureWork bool
	// syncs counts the times that the renderer has been handed every pending draw.
	syncs uint64

	// The framebuffers are nil for the window's, whose buffers are then chosen by windowBuffers.
	drawFramebuffer, readFramebuffer *framebuffer
	windowBuffers                    colorBuffers
	configured, doubleBuffered       bool
	lastTarget                       destination
	lastTargetKey                    targetKey
	moreColors                       canon[gpu.MoreColors]
	stencilsApart                    canon[stencilApart]
	side                             gpu.Target // kept here so that using it allocates nothing
	boundRenderbuffer                *renderbuffer

	pixelMaps     pixel.Maps
	scratchWords  []uint32
	staging       *paint.Staging
	spareTextures *texture.Spares
	painter       *paint.Painter // nil until it is needed
}

func (c *Context) initPixels() {
	c.staging = paint.NewStaging()
	c.spareTextures = texture.NewSpares(c.textureDevice())
	c.proxies = map[proxyLevel]texture.Spec{}
	for target := range texture.TargetCount {
		rebind(c.textureDevice(), &c.defaultTextures[target], &textureObject{Object: texture.New(0, target)})
		for unit := range c.boundTextures {
			rebind(c.textureDevice(), &c.boundTextures[unit][target], c.defaultTextures[target])
		}
	}
}

func (c *Context) closePixels() {
	for target := range texture.TargetCount {
		rebind(c.textureDevice(), &c.defaultTextures[target], nil)
		for unit := range c.boundTextures {
			rebind(c.textureDevice(), &c.boundTextures[unit][target], nil)
		}
	}
	rebind(c.textureDevice(), &c.drawFramebuffer, nil)
	rebind(c.textureDevice(), &c.readFramebuffer, nil)
	rebind(c.textureDevice(), &c.boundRenderbuffer, nil)
	c.staging.Release()
	c.spareTextures.Release()
}

// scratch returns room for texels, which holds anything and is valid until the next call.
func (c *Context) scratch(texels int) []uint32 {
	const mostKept = 1 << 23
	if texels > mostKept {
		garbage.Note(texels * pixel.TexelSize)
		return make([]uint32, texels)
	}
	if texels > len(c.scratchWords) {
		c.scratchWords = make([]uint32, texels)
	}
	return c.scratchWords[:texels]
}

// savedPixelState is this part of an entry of the attribute stack.
type savedPixelState struct {
	textures [][texture.TargetCount]savedTexture // of the units in use
	buffers  colorBuffers
}

type savedTexture struct {
	name       uint32
	parameters texture.Parameters
}

func (c *Context) savePixelState(saved *savedPixelState, groups Enum) {
	saved.buffers = colorBuffers{c.buffersOf(c.drawFramebuffer).draw, c.buffersOf(c.readFramebuffer).read}
	saved.textures = saved.textures[:0]
	for unit := 0; groups&TEXTURE_BIT != 0 && unit < c.state.UnitsInUse; unit++ {
		saved.textures = append(saved.textures, [texture.TargetCount]savedTexture{})
		for target, t := range c.boundTextures[unit] {
			saved.textures[unit][target] = savedTexture{t.Name, t.Parameters}
		}
	}
}

// restorePixelState passes over a texture that is gone, and a buffer that the framebuffer now bound
// does not have.
func (c *Context) restorePixelState(groups Enum, saved *savedPixelState) {
	if groups&COLOR_BUFFER_BIT != 0 && c.checkDrawBuffers(&saved.buffers.draw) == NO_ERROR {
		chooseBuffers(c, &c.buffersOf(c.drawFramebuffer).draw, saved.buffers.draw, NO_ERROR)
	}
	if groups&PIXEL_MODE_BIT != 0 && c.checkColorBuffer(c.readFramebuffer, c.read, saved.buffers.read) == NO_ERROR {
		c.readBuffer(saved.buffers.read)
	}
	if groups&TEXTURE_BIT == 0 {
		return
	}
	for unit := range c.state.UnitsInUse {
		for target := range texture.TargetCount {
			t := c.defaultTextures[target]
			if unit >= len(saved.textures) {
				rebind(c.textureDevice(), &c.boundTextures[unit][target], t)
				continue
			}
			was := &saved.textures[unit][target]
			if named := c.shared.textures.lookUp(was.name); named != nil && named.Target == target {
				t = named
			}
			if t.Name == was.name {
				t.SetParameters(&was.parameters)
			}
			rebind(c.textureDevice(), &c.boundTextures[unit][target], t)
		}
	}
	c.shared.invalidate()
}
