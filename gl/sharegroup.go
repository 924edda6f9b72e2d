package gl

import "slices"

// A shareGroup is the contexts that share one store of objects.
type shareGroup struct {
	objectStore
	contexts []*Context
}

func (g *shareGroup) enter(c *Context) {
	c.shared = g
	g.contexts = append(g.contexts, c)
}

// leave takes out a context that has no pending draws. The objects go with the last.
func (g *shareGroup) leave(c *Context) {
	g.contexts = slices.DeleteFunc(g.contexts, func(member *Context) bool { return member == c })
	if len(g.contexts) == 0 {
		g.release(c.engine.Textures())
	}
}
