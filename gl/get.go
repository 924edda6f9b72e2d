package gl

import (
	"slices"

	"github.com/glvk/glvk/internal/core/contract/limit"
)

// get answers GetBooleanv, GetIntegerv, GetFloatv and GetDoublev.
func (c *Context) get(pname Enum) answer {
	if !c.profile.HasVariable(pname) {
		return c.invalid(INVALID_ENUM)
	}
	if c.state.ActiveUnit >= limit.TextureUnits && slices.Contains(coordinateQueries, pname) {
		return c.invalid(INVALID_OPERATION)
	}
	if values, normalized, found := c.state.Get(pname, c.answers[:0]); found {
		c.answers = values
		if isFragmentColor(pname) {
			return c.clampedAsFragments(answer{values, normalized})
		}
		return answer{values, normalized}
	}
	if value, found := c.getInteger(pname); found {
		return answerOf(c, value)
	}
	for _, get := range topicQueries {
		if a, found := get(c, pname); found {
			return a
		}
	}
	return c.invalid(INVALID_ENUM)
}

// topicQueries answer for the state that is not in glstate's table.
var topicQueries = [...]func(*Context, Enum) (answer, bool){
	(*Context).getRange,
	(*Context).getPixelState,
	(*Context).getDebugState,
	(*Context).getArrayState,
	(*Context).getProgramState,
}

// coordinateQueries have no answer for a unit that only programs can sample.
var coordinateQueries = []Enum{CURRENT_TEXTURE_COORDS, CURRENT_RASTER_TEXTURE_COORDS, TEXTURE_MATRIX, TRANSPOSE_TEXTURE_MATRIX, TEXTURE_STACK_DEPTH}

var fixedIntegers = map[Enum]int{
	MAX_LIGHTS:                    limit.Lights,
	MAX_CLIP_PLANES:               limit.ClipPlanes,
	MAX_MODELVIEW_STACK_DEPTH:     limit.ModelviewStack,
	MAX_PROJECTION_STACK_DEPTH:    limit.ProjectionStack,
	MAX_TEXTURE_STACK_DEPTH:       limit.TextureStack,
	MAX_ATTRIB_STACK_DEPTH:        limit.AttribStack,
	MAX_CLIENT_ATTRIB_STACK_DEPTH: limit.AttribStack,
	MAX_NAME_STACK_DEPTH:          limit.NameStack,
	MAX_LIST_NESTING:              limit.ListNesting,
	MAX_EVAL_ORDER:                limit.EvalOrder,
	MAX_TEXTURE_UNITS:             limit.TextureUnits,
	MAX_ELEMENTS_VERTICES:         1 << 16,
	MAX_ELEMENTS_INDICES:          1 << 18,
	RGBA_MODE:                     TRUE,
	INDEX_MODE:                    FALSE,
}

func (c *Context) getInteger(pname Enum) (value int, found bool) {
	switch pname {
	case ATTRIB_STACK_DEPTH:
		value = len(c.serverStack)
	case CLIENT_ATTRIB_STACK_DEPTH:
		value = len(c.clientStack)
	case RENDER_MODE:
		value = int(c.capture.Mode)
	case NAME_STACK_DEPTH:
		value = len(c.capture.Selection.Names)
	case SELECTION_BUFFER_SIZE:
		value = len(c.capture.Selection.Buffer)
	case FEEDBACK_BUFFER_SIZE:
		value = len(c.capture.Feedback.Buffer)
	case FEEDBACK_BUFFER_TYPE:
		value = int(c.capture.Feedback.Type)
	case LIST_INDEX:
		value = int(c.listName)
	case LIST_MODE:
		value = int(c.listMode)
	case ARRAY_BUFFER_BINDING:
		value = int(c.arrayBuffer.nameOrZero())
	case ELEMENT_ARRAY_BUFFER_BINDING:
		value = int(c.elementBuffer.nameOrZero())
	case PIXEL_PACK_BUFFER_BINDING_ARB:
		value = int(c.packBuffer.nameOrZero())
	case PIXEL_UNPACK_BUFFER_BINDING_ARB:
		value = int(c.unpackBuffer.nameOrZero())
	case COPY_READ_BUFFER:
		value = int(c.copyReadBuffer.nameOrZero())
	case COPY_WRITE_BUFFER:
		value = int(c.copyWriteBuffer.nameOrZero())
	case SUBPIXEL_BITS:
		value = c.engine.Info().SubpixelBits
	default:
		value, found = fixedIntegers[pname]
		return value, found
	}
	return value, true
}

// getRange answers for the limits that are not single integers.
func (c *Context) getRange(pname Enum) (answer, bool) {
	switch pname {
	case MAX_VIEWPORT_DIMS:
		return answerOf(c, c.engine.Info().MaxImageSize, c.engine.Info().MaxImageSize), true
	case ALIASED_POINT_SIZE_RANGE:
		return answerOf(c, 1, c.engine.Info().GreatestPointSize()), true
	case SMOOTH_POINT_SIZE_RANGE:
		return answerOf(c, 1, c.engine.Info().GreatestPointSize()-1), true
	case ALIASED_LINE_WIDTH_RANGE, SMOOTH_LINE_WIDTH_RANGE:
		return answerOf(c, 1, c.engine.Info().GreatestLineWidth()), true
	case SMOOTH_POINT_SIZE_GRANULARITY, SMOOTH_LINE_WIDTH_GRANULARITY:
		return c.numbers(0.125), true
	case MAX_TEXTURE_LOD_BIAS:
		return answerOf(c, c.engine.Info().MaxLODBias), true
	case MAX_TEXTURE_MAX_ANISOTROPY_EXT:
		return answerOf(c, max(c.engine.Info().MaxAnisotropy, 1)), true
	}
	return answer{}, false
}
