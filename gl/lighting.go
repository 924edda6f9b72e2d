package gl

import (
	"math/bits"

	"github.com/glvk/glvk/glstate"
	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/core/draw/engine"
)

func (c *Context) shadeModel(mode Enum) {
	c.setEnum(&c.state.ShadeModel, mode, mode == FLAT || mode == SMOOTH)
}

func (c *Context) light(light, pname Enum, p *parameter) {
	if !c.require(light-LIGHT0 < limit.Lights, INVALID_ENUM) {
		return
	}
	l := &c.state.Lighting.Lights[light-LIGHT0]
	value := p.float()
	switch pname {
	case AMBIENT:
		set(c, &l.Ambient, p.color)
	case DIFFUSE:
		set(c, &l.Diffuse, p.color)
	case SPECULAR:
		set(c, &l.Specular, p.color)
	case POSITION:
		set(c, &l.Position, c.state.Modelview.Top.Apply(p.vector))
	case SPOT_DIRECTION:
		set(c, &l.SpotDirection, matrix.XYZ(c.state.Modelview.Top.Apply(p.vector)))
	case SPOT_EXPONENT:
		c.setNumber(&l.SpotExponent, value, value >= 0 && value <= 128)
	case SPOT_CUTOFF:
		c.setNumber(&l.SpotCutoff, value, value >= 0 && value <= 90 || value == 180)
	case CONSTANT_ATTENUATION, LINEAR_ATTENUATION, QUADRATIC_ATTENUATION:
		c.setNumber(&l.Attenuation[pname-CONSTANT_ATTENUATION], value, value >= 0)
	default:
		c.fail(INVALID_ENUM)
	}
}

func (c *Context) getLight(light, pname Enum) answer {
	if light-LIGHT0 >= limit.Lights {
		return c.invalid(INVALID_ENUM)
	}
	switch l := &c.state.Lighting.Lights[light-LIGHT0]; pname {
	case AMBIENT:
		return c.colorAnswer(l.Ambient)
	case DIFFUSE:
		return c.colorAnswer(l.Diffuse)
	case SPECULAR:
		return c.colorAnswer(l.Specular)
	case POSITION:
		return answerOf(c, l.Position[:]...)
	case SPOT_DIRECTION:
		return answerOf(c, l.SpotDirection[:]...)
	case SPOT_EXPONENT:
		return answerOf(c, l.SpotExponent)
	case SPOT_CUTOFF:
		return answerOf(c, l.SpotCutoff)
	case CONSTANT_ATTENUATION, LINEAR_ATTENUATION, QUADRATIC_ATTENUATION:
		return answerOf(c, l.Attenuation[pname-CONSTANT_ATTENUATION])
	}
	return c.invalid(INVALID_ENUM)
}

func (c *Context) lightModel(pname Enum, p *parameter) {
	switch l := &c.state.Lighting; pname {
	case LIGHT_MODEL_AMBIENT:
		set(c, &l.Ambient, p.color)
	case LIGHT_MODEL_LOCAL_VIEWER:
		set(c, &l.LocalViewer, p.bool())
	case LIGHT_MODEL_TWO_SIDE:
		set(c, &l.TwoSide, p.bool())
	case LIGHT_MODEL_COLOR_CONTROL:
		c.setEnum(&l.ColorControl, p.enum(), p.enum() == SINGLE_COLOR || p.enum() == SEPARATE_SPECULAR_COLOR)
	default:
		c.fail(INVALID_ENUM)
	}
}

// sides returns the range of the front, 0, and the back, 1, that a face names.
func sides(face Enum) (first, end int) {
	switch face {
	case FRONT:
		return 0, 1
	case BACK:
		return 1, 2
	case FRONT_AND_BACK:
		return 0, 2
	}
	return 0, 0
}

// material is legal between vertices, where it starts a new object record.
func (c *Context) material(face, pname Enum, p *parameter) {
	first, end := sides(face)
	materials := c.state.Lighting.Materials[first:end]
	switch colors := glstate.MaterialColors(face, pname); {
	case colors != 0:
		c.state.SetMaterialColors(colors, p.color)
	case len(materials) == 0 || pname != SHININESS && pname != COLOR_INDEXES:
		c.fail(INVALID_ENUM)
	case pname == COLOR_INDEXES:
		for i := range materials {
			materials[i].ColorIndexes = matrix.XYZ(p.vector)
		}
	case p.float() >= 0 && p.float() <= 128:
		for i := range materials {
			materials[i].Shininess = p.float()
		}
		c.engine.Invalidate(engine.Material)
	default:
		c.fail(INVALID_VALUE)
	}
	if c.engine.IsDrawing() {
		c.engine.ChangeMaterial()
	}
}

func (c *Context) getMaterial(face, pname Enum) answer {
	if face != FRONT && face != BACK {
		return c.invalid(INVALID_ENUM)
	}
	c.state.TrackColor()
	switch m := &c.state.Lighting.Materials[face-FRONT]; pname {
	case AMBIENT, DIFFUSE, SPECULAR, EMISSION:
		return c.colorAnswer(m.Colors[bits.TrailingZeros8(glstate.MaterialColors(FRONT, pname))])
	case SHININESS:
		return answerOf(c, m.Shininess)
	case COLOR_INDEXES:
		return answerOf(c, m.ColorIndexes[:]...)
	}
	return c.invalid(INVALID_ENUM)
}

func (c *Context) colorMaterial(face, mode Enum) {
	if !c.require(glstate.MaterialColors(face, mode) != 0, INVALID_ENUM) {
		return
	}
	c.state.TrackColor()
	set(c, &c.state.Lighting.ColorMaterialFace, face)
	set(c, &c.state.Lighting.ColorMaterialMode, mode)
}
