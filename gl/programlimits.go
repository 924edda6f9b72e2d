package gl

import (
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/shader"
)

var programIntegers = map[Enum]int{
	MAX_VERTEX_ATTRIBS:                 shader.MaxAttributes,
	MAX_TEXTURE_COORDS:                 shader.MaxTextureCoords,
	MAX_TEXTURE_IMAGE_UNITS:            shader.MaxSamplers,
	MAX_VERTEX_TEXTURE_IMAGE_UNITS:     shader.MaxSamplers,
	MAX_COMBINED_TEXTURE_IMAGE_UNITS:   shader.MaxSamplers,
	MAX_VARYING_FLOATS:                 shader.MaxVaryingFloats,
	MAX_VARYING_VECTORS:                shader.MaxVaryingFloats / 4,
	MAX_PROGRAM_MATRICES_ARB:           shader.MaxProgramMatrices,
	MAX_PROGRAM_MATRIX_STACK_DEPTH_ARB: limit.ProgramMatrixStack,
	SHADER_COMPILER:                    TRUE,
	NUM_SHADER_BINARY_FORMATS:          0,
}

// uniformComponents lets each component take a whole vector.
func (c *Context) uniformComponents() int {
	return min(shader.MaxUniformComponents, c.info.Features.ProgramUniforms-shader.SpareUniforms)
}

// getProgramState answers the queries about programs that glstate does not.
func (c *Context) getProgramState(pname Enum) (answer, bool) {
	value, found := programIntegers[pname]
	components := c.uniformComponents()
	switch pname {
	case MAX_VERTEX_UNIFORM_COMPONENTS, MAX_FRAGMENT_UNIFORM_COMPONENTS:
		value = components
	case MAX_VERTEX_UNIFORM_VECTORS, MAX_FRAGMENT_UNIFORM_VECTORS:
		value = components / 4
	case CURRENT_PROGRAM:
		value = int(c.getHandleARB(PROGRAM_OBJECT_ARB))
	case PROGRAM_ERROR_POSITION_ARB:
		value = -1
		if c.failure != nil {
			value = c.failure.Position
		}
	case SHADER_BINARY_FORMATS:
		return c.numbers(), true
	default:
		return answerOf(c, value), found
	}
	return answerOf(c, value), true
}

func (c *Context) programErrorString() string {
	if c.failure == nil {
		return ""
	}
	return c.failure.Message
}
