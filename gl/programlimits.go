package gl

import (
	"github.com/glvk/glvk/internal/core/contract/limit"
)

var programIntegers = map[Enum]int{
	MAX_VERTEX_ATTRIBS:                 limit.VertexAttribs,
	MAX_TEXTURE_COORDS:                 limit.TextureUnits,
	MAX_TEXTURE_IMAGE_UNITS:            limit.TextureImageUnits,
	MAX_VERTEX_TEXTURE_IMAGE_UNITS:     limit.TextureImageUnits,
	MAX_COMBINED_TEXTURE_IMAGE_UNITS:   limit.TextureImageUnits,
	MAX_PROGRAM_MATRICES_ARB:           limit.ProgramMatrices,
	MAX_PROGRAM_MATRIX_STACK_DEPTH_ARB: limit.ProgramMatrixStack,
	SHADER_COMPILER:                    TRUE,
	NUM_SHADER_BINARY_FORMATS:          0,
}

// getProgramState answers the queries about programs that glstate does not.
func (c *Context) getProgramState(pname Enum) (answer, bool) {
	value, found := programIntegers[pname]
	components := c.profile.MaxUniformComponents
	const colorSlots = 4 // the two colours of each side
	varyings := min(c.engine.Info().VaryingSlots-colorSlots, limit.VaryingFloats/4)
	switch pname {
	case MAX_VARYING_FLOATS:
		value = 4 * varyings
	case MAX_VARYING_VECTORS:
		value = varyings
	case MAX_VERTEX_UNIFORM_COMPONENTS, MAX_FRAGMENT_UNIFORM_COMPONENTS:
		value = components
	case MAX_VERTEX_UNIFORM_VECTORS, MAX_FRAGMENT_UNIFORM_VECTORS:
		value = components / 4
	case CURRENT_PROGRAM:
		value = int(c.getHandleARB(PROGRAM_OBJECT_ARB))
	case PROGRAM_ERROR_POSITION_ARB:
		value = -1
		if c.assembly.failure != nil {
			value = c.assembly.failure.Position
		}
	case SHADER_BINARY_FORMATS:
		return c.numbers(), true
	default:
		return answerOf(c, value), found
	}
	return answerOf(c, value), true
}

func (c *Context) programErrorString() string {
	if c.assembly.failure == nil {
		return c.assembly.warning
	}
	return c.assembly.failure.Message
}
