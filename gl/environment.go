package gl

import (
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/core/draw/engine"
)

func (c *Context) activeTexture(unit Enum) {
	s := &c.state
	if !c.require(unit-TEXTURE0 < limit.TextureImageUnits, INVALID_ENUM) {
		return
	}
	s.ActiveUnit = int(unit - TEXTURE0)
	s.UnitsInUse = max(s.UnitsInUse, int(unit-TEXTURE0)+1)
}

// requireCoordinateUnit fails if the active unit is one that only programs can sample.
func (c *Context) requireCoordinateUnit() bool {
	return c.require(c.state.ActiveUnit < limit.TextureUnits, INVALID_OPERATION)
}

func isEnvironmentMode(mode Enum) bool {
	switch mode {
	case REPLACE, MODULATE, DECAL, BLEND, ADD, COMBINE, COMBINE4_NV:
		return true
	}
	return false
}

// isCombineFunction leaves out the dot products, which alpha cannot have.
func isCombineFunction(function Enum) bool {
	switch function {
	case REPLACE, MODULATE, ADD, ADD_SIGNED, INTERPOLATE, SUBTRACT:
		return true
	}
	return function >= MODULATE_ADD_ATI && function <= MODULATE_SUBTRACT_ATI
}

func isDotProduct(function Enum) bool {
	return function == DOT3_RGB || function == DOT3_RGBA || function == DOT3_RGB_EXT || function == DOT3_RGBA_EXT
}

func isCombineSource(source Enum) bool {
	switch source {
	case ZERO, ONE, TEXTURE, CONSTANT, PRIMARY_COLOR, PREVIOUS:
		return true
	}
	return source-TEXTURE0 < limit.TextureUnits
}

// environmentEnum returns a parameter of the texture environment that holds an enum, and whether
// it may hold a value. It is nil if the pname names none.
func (c *Context) environmentEnum(pname, value Enum) (field *Enum, valid bool) {
	u := c.state.Unit()
	switch pname {
	case TEXTURE_ENV_MODE:
		return &u.EnvMode, isEnvironmentMode(value)
	case COMBINE_RGB:
		return &u.Combine[0].Function, isCombineFunction(value) || isDotProduct(value)
	case COMBINE_ALPHA:
		return &u.Combine[1].Function, isCombineFunction(value)
	case SRC0_RGB, SRC1_RGB, SRC2_RGB, SOURCE3_RGB_NV:
		return &u.Combine[0].Source[pname-SRC0_RGB], isCombineSource(value)
	case SRC0_ALPHA, SRC1_ALPHA, SRC2_ALPHA, SOURCE3_ALPHA_NV:
		return &u.Combine[1].Source[pname-SRC0_ALPHA], isCombineSource(value)
	case OPERAND0_RGB, OPERAND1_RGB, OPERAND2_RGB, OPERAND3_RGB_NV:
		return &u.Combine[0].Operand[pname-OPERAND0_RGB], value >= SRC_COLOR && value <= ONE_MINUS_SRC_ALPHA
	case OPERAND0_ALPHA, OPERAND1_ALPHA, OPERAND2_ALPHA, OPERAND3_ALPHA_NV:
		return &u.Combine[1].Operand[pname-OPERAND0_ALPHA], value == SRC_ALPHA || value == ONE_MINUS_SRC_ALPHA
	}
	return nil, false
}

func (c *Context) texEnv(target, pname Enum, p *parameter) {
	u := c.state.Unit()
	value := p.float()
	switch {
	case target == TEXTURE_FILTER_CONTROL && pname == TEXTURE_LOD_BIAS:
		if u.LODBias != value {
			u.LODBias = value
			c.engine.Invalidate(engine.TextureBindings)
		}
	case target == POINT_SPRITE_ARB && pname == COORD_REPLACE_ARB:
		if c.require(value == TRUE || value == FALSE, INVALID_VALUE) {
			set(c, &u.CoordReplace, p.bool())
		}
	case target != TEXTURE_ENV:
		c.fail(INVALID_ENUM)
	case pname == TEXTURE_ENV_COLOR:
		set(c, &u.EnvColor, p.color)
	case pname == RGB_SCALE:
		c.setNumber(&u.Combine[0].Scale, value, value == 1 || value == 2 || value == 4)
	case pname == ALPHA_SCALE:
		c.setNumber(&u.Combine[1].Scale, value, value == 1 || value == 2 || value == 4)
	case pname == TEXTURE_ENV_MODE && p.enum() == REPLACE_EXT: // OpenGL 1.1 gave it another number
		set(c, &u.EnvMode, REPLACE)
	default:
		field, valid := c.environmentEnum(pname, p.enum())
		c.setEnum(field, p.enum(), valid)
	}
}

func (c *Context) getTexEnv(target, pname Enum) answer {
	u := c.state.Unit()
	switch field, _ := c.environmentEnum(pname, 0); {
	case target == TEXTURE_FILTER_CONTROL && pname == TEXTURE_LOD_BIAS:
		return answerOf(c, u.LODBias)
	case target == POINT_SPRITE_ARB && pname == COORD_REPLACE_ARB:
		return c.truth(u.CoordReplace)
	case target != TEXTURE_ENV:
	case pname == TEXTURE_ENV_COLOR:
		return c.fragmentColorAnswer(u.EnvColor)
	case pname == RGB_SCALE:
		return answerOf(c, u.Combine[0].Scale)
	case pname == ALPHA_SCALE:
		return answerOf(c, u.Combine[1].Scale)
	case field != nil:
		return answerOf(c, *field)
	}
	return c.invalid(INVALID_ENUM)
}

// generates reports whether a mode of TexGen can make a coordinate.
func generates(mode, coordinate Enum) bool {
	switch mode {
	case OBJECT_LINEAR, EYE_LINEAR:
		return true
	case SPHERE_MAP:
		return coordinate <= T
	case NORMAL_MAP, REFLECTION_MAP:
		return coordinate <= R
	}
	return false
}

func (c *Context) texGen(coordinate, pname Enum, p *parameter) {
	if !c.require(coordinate >= S && coordinate <= Q, INVALID_ENUM) {
		return
	}
	if !c.requireCoordinateUnit() {
		return
	}
	gen := &c.state.Unit().Gen[coordinate-S]
	switch pname {
	case TEXTURE_GEN_MODE:
		c.setEnum(&gen.Mode, p.enum(), generates(p.enum(), coordinate))
	case OBJECT_PLANE:
		set(c, &gen.ObjectPlane, p.vector)
	case EYE_PLANE:
		set(c, &gen.EyePlane, c.state.Modelview.Top.Plane(p.vector))
	default:
		c.fail(INVALID_ENUM)
	}
}

func (c *Context) getTexGen(coordinate, pname Enum) answer {
	if !c.requireCoordinateUnit() {
		return answer{}
	}
	if coordinate >= S && coordinate <= Q {
		switch gen := &c.state.Unit().Gen[coordinate-S]; pname {
		case TEXTURE_GEN_MODE:
			return answerOf(c, gen.Mode)
		case OBJECT_PLANE:
			return answerOf(c, gen.ObjectPlane[:]...)
		case EYE_PLANE:
			return answerOf(c, gen.EyePlane[:]...)
		}
	}
	return c.invalid(INVALID_ENUM)
}
