package gl

import "reflect"

// Join makes a context share the objects of another, as wglShareLists does. It refuses a context that
// shares already, or has had objects of its own.
func (d *Driver) Join(share *Driver) bool {
	c := &d.context
	if c.closed || share.context.closed || len(c.shared.contexts) > 1 || c.recording || !c.shared.isUnused() {
		return false
	}
	c.shared = share.context.shared
	c.shared.contexts = append(c.shared.contexts, c)
	c.shared.invalidate()
	return true
}

// isUnused reports whether no name of any kind has been taken.
func (g *shareGroup) isUnused() bool {
	return reflect.DeepEqual(g, &shareGroup{contexts: g.contexts, pixelObjects: pixelObjects{version: g.version}})
}
