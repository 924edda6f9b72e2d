package engine

import (
	"slices"

	"github.com/glvk/glvk/glstate"
	"github.com/glvk/glvk/internal/core/object/program"
)

// A Change is a set of things that draws depend on.
type Change uint16

// The changes.
const (
	// DrawState is any state but the matrices, which mark themselves, and the materials.
	DrawState          = Change(glstate.DirtyDraw)
	TextureBindings    = Change(glstate.DirtyTextures)
	FramebufferBinding = Change(glstate.DirtyFramebuffer)
	Uniforms           = Change(glstate.DirtyUniforms)
	Material           = Change(glstate.DirtyMaterial)
	Programs           = DrawState | TextureBindings
	Everything         = Change(glstate.DirtyAll)

	// Shared, added to others, says that they concern every context of the share group.
	Shared Change = 1 << 8
	// SharedImages says that a texture or a framebuffer has changed, or one of their images has moved.
	SharedImages = TextureBindings | FramebufferBinding | Shared
)

// Invalidate makes the next draw look at some things again.
func (e *Engine) Invalidate(what Change) {
	e.state.Dirty |= glstate.Dirty(what)
	if what&Shared != 0 {
		for _, member := range e.group.members {
			member.state.Dirty |= glstate.Dirty(what)
		}
	}
}

func (e *Engine) isInvalid(what Change) bool { return e.state.Dirty&glstate.Dirty(what) != 0 }
func (e *Engine) validate(what Change)       { e.state.Dirty &^= glstate.Dirty(what) }

// A group is the engines of the contexts that share objects.
type group struct {
	members []*Engine
	// retired holds code that has lost its object, and that a member may still draw with (section 2.15.2).
	retired []*program.Code
}

func (g *group) enter(e *Engine) {
	e.group = g
	g.members = append(g.members, e)
}

func (g *group) leave(e *Engine) {
	g.members = slices.DeleteFunc(g.members, func(member *Engine) bool { return member == e })
}

// handOver precedes the release of a device object, which the pending draws of any member may name.
func (g *group) handOver() {
	for _, member := range g.members {
		member.handOver()
	}
}

// Join makes an engine that is alone and has no objects share those of another.
func (e *Engine) Join(share *Engine) {
	share.group.enter(e)
	e.Invalidate(SharedImages)
}

// IsShared reports whether other engines share the objects.
func (e *Engine) IsShared() bool { return len(e.group.members) > 1 }

// flushForSharers lets the other contexts use a device object that this one has filled without being asked to.
func (e *Engine) flushForSharers() {
	if e.IsShared() {
		e.check(e.renderer.Flush())
	}
}
