package gl

import (
	"slices"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/core/draw/engine"
	"github.com/glvk/glvk/internal/core/object/program"
)

func (c *Context) getUniformLocation(name uint32, uniform string) int {
	if l := c.linkedNamed(name); l != nil {
		return l.Locate(uniform)
	}
	return -1
}

// locationIn fails, and returns nil, if a program has no such location.
func (c *Context) locationIn(l *program.Linked, location int) *program.Location {
	if l == nil {
		return nil
	}
	if !c.require(location >= 0 && location < len(l.Locations), INVALID_OPERATION) {
		return nil
	}
	return &l.Locations[location]
}

func (c *Context) getUniform(name uint32, location int) answer {
	l := c.linkedNamed(name)
	place := c.locationIn(l, location)
	if place == nil {
		return answer{}
	}
	var values []float32
	for _, column := range l.Values[place.Slot:][:place.Columns] {
		values = append(values, column[:place.Rows]...)
	}
	return answerOf(c, values...)
}

// checkUniform returns the place that some values are for, or nil if they are to be ignored (section 2.15.3).
func (c *Context) checkUniform(location, columns, rows, values int, integers bool) *program.Location {
	if !c.require(c.glsl.linked != nil, INVALID_OPERATION) {
		return nil
	}
	if location == -1 {
		return nil
	}
	place := c.locationIn(c.glsl.linked, location)
	each := columns * rows
	if place == nil {
		return nil
	}
	if values != each && !c.require(values%each == 0, INVALID_VALUE) {
		return nil
	}
	shapeFits := place.Columns == columns && place.Rows == rows
	countFits := values <= each || place.IsArray
	typeFits := place.Base == program.Bool || integers == (place.Base != program.Float)
	if !c.require(shapeFits && countFits && typeFits, INVALID_OPERATION) {
		return nil
	}
	return place
}

func setUniform[T int32 | float32](c *Context, location, columns, rows int, transpose bool, values []T) {
	place := c.checkUniform(location, columns, rows, len(values), isInteger[T]())
	if place == nil {
		return
	}
	if !c.require(!transpose || !c.profile.NoTransposedUniforms, INVALID_VALUE) {
		return
	}
	values = values[:min(len(values), place.Rest*columns*rows)]
	change := engine.Uniforms
	if place.Base == program.Sampler {
		change = engine.TextureBindings
		if slices.ContainsFunc(values, func(unit T) bool { return unit < 0 || unit >= limit.TextureImageUnits }) {
			c.fail(INVALID_VALUE)
			return
		}
	}
	columnStep, rowStep := rows, 1
	if transpose {
		columnStep, rowStep = 1, columns
	}
	for slot := place.Slot; len(values) > 0; slot += place.Stride {
		for column := range columns {
			var v gpu.Vec4
			for row := range rows {
				v[row&3] = float32(values[column*columnStep+row*rowStep])
				if place.Base == program.Bool && v[row&3] != 0 {
					v[row&3] = 1
				}
			}
			if c.glsl.linked.Set(slot+column, v[0], v[1], v[2], v[3]) {
				c.engine.Invalidate(change | engine.Shared)
			}
		}
		values = values[columns*rows:]
	}
}
