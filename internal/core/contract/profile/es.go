package profile

import (
	"slices"

	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/extension"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/settings"
)

// ES2 returns the profile of OpenGL ES 2.0 on a device. It is nearly a subset of OpenGL 2.1. What it lacks is
// refused, because programs ask in order to learn what they have.
func ES2(info *gpu.Info, s *settings.Settings) Profile {
	return Profile{
		API:             OpenGLES,
		Version:         "OpenGL ES 2.0",
		LanguageVersion: "OpenGL ES GLSL ES 1.00",
		Extensions:      offered(info, s, slices.Clone(extension.ES)),
		Limits:          limitsOf(info),
		Rules: Rules{
			Strict:                 s.Strict,
			NoFixedFunction:        true,
			OneShaderPerStage:      true,
			NoTransposedUniforms:   true,
			AttribZeroIsCurrent:    true,
			BindMakesNames:         true,
			AttachmentsNeedOneSize: true,
			NoLuminanceAttachments: true,
			SurfaceChoosesSRGB:     true,
			PixelsChooseFormat:     true,
			NoTextureBorders:       true,
			capabilities:           esCapabilities,
			variables:              esVariables,
		},
	}
}

// esCapabilities lists what Enable takes.
var esCapabilities = []uint32{
	enum.BLEND, enum.CULL_FACE, enum.DEPTH_TEST, enum.DITHER, enum.POLYGON_OFFSET_FILL,
	enum.SAMPLE_ALPHA_TO_COVERAGE, enum.SAMPLE_COVERAGE,
	enum.SCISSOR_TEST, enum.STENCIL_TEST, enum.DEBUG_OUTPUT, enum.DEBUG_OUTPUT_SYNCHRONOUS,
}

// esVariables lists what else Get takes, in the order of the state tables, and then for the extensions.
var esVariables = []uint32{
	enum.ARRAY_BUFFER_BINDING, enum.ELEMENT_ARRAY_BUFFER_BINDING, enum.VIEWPORT, enum.DEPTH_RANGE,
	enum.LINE_WIDTH, enum.CULL_FACE_MODE, enum.FRONT_FACE, enum.POLYGON_OFFSET_FACTOR,
	enum.POLYGON_OFFSET_UNITS, enum.SAMPLE_COVERAGE_VALUE, enum.SAMPLE_COVERAGE_INVERT,
	enum.TEXTURE_BINDING_2D, enum.TEXTURE_BINDING_CUBE_MAP, enum.ACTIVE_TEXTURE, enum.SCISSOR_BOX,
	enum.STENCIL_FUNC, enum.STENCIL_VALUE_MASK, enum.STENCIL_REF, enum.STENCIL_FAIL,
	enum.STENCIL_PASS_DEPTH_FAIL, enum.STENCIL_PASS_DEPTH_PASS,
	enum.STENCIL_BACK_FUNC, enum.STENCIL_BACK_VALUE_MASK, enum.STENCIL_BACK_REF, enum.STENCIL_BACK_FAIL,
	enum.STENCIL_BACK_PASS_DEPTH_FAIL, enum.STENCIL_BACK_PASS_DEPTH_PASS,
	enum.DEPTH_FUNC, enum.BLEND_SRC_RGB, enum.BLEND_SRC_ALPHA, enum.BLEND_DST_RGB, enum.BLEND_DST_ALPHA,
	enum.BLEND_EQUATION_RGB, enum.BLEND_EQUATION_ALPHA, enum.BLEND_COLOR,
	enum.COLOR_WRITEMASK, enum.DEPTH_WRITEMASK, enum.STENCIL_WRITEMASK, enum.STENCIL_BACK_WRITEMASK,
	enum.COLOR_CLEAR_VALUE, enum.DEPTH_CLEAR_VALUE, enum.STENCIL_CLEAR_VALUE,
	enum.UNPACK_ALIGNMENT, enum.PACK_ALIGNMENT, enum.CURRENT_PROGRAM, enum.GENERATE_MIPMAP_HINT,
	enum.SUBPIXEL_BITS, enum.MAX_TEXTURE_SIZE, enum.MAX_CUBE_MAP_TEXTURE_SIZE, enum.MAX_VIEWPORT_DIMS,
	enum.ALIASED_POINT_SIZE_RANGE, enum.ALIASED_LINE_WIDTH_RANGE,
	enum.SAMPLE_BUFFERS, enum.SAMPLES, enum.COMPRESSED_TEXTURE_FORMATS, enum.NUM_COMPRESSED_TEXTURE_FORMATS,
	enum.SHADER_BINARY_FORMATS, enum.NUM_SHADER_BINARY_FORMATS, enum.SHADER_COMPILER, enum.MAX_VERTEX_ATTRIBS,
	enum.MAX_VERTEX_UNIFORM_VECTORS, enum.MAX_VARYING_VECTORS,
	enum.MAX_COMBINED_TEXTURE_IMAGE_UNITS, enum.MAX_VERTEX_TEXTURE_IMAGE_UNITS, enum.MAX_TEXTURE_IMAGE_UNITS,
	enum.MAX_FRAGMENT_UNIFORM_VECTORS, enum.MAX_RENDERBUFFER_SIZE,
	enum.RED_BITS, enum.GREEN_BITS, enum.BLUE_BITS, enum.ALPHA_BITS, enum.DEPTH_BITS, enum.STENCIL_BITS,
	enum.IMPLEMENTATION_COLOR_READ_TYPE, enum.IMPLEMENTATION_COLOR_READ_FORMAT,
	enum.RENDERBUFFER_BINDING, enum.FRAMEBUFFER_BINDING,

	enum.VERTEX_ARRAY_BINDING, enum.FRAGMENT_SHADER_DERIVATIVE_HINT, enum.MAX_TEXTURE_MAX_ANISOTROPY_EXT,
	enum.UNPACK_ROW_LENGTH, enum.UNPACK_SKIP_ROWS, enum.UNPACK_SKIP_PIXELS,
	enum.DEBUG_LOGGED_MESSAGES, enum.DEBUG_NEXT_LOGGED_MESSAGE_LENGTH, enum.DEBUG_GROUP_STACK_DEPTH,
	enum.MAX_DEBUG_MESSAGE_LENGTH, enum.MAX_DEBUG_LOGGED_MESSAGES, enum.MAX_DEBUG_GROUP_STACK_DEPTH,
	enum.MAX_LABEL_LENGTH,

	enum.MAX_CLIP_PLANES, // which drivers answer, so code that is shared with the desktop asks for it
}
