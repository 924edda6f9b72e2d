package gl

import "github.com/glvk/glvk/glstate"

// There are three sets of stencil state. EXT_stencil_two_side has one for back faces, which prevails over
// that of OpenGL 2.0 while the extension is enabled.

func (c *Context) activeStencilFace(face Enum) {
	if !c.require(face == FRONT || face == BACK, INVALID_ENUM) {
		return
	}
	c.state.Stencil.ActiveFace = int(face - FRONT)
}

// stencilSides is a range of [glstate.State.StencilSide]'s numbers.
type stencilSides struct{ first, end int }

// activeSides returns the sides that the commands without a face set.
func (c *Context) activeSides() stencilSides {
	if c.state.Stencil.ActiveFace != 0 {
		return stencilSides{glstate.TwoSidedBack, glstate.TwoSidedBack + 1}
	}
	return namedSides(FRONT_AND_BACK)
}

// namedSides is empty for an enum that names no face.
func namedSides(face Enum) (s stencilSides) {
	s.first, s.end = sides(face)
	return s
}

func (c *Context) stencilFunc(function Enum, ref int, mask uint32) {
	c.setStencilFunc(c.activeSides(), function, ref, mask)
}

func (c *Context) stencilFuncSeparate(face, function Enum, ref int, mask uint32) {
	c.setStencilFunc(namedSides(face), function, ref, mask)
}

func (c *Context) stencilFuncSeparateATI(front, back Enum, ref int, mask uint32) {
	if !c.require(isComparison(front) && isComparison(back), INVALID_ENUM) {
		return
	}
	c.stencilFuncSeparate(FRONT, front, ref, mask)
	c.stencilFuncSeparate(BACK, back, ref, mask)
}

func (c *Context) setStencilFunc(s stencilSides, function Enum, ref int, mask uint32) {
	if !c.require(s.first < s.end && isComparison(function), INVALID_ENUM) {
		return
	}
	for side := s.first; side < s.end; side++ {
		face := c.state.StencilSide(side)
		set(c, &face.Func, function)
		set(c, &face.Ref, min(max(ref, 0), 0xff))
		set(c, &face.ValueMask, mask)
	}
}

func isStencilOp(op Enum) bool {
	return op >= KEEP && op <= DECR || op == ZERO || op == INVERT || op == INCR_WRAP || op == DECR_WRAP
}

func (c *Context) stencilOp(fail, depthFail, pass Enum) {
	c.setStencilOp(c.activeSides(), fail, depthFail, pass)
}

func (c *Context) stencilOpSeparate(face, fail, depthFail, pass Enum) {
	c.setStencilOp(namedSides(face), fail, depthFail, pass)
}

func (c *Context) setStencilOp(s stencilSides, fail, depthFail, pass Enum) {
	if !c.require(s.first < s.end && isStencilOp(fail) && isStencilOp(depthFail) && isStencilOp(pass), INVALID_ENUM) {
		return
	}
	for side := s.first; side < s.end; side++ {
		face := c.state.StencilSide(side)
		set(c, &face.Fail, fail)
		set(c, &face.DepthFail, depthFail)
		set(c, &face.Pass, pass)
	}
}

func (c *Context) stencilMask(mask uint32) { c.setStencilMask(c.activeSides(), mask) }
func (c *Context) stencilMaskSeparate(face Enum, mask uint32) {
	c.setStencilMask(namedSides(face), mask)
}

func (c *Context) setStencilMask(s stencilSides, mask uint32) {
	if !c.require(s.first < s.end, INVALID_ENUM) {
		return
	}
	for side := s.first; side < s.end; side++ {
		set(c, &c.state.StencilSide(side).WriteMask, mask)
	}
}
