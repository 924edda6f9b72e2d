package gl

import "github.com/glvk/glvk/internal/core/base/matrix"

func (c *Context) pointSize(size float32)  { c.setNumber(&c.state.Point.Size, size, size > 0) }
func (c *Context) lineWidth(width float32) { c.setNumber(&c.state.Line.Width, width, width > 0) }

func (c *Context) pointParameter(pname Enum, p *parameter) {
	switch point, value := &c.state.Point, p.float(); pname {
	case POINT_SIZE_MIN:
		c.setNumber(&point.MinSize, value, value >= 0)
	case POINT_SIZE_MAX:
		c.setNumber(&point.MaxSize, value, value >= 0)
	case POINT_FADE_THRESHOLD_SIZE:
		c.setNumber(&point.FadeThreshold, value, value >= 0)
	case POINT_SPRITE_COORD_ORIGIN:
		if c.require(p.enum() == LOWER_LEFT || p.enum() == UPPER_LEFT, INVALID_VALUE) {
			set(c, &point.SpriteOrigin, p.enum())
		}
	case POINT_DISTANCE_ATTENUATION:
		set(c, &point.Attenuation, [3]float32(matrix.XYZ(p.vector)))
	default:
		c.fail(INVALID_ENUM)
	}
}

func (c *Context) lineStipple(factor int, pattern uint16) {
	set(c, &c.state.Line.Factor, min(max(factor, 1), 256))
	set(c, &c.state.Line.Pattern, uint32(pattern))
}

func (c *Context) cullFace(face Enum) {
	c.setEnum(&c.state.Polygon.CullFace, face, face == FRONT || face == BACK || face == FRONT_AND_BACK)
}

func (c *Context) frontFace(mode Enum) {
	c.setEnum(&c.state.Polygon.FrontFace, mode, mode == CW || mode == CCW)
}

func (c *Context) polygonMode(face, mode Enum) {
	first, end := sides(face)
	if !c.require(first < end && mode >= POINT && mode <= FILL, INVALID_ENUM) {
		return
	}
	for side := first; side < end; side++ {
		set(c, &c.state.Polygon.Mode[side], mode)
	}
}

func (c *Context) polygonOffset(factor, units float32) {
	set(c, &c.state.Polygon.OffsetFactor, factor)
	set(c, &c.state.Polygon.OffsetUnits, units)
}

func (c *Context) fog(pname Enum, p *parameter) {
	switch f := &c.state.Fog; pname {
	case FOG_MODE:
		c.setEnum(&f.Mode, p.enum(), p.enum() == LINEAR || p.enum() == EXP || p.enum() == EXP2)
	case FOG_COORD_SRC:
		c.setEnum(&f.Source, p.enum(), p.enum() == FOG_COORD || p.enum() == FRAGMENT_DEPTH)
	case FOG_DISTANCE_MODE_NV:
		c.setEnum(&f.Distance, p.enum(), p.enum() == EYE_PLANE_ABSOLUTE_NV || p.enum() == EYE_PLANE || p.enum() == EYE_RADIAL_NV)
	case FOG_DENSITY:
		c.setNumber(&f.Density, p.float(), p.float() >= 0)
	case FOG_START:
		set(c, &f.Start, p.float())
	case FOG_END:
		set(c, &f.End, p.float())
	case FOG_INDEX:
		f.Index = p.float()
	case FOG_COLOR:
		set(c, &f.Color, p.color)
	default:
		c.fail(INVALID_ENUM)
	}
}
