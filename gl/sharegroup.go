package gl

import (
	"slices"

	"github.com/glvk/glvk/glstate"
	"github.com/glvk/glvk/internal/core/object/program"
)

// A shareGroup is the contexts that share one store of objects.
type shareGroup struct {
	objectStore
	contexts []*Context
	retired  []*program.Code // see programlife.go
	// version counts the changes that may have moved an image, or changed a framebuffer.
	version uint64
}

func (g *shareGroup) enter(c *Context) { c.shared, g.contexts = g, append(g.contexts, c) }

// leave takes out a context that has no pending draws. The objects go with the last.
func (g *shareGroup) leave(c *Context) {
	g.contexts = slices.DeleteFunc(g.contexts, func(member *Context) bool { return member == c })
	if len(g.contexts) == 0 {
		g.release(c.textureDevice())
	}
}

// invalidate makes every context look at its textures and framebuffer again before it draws.
func (g *shareGroup) invalidate() {
	g.version++
	for _, c := range g.contexts {
		c.state.Dirty |= dirtyImages
	}
}

// sync precedes the release of a device object, which the pending draws of any context may name.
func (g *shareGroup) sync() {
	for _, member := range g.contexts {
		member.sync()
	}
}

const dirtyImages = glstate.DirtyTextures | glstate.DirtyFramebuffer
