package gl

import (
	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/base/refcount"
	"github.com/glvk/glvk/internal/core/draw/engine"
	"github.com/glvk/glvk/internal/core/object/framebuffer"
	"github.com/glvk/glvk/internal/core/object/texture"
)

// textureContext is a context's part of textures, besides the bindings.
type textureContext struct {
	defaultTextures [texture.TargetCount]*texture.Object
	proxies         map[proxyLevel]texture.Spec
}

func (c *Context) initTextures() {
	c.proxies = map[proxyLevel]texture.Spec{}
	for target := range texture.TargetCount {
		c.setDefaultTexture(target, texture.New(0, target))
	}
}

func (c *Context) closeTextures() {
	for target := range texture.TargetCount {
		c.setDefaultTexture(target, nil)
	}
}

// setDefaultTexture also binds it to every unit.
func (c *Context) setDefaultTexture(target texture.Target, t *texture.Object) {
	refcount.Set(c.engine.Textures(), &c.defaultTextures[target], t)
	for unit := range c.bound.Textures {
		refcount.Set(c.engine.Textures(), &c.bound.Textures[unit][target], t)
	}
}

// An imageTarget names the images of one face, or their proxies.
type imageTarget struct {
	texture.Target
	face  int
	proxy bool
}

var proxyTargets = map[Enum]texture.Target{
	PROXY_TEXTURE_1D:            texture.Line,
	PROXY_TEXTURE_2D:            texture.TwoD,
	PROXY_TEXTURE_3D:            texture.Volume,
	PROXY_TEXTURE_CUBE_MAP:      texture.Cube,
	PROXY_TEXTURE_RECTANGLE_ARB: texture.Rectangle,
}

func isProxy(target Enum) bool {
	_, found := proxyTargets[target]
	return found
}

func parseImageTarget(target Enum) (_ imageTarget, ok bool) {
	if target >= TEXTURE_CUBE_MAP_POSITIVE_X && target <= TEXTURE_CUBE_MAP_NEGATIVE_Z {
		return imageTarget{Target: texture.Cube, face: int(target - TEXTURE_CUBE_MAP_POSITIVE_X)}, true
	}
	if t, found := texture.TargetOf(target); found {
		return imageTarget{Target: t}, t != texture.Cube
	}
	t, found := proxyTargets[target]
	return imageTarget{Target: t, proxy: true}, found
}

func (c *Context) boundTexture(target texture.Target) *texture.Object {
	return c.bound.Textures[c.state.ActiveUnit][target]
}

// targetTexture fails, and returns nil, if the target does not name a whole texture.
func (c *Context) targetTexture(target Enum) *texture.Object {
	t, ok := texture.TargetOf(target)
	if !c.require(ok, INVALID_ENUM) {
		return nil
	}
	return c.boundTexture(t)
}

func (c *Context) genTextures(out []uint32)   { c.shared.textures.generate(out) }
func (c *Context) isTexture(name uint32) bool { return c.shared.textures.lookUp(name) != nil }

func (c *Context) bindTexture(targetName Enum, name uint32) {
	target, ok := texture.TargetOf(targetName)
	if !c.require(ok, INVALID_ENUM) {
		return
	}
	t := c.defaultTextures[target]
	if name != 0 {
		t = c.shared.textures.lookUp(name)
		if t == nil {
			refcount.Set(c.engine.Textures(), &t, texture.New(name, target))
			c.shared.textures.set(name, t)
		}
	}
	slot := &c.bound.Textures[c.state.ActiveUnit][target]
	if *slot == t {
		return
	}
	if !c.require(t.Target == target, INVALID_OPERATION) {
		return
	}
	refcount.Set(c.engine.Textures(), slot, t)
	c.engine.Invalidate(engine.TextureBindings)
}

func (c *Context) deleteTextures(textures []uint32) {
	for _, name := range textures {
		t := c.shared.textures.remove(name)
		if t == nil {
			continue
		}
		for unit := range c.bound.Textures {
			if slot := &c.bound.Textures[unit][t.Target]; *slot == t {
				refcount.Set(c.engine.Textures(), slot, c.defaultTextures[t.Target])
			}
		}
		c.detachFromBound(func(a *framebuffer.Attachment) bool { return a.Texture == t })
		refcount.Drop(c.engine.Textures(), t)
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
		if !c.check(t.Generate(c.engine.Textures(), face)) {
			return
		}
	}
}
