package gl

import (
	"github.com/glvk/glvk/glstate"
	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/pixel"
	"github.com/glvk/glvk/internal/core/object/texture"
)

type textureObject struct {
	*texture.Object
	references
}

func (t *textureObject) release(device texture.Device) { t.Release(device) }

// textureDevice is a context as package texture sees it.
type textureDevice Context

func (d *textureDevice) Info() *gpu.Info { return d.info }

func (d *textureDevice) Renderer() gpu.Renderer {
	d.textureWork = true
	return (*Context)(d).device()
}

func (d *textureDevice) Ahead() gpu.Renderer {
	d.textureWork = true
	d.shared.invalidate()
	return d.renderer
}

func (d *textureDevice) Epoch() uint64 { return d.syncs + 1 }

func (d *textureDevice) Release(image gpu.Image) {
	d.shared.sync()
	image.Release()
}

func (d *textureDevice) Spares() *texture.Spares {
	d.spareTextures.IsShared = len(d.shared.contexts) > 1
	return d.spareTextures
}

func (d *textureDevice) Scratch(size int) []byte {
	return raw.Bytes((*Context)(d).scratch(size / pixel.TexelSize))
}

func (c *Context) textureDevice() texture.Device { return (*textureDevice)(c) }

// objectTarget understands the targets that name a whole texture.
func objectTarget(target Enum) (_ texture.Target, ok bool) {
	switch target {
	case TEXTURE_1D:
		return texture.Line, true
	case TEXTURE_2D:
		return texture.TwoD, true
	case TEXTURE_3D:
		return texture.Volume, true
	case TEXTURE_CUBE_MAP:
		return texture.Cube, true
	case TEXTURE_RECTANGLE_ARB:
		return texture.Rectangle, true
	}
	return 0, false
}

// An imageTarget names the images of one face, or their proxies.
type imageTarget struct {
	texture.Target
	face  int
	proxy bool
}

var proxyTargets = map[Enum]texture.Target{
	PROXY_TEXTURE_1D: texture.Line, PROXY_TEXTURE_2D: texture.TwoD, PROXY_TEXTURE_3D: texture.Volume,
	PROXY_TEXTURE_CUBE_MAP: texture.Cube, PROXY_TEXTURE_RECTANGLE_ARB: texture.Rectangle,
}

func isProxy(target Enum) bool {
	_, found := proxyTargets[target]
	return found
}

func parseImageTarget(target Enum) (_ imageTarget, ok bool) {
	if target >= TEXTURE_CUBE_MAP_POSITIVE_X && target <= TEXTURE_CUBE_MAP_NEGATIVE_Z {
		return imageTarget{Target: texture.Cube, face: int(target - TEXTURE_CUBE_MAP_POSITIVE_X)}, true
	}
	if t, found := objectTarget(target); found {
		return imageTarget{Target: t}, t != texture.Cube
	}
	t, found := proxyTargets[target]
	return imageTarget{Target: t, proxy: true}, found
}

func (c *Context) boundTexture(target texture.Target) *textureObject {
	return c.boundTextures[c.state.ActiveUnit][target]
}

// targetTexture fails, and returns nil, if the target does not name a whole texture.
func (c *Context) targetTexture(target Enum) *textureObject {
	t, ok := objectTarget(target)
	if !c.require(ok, INVALID_ENUM) {
		return nil
	}
	return c.boundTexture(t)
}

func (c *Context) genTextures(out []uint32)   { c.shared.textures.generate(out) }
func (c *Context) isTexture(name uint32) bool { return c.shared.textures.lookUp(name) != nil }

func (c *Context) bindTexture(targetName Enum, name uint32) {
	target, ok := objectTarget(targetName)
	if !c.require(ok, INVALID_ENUM) {
		return
	}
	t := c.defaultTextures[target]
	if name != 0 {
		t = c.shared.textures.lookUp(name)
		if t == nil {
			rebind(c.textureDevice(), &t, &textureObject{Object: texture.New(name, target)})
			c.shared.textures.set(name, t)
		}
	}
	slot := &c.boundTextures[c.state.ActiveUnit][target]
	if *slot == t {
		return
	}
	if !c.require(t.Target == target, INVALID_OPERATION) {
		return
	}
	rebind(c.textureDevice(), slot, t)
	c.state.Dirty |= glstate.DirtyTextures
}

func (c *Context) deleteTextures(textures []uint32) {
	for _, name := range textures {
		t := c.shared.textures.remove(name)
		if t == nil {
			continue
		}
		for unit := range c.boundTextures {
			if slot := &c.boundTextures[unit][t.Target]; *slot == t {
				rebind(c.textureDevice(), slot, c.defaultTextures[t.Target])
			}
		}
		c.detachFromBound(func(a *attachment) bool { return a.texture == t })
		drop(c.textureDevice(), t)
	}
}

// areTexturesResident leaves residences alone, as the specification asks when every texture is resident.
func (c *Context) areTexturesResident(textures []uint32, residences []bool) bool {
	for _, name := range textures {
		if !c.require(c.isTexture(name), INVALID_VALUE) {
			return false
		}
	}
	return c.require(len(residences) >= len(textures), INVALID_VALUE)
}

func (c *Context) prioritizeTextures(textures []uint32, priorities []float32) {
	if !c.require(len(priorities) >= len(textures), INVALID_VALUE) {
		return
	}
	for i, name := range textures {
		if t := c.shared.textures.lookUp(name); t != nil {
			changed := t.Parameters
			changed.Priority = matrix.Clamp01(priorities[i])
			t.SetParameters(&changed)
		}
	}
}

func (c *Context) generateMipmap(target Enum) {
	t := c.targetTexture(target)
	if t == nil {
		return
	}
	if !c.require(t.Target != texture.Rectangle, INVALID_ENUM) {
		return
	}
	if !c.require(t.Target != texture.Cube || t.CubeComplete(), INVALID_OPERATION) {
		return
	}
	for face := range t.Target.Faces() {
		if !c.check(t.Generate(c.textureDevice(), face)) {
			return
		}
	}
}

// sampleUnit says how a unit's texture is read, and unless it is incomplete, lists it for a binding of the next draws.
func (c *Context) sampleUnit(unit int, target texture.Target, binding int) *texture.Binding {
	c.textureWork = false
	sampled, err := c.boundTextures[unit][target].Sample(c.textureDevice(), c.drawFramebuffer.drawnImages())
	if c.check(err) && c.textureWork {
		c.flushForSharers()
	}
	if sampled.Texture.Image == nil {
		return &noTexture
	}
	list := &c.surroundings.Sampled
	*list = append(*list, gpu.BoundTexture{Texture: sampled.Texture, Binding: binding})
	sampler := &(*list)[len(*list)-1].Sampler
	limit := c.info.MaxLODBias
	if bias := sampler.LODBias + c.state.Units[unit].LODBias; bias > 0 || bias < 0 {
		sampler.LODBias = min(max(bias, -limit), limit)
	} else {
		sampler.LODBias = 0 // NaN must not reach a map key
	}
	if c.settings.Anisotropy > 0 && sampler.MinLinear && sampler.MagLinear && sampled.Texture.Levels > 1 {
		sampler.Anisotropy = max(sampler.Anisotropy, min(float32(c.settings.Anisotropy), c.info.MaxAnisotropy))
	}
	return sampled
}
