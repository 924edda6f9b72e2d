package glstate

import (
	"slices"

	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

// table describes each piece of state once, and drives Get, Enable, IsEnabled and PopAttrib. It
// follows the state tables of chapter 6. A row with no group is saved by no group, or by the hidden
// row above it. Every capability is also in ENABLE_BIT, unless it is unsaved.
var table = slices.Concat(
	singles,
	stackRows(enum.MODELVIEW_MATRIX, enum.TRANSPOSE_MODELVIEW_MATRIX, enum.MODELVIEW_STACK_DEPTH, func(s *State) *Stack { return &s.Modelview }),
	stackRows(enum.PROJECTION_MATRIX, enum.TRANSPOSE_PROJECTION_MATRIX, enum.PROJECTION_STACK_DEPTH, func(s *State) *Stack { return &s.Projection }),
	stackRows(enum.TEXTURE_MATRIX, enum.TRANSPOSE_TEXTURE_MATRIX, enum.TEXTURE_STACK_DEPTH, func(s *State) *Stack { return &s.Unit().Matrix }),
	stackRows(enum.CURRENT_MATRIX_ARB, enum.TRANSPOSE_CURRENT_MATRIX_ARB, enum.CURRENT_MATRIX_STACK_DEPTH_ARB, (*State).Stack),
	series(limit.Lights, func(i int) variable {
		return capability(enum.LIGHT0+uint32(i), 0, func(s *State) *bool { return &s.Lighting.Lights[i].Enabled })
	}),
	series(limit.ClipPlanes, func(i int) variable {
		return capability(enum.CLIP_PLANE0+uint32(i), 0, func(s *State) *bool { return &s.ClipPlanes[i].Enabled })
	}),
	series(len(textureTargets), func(i int) variable {
		return capability(textureTargets[i], enum.TEXTURE_BIT, func(s *State) *bool { return &s.Unit().Enabled[i] }).perUnit()
	}),
	series(4, func(i int) variable {
		return capability(enum.TEXTURE_GEN_S+uint32(i), 0, func(s *State) *bool { return &s.Unit().Gen[i].Enabled }).perUnit()
	}),
	series(limit.EvalMaps, func(i int) variable {
		return capability(enum.MAP1_COLOR_4+uint32(i), enum.EVAL_BIT, func(s *State) *bool { return &s.Eval.Map1[i] })
	}),
	series(limit.EvalMaps, func(i int) variable {
		return capability(enum.MAP2_COLOR_4+uint32(i), enum.EVAL_BIT, func(s *State) *bool { return &s.Eval.Map2[i] })
	}),
	series(len(hintTargets), func(i int) variable {
		return scalar(hintTargets[i], enum.HINT_BIT, func(s *State) *uint32 { return &s.Hints[i] })
	}),
	[]variable{scalar(enum.FRAGMENT_SHADER_DERIVATIVE_HINT, enum.HINT_BIT, func(s *State) *uint32 { return &s.derivativeHint })},
)

var hintTargets = [...]uint32{
	enum.PERSPECTIVE_CORRECTION_HINT,
	enum.POINT_SMOOTH_HINT,
	enum.LINE_SMOOTH_HINT,
	enum.POLYGON_SMOOTH_HINT,
	enum.FOG_HINT,
	enum.GENERATE_MIPMAP_HINT,
	enum.TEXTURE_COMPRESSION_HINT,
}

// Hint returns the mode of a hint, or nil if the enum names none.
func (s *State) Hint(target uint32) *uint32 {
	if i := slices.Index(hintTargets[:], target); i >= 0 {
		return &s.Hints[i]
	} else if target == enum.FRAGMENT_SHADER_DERIVATIVE_HINT {
		return &s.derivativeHint
	}
	return nil
}

func stackRows(name, transposed, depth uint32, stack func(*State) *Stack) []variable {
	return []variable{
		vector(name, 0, func(s *State) []float32 { return stack(s).Top[:] }),
		reported(transposed, func(s *State, out []float64) []float64 {
			top := stack(s).Top.Transposed()
			return appendNumbers(out, top[:]...)
		}),
		reported(depth, func(s *State, out []float64) []float64 { return appendNumbers(out, len(stack(s).saved)+1) }),
	}
}

var singles = []variable{
	hidden(enum.CURRENT_BIT, func(s *State) *vertex.Attributes { return &s.Current }),
	vector(enum.CURRENT_NORMAL, 0, func(s *State) []float32 { return s.Current[vertex.Normal][:3] }).asNormalized(),
	vector(enum.CURRENT_COLOR, 0, func(s *State) []float32 { return s.Current[vertex.Color][:] }).asNormalized(),
	vector(enum.CURRENT_SECONDARY_COLOR, 0, func(s *State) []float32 { return s.Current[vertex.SecondaryColor][:] }).asNormalized(),
	scalar(enum.CURRENT_FOG_COORD, 0, func(s *State) *float32 { return &s.Current[vertex.FogCoord][0] }),
	scalar(enum.CURRENT_INDEX, 0, func(s *State) *float32 { return &s.Current[vertex.ColorIndex][0] }),
	scalar(enum.EDGE_FLAG, 0, func(s *State) *float32 { return &s.Current[vertex.EdgeFlag][0] }),
	vector(enum.CURRENT_TEXTURE_COORDS, 0, func(s *State) []float32 { return s.Current[vertex.TexCoord[s.ActiveUnit%limit.TextureUnits]][:] }),
	hidden(enum.CURRENT_BIT, func(s *State) *rasterPosition { return &s.Raster }),
	vector(enum.CURRENT_RASTER_POSITION, 0, func(s *State) []float32 { return s.Raster.Position[:] }),
	boolean(enum.CURRENT_RASTER_POSITION_VALID, 0, func(s *State) *bool { return &s.Raster.Valid }),
	scalar(enum.CURRENT_RASTER_DISTANCE, 0, func(s *State) *float32 { return &s.Raster.Distance }),
	vector(enum.CURRENT_RASTER_COLOR, 0, func(s *State) []float32 { return s.Raster.Attributes[vertex.Color][:] }).asNormalized(),
	vector(enum.CURRENT_RASTER_SECONDARY_COLOR, 0, func(s *State) []float32 { return s.Raster.Attributes[vertex.SecondaryColor][:] }).asNormalized(),
	scalar(enum.CURRENT_RASTER_INDEX, 0, func(s *State) *float32 { return &s.Raster.Attributes[vertex.ColorIndex][0] }),
	vector(enum.CURRENT_RASTER_TEXTURE_COORDS, 0, func(s *State) []float32 {
		return s.Raster.Attributes[vertex.TexCoord[s.ActiveUnit%limit.TextureUnits]][:]
	}),

	capability(enum.NORMALIZE, enum.TRANSFORM_BIT, func(s *State) *bool { return &s.Normalize }),
	capability(enum.RESCALE_NORMAL, enum.TRANSFORM_BIT, func(s *State) *bool { return &s.RescaleNormal }),
	capability(enum.DEPTH_CLAMP, enum.TRANSFORM_BIT, func(s *State) *bool { return &s.DepthClamp }),
	scalar(enum.MATRIX_MODE, enum.TRANSFORM_BIT, func(s *State) *uint32 { return &s.MatrixMode }),
	hidden(enum.TRANSFORM_BIT, func(s *State) *[limit.ClipPlanes]clipPlane { return &s.ClipPlanes }),
	rectangle(enum.VIEWPORT, enum.VIEWPORT_BIT, func(s *State) *gpu.Rect { return &s.Viewport }),
	vector(enum.DEPTH_RANGE, enum.VIEWPORT_BIT, func(s *State) []float32 { return s.DepthRange[:] }).asNormalized(),

	hidden(enum.LIGHTING_BIT, func(s *State) *lighting { return &s.Lighting }),
	capability(enum.LIGHTING, 0, func(s *State) *bool { return &s.Lighting.Enabled }),
	capability(enum.COLOR_MATERIAL, 0, func(s *State) *bool { return &s.Lighting.ColorMaterial }),
	scalar(enum.COLOR_MATERIAL_FACE, 0, func(s *State) *uint32 { return &s.Lighting.ColorMaterialFace }),
	scalar(enum.COLOR_MATERIAL_PARAMETER, 0, func(s *State) *uint32 { return &s.Lighting.ColorMaterialMode }),
	vector(enum.LIGHT_MODEL_AMBIENT, 0, func(s *State) []float32 { return s.Lighting.Ambient[:] }).asNormalized(),
	boolean(enum.LIGHT_MODEL_LOCAL_VIEWER, 0, func(s *State) *bool { return &s.Lighting.LocalViewer }),
	boolean(enum.LIGHT_MODEL_TWO_SIDE, 0, func(s *State) *bool { return &s.Lighting.TwoSide }),
	scalar(enum.LIGHT_MODEL_COLOR_CONTROL, 0, func(s *State) *uint32 { return &s.Lighting.ColorControl }),
	scalar(enum.CLAMP_VERTEX_COLOR_ARB, enum.LIGHTING_BIT|enum.ENABLE_BIT, func(s *State) *uint32 { return &s.ClampVertex }),
	scalar(enum.SHADE_MODEL, enum.LIGHTING_BIT, func(s *State) *uint32 { return &s.ShadeModel }),

	capability(enum.FOG, enum.FOG_BIT, func(s *State) *bool { return &s.Fog.Enabled }),
	capability(enum.COLOR_SUM, enum.FOG_BIT, func(s *State) *bool { return &s.ColorSum }),
	scalar(enum.FOG_MODE, enum.FOG_BIT, func(s *State) *uint32 { return &s.Fog.Mode }),
	scalar(enum.FOG_DISTANCE_MODE_NV, enum.FOG_BIT, func(s *State) *uint32 { return &s.Fog.Distance }),
	scalar(enum.FOG_COORD_SRC, enum.FOG_BIT, func(s *State) *uint32 { return &s.Fog.Source }),
	vector(enum.FOG_COLOR, enum.FOG_BIT, func(s *State) []float32 { return s.Fog.Color[:] }).asNormalized(),
	scalar(enum.FOG_DENSITY, enum.FOG_BIT, func(s *State) *float32 { return &s.Fog.Density }),
	scalar(enum.FOG_START, enum.FOG_BIT, func(s *State) *float32 { return &s.Fog.Start }),
	scalar(enum.FOG_END, enum.FOG_BIT, func(s *State) *float32 { return &s.Fog.End }),
	scalar(enum.FOG_INDEX, enum.FOG_BIT, func(s *State) *float32 { return &s.Fog.Index }),

	capability(enum.POINT_SMOOTH, enum.POINT_BIT, func(s *State) *bool { return &s.Point.Smooth }),
	capability(enum.POINT_SPRITE_ARB, enum.POINT_BIT, func(s *State) *bool { return &s.Point.Sprite }),
	scalar(enum.POINT_SIZE, enum.POINT_BIT, func(s *State) *float32 { return &s.Point.Size }),
	scalar(enum.POINT_SIZE_MIN, enum.POINT_BIT, func(s *State) *float32 { return &s.Point.MinSize }),
	scalar(enum.POINT_SIZE_MAX, enum.POINT_BIT, func(s *State) *float32 { return &s.Point.MaxSize }),
	scalar(enum.POINT_FADE_THRESHOLD_SIZE, enum.POINT_BIT, func(s *State) *float32 { return &s.Point.FadeThreshold }),
	scalar(enum.POINT_SPRITE_COORD_ORIGIN, enum.POINT_BIT, func(s *State) *uint32 { return &s.Point.SpriteOrigin }),
	vector(enum.POINT_DISTANCE_ATTENUATION, enum.POINT_BIT, func(s *State) []float32 { return s.Point.Attenuation[:] }),
	hidden(enum.POINT_BIT, func(s *State) *bool { return &s.Unit().CoordReplace }).perUnit(),

	capability(enum.LINE_SMOOTH, enum.LINE_BIT, func(s *State) *bool { return &s.Line.Smooth }),
	capability(enum.LINE_STIPPLE, enum.LINE_BIT, func(s *State) *bool { return &s.Line.Stipple }),
	scalar(enum.LINE_WIDTH, enum.LINE_BIT, func(s *State) *float32 { return &s.Line.Width }),
	scalar(enum.LINE_STIPPLE_REPEAT, enum.LINE_BIT, func(s *State) *int { return &s.Line.Factor }),
	scalar(enum.LINE_STIPPLE_PATTERN, enum.LINE_BIT, func(s *State) *uint32 { return &s.Line.Pattern }),

	capability(enum.CULL_FACE, enum.POLYGON_BIT, func(s *State) *bool { return &s.Polygon.Cull }),
	capability(enum.POLYGON_SMOOTH, enum.POLYGON_BIT, func(s *State) *bool { return &s.Polygon.Smooth }),
	capability(enum.POLYGON_STIPPLE, enum.POLYGON_BIT, func(s *State) *bool { return &s.Polygon.Stipple }),
	capability(enum.POLYGON_OFFSET_POINT, enum.POLYGON_BIT, func(s *State) *bool { return &s.Polygon.OffsetPoint }),
	capability(enum.POLYGON_OFFSET_LINE, enum.POLYGON_BIT, func(s *State) *bool { return &s.Polygon.OffsetLine }),
	capability(enum.POLYGON_OFFSET_FILL, enum.POLYGON_BIT, func(s *State) *bool { return &s.Polygon.OffsetFill }),
	scalar(enum.CULL_FACE_MODE, enum.POLYGON_BIT, func(s *State) *uint32 { return &s.Polygon.CullFace }),
	scalar(enum.FRONT_FACE, enum.POLYGON_BIT, func(s *State) *uint32 { return &s.Polygon.FrontFace }),
	vector(enum.POLYGON_MODE, enum.POLYGON_BIT, func(s *State) []uint32 { return s.Polygon.Mode[:] }),
	scalar(enum.POLYGON_OFFSET_FACTOR, enum.POLYGON_BIT, func(s *State) *float32 { return &s.Polygon.OffsetFactor }),
	scalar(enum.POLYGON_OFFSET_UNITS, enum.POLYGON_BIT, func(s *State) *float32 { return &s.Polygon.OffsetUnits }),
	hidden(enum.POLYGON_STIPPLE_BIT, func(s *State) *[32]uint32 { return &s.PolygonStipple }),

	capability(enum.MULTISAMPLE, enum.MULTISAMPLE_BIT, func(s *State) *bool { return &s.Multisample.Enabled }),
	capability(enum.SAMPLE_ALPHA_TO_COVERAGE, enum.MULTISAMPLE_BIT, func(s *State) *bool { return &s.Multisample.AlphaToCoverage }),
	capability(enum.SAMPLE_ALPHA_TO_ONE, enum.MULTISAMPLE_BIT, func(s *State) *bool { return &s.Multisample.AlphaToOne }),
	capability(enum.SAMPLE_COVERAGE, enum.MULTISAMPLE_BIT, func(s *State) *bool { return &s.Multisample.Coverage }),
	scalar(enum.SAMPLE_COVERAGE_VALUE, enum.MULTISAMPLE_BIT, func(s *State) *float32 { return &s.Multisample.Value }),
	boolean(enum.SAMPLE_COVERAGE_INVERT, enum.MULTISAMPLE_BIT, func(s *State) *bool { return &s.Multisample.Invert }),

	hidden(enum.TEXTURE_BIT, func(s *State) *[4]texGen { return &s.Unit().Gen }).perUnit(),
	hidden(enum.TEXTURE_BIT, func(s *State) *uint32 { return &s.Unit().EnvMode }).perUnit(),
	hidden(enum.TEXTURE_BIT, func(s *State) *gpu.Vec4 { return &s.Unit().EnvColor }).perUnit(),
	hidden(enum.TEXTURE_BIT, func(s *State) *[2]combiner { return &s.Unit().Combine }).perUnit(),
	hidden(enum.TEXTURE_BIT, func(s *State) *float32 { return &s.Unit().LODBias }).perUnit(),
	hidden(enum.TEXTURE_BIT, func(s *State) *int { return &s.ActiveUnit }),
	reported(enum.ACTIVE_TEXTURE, func(s *State, out []float64) []float64 { return appendNumbers(out, enum.TEXTURE0+s.ActiveUnit) }),

	capability(enum.SCISSOR_TEST, enum.SCISSOR_BIT, func(s *State) *bool { return &s.Scissor.Enabled }),
	rectangle(enum.SCISSOR_BOX, enum.SCISSOR_BIT, func(s *State) *gpu.Rect { return &s.Scissor.Box }),

	hidden(enum.STENCIL_BUFFER_BIT, func(s *State) *stencil { return &s.Stencil }),
	capability(enum.STENCIL_TEST, 0, func(s *State) *bool { return &s.Stencil.Enabled }),
	capability(enum.STENCIL_TEST_TWO_SIDE_EXT, 0, func(s *State) *bool { return &s.Stencil.TwoSide }),
	scalar(enum.STENCIL_CLEAR_VALUE, 0, func(s *State) *int { return &s.Stencil.Clear }),
	scalar(enum.STENCIL_FUNC, 0, func(s *State) *uint32 { return &s.StencilFace().Func }),
	mask(enum.STENCIL_VALUE_MASK, 0, func(s *State) *uint32 { return &s.StencilFace().ValueMask }),
	mask(enum.STENCIL_WRITEMASK, 0, func(s *State) *uint32 { return &s.StencilFace().WriteMask }),
	scalar(enum.STENCIL_FAIL, 0, func(s *State) *uint32 { return &s.StencilFace().Fail }),
	scalar(enum.STENCIL_PASS_DEPTH_FAIL, 0, func(s *State) *uint32 { return &s.StencilFace().DepthFail }),
	scalar(enum.STENCIL_PASS_DEPTH_PASS, 0, func(s *State) *uint32 { return &s.StencilFace().Pass }),
	scalar(enum.STENCIL_REF, 0, func(s *State) *int { return &s.StencilFace().Ref }),
	scalar(enum.STENCIL_BACK_FUNC, 0, func(s *State) *uint32 { return &s.Stencil.Back.Func }),
	mask(enum.STENCIL_BACK_VALUE_MASK, 0, func(s *State) *uint32 { return &s.Stencil.Back.ValueMask }),
	mask(enum.STENCIL_BACK_WRITEMASK, 0, func(s *State) *uint32 { return &s.Stencil.Back.WriteMask }),
	scalar(enum.STENCIL_BACK_FAIL, 0, func(s *State) *uint32 { return &s.Stencil.Back.Fail }),
	scalar(enum.STENCIL_BACK_PASS_DEPTH_FAIL, 0, func(s *State) *uint32 { return &s.Stencil.Back.DepthFail }),
	scalar(enum.STENCIL_BACK_PASS_DEPTH_PASS, 0, func(s *State) *uint32 { return &s.Stencil.Back.Pass }),
	scalar(enum.STENCIL_BACK_REF, 0, func(s *State) *int { return &s.Stencil.Back.Ref }),
	reported(enum.ACTIVE_STENCIL_FACE_EXT, func(s *State, out []float64) []float64 { return appendNumbers(out, enum.FRONT+s.Stencil.ActiveFace) }),

	capability(enum.DEPTH_TEST, enum.DEPTH_BUFFER_BIT, func(s *State) *bool { return &s.Depth.Enabled }),
	boolean(enum.DEPTH_WRITEMASK, enum.DEPTH_BUFFER_BIT, func(s *State) *bool { return &s.Depth.Mask }),
	scalar(enum.DEPTH_FUNC, enum.DEPTH_BUFFER_BIT, func(s *State) *uint32 { return &s.Depth.Func }),
	scalar(enum.DEPTH_CLEAR_VALUE, enum.DEPTH_BUFFER_BIT, func(s *State) *float64 { return &s.Depth.Clear }).asNormalized(),

	hidden(enum.COLOR_BUFFER_BIT, func(s *State) *color { return &s.Color }),
	capability(enum.ALPHA_TEST, 0, func(s *State) *bool { return &s.Color.AlphaTest }),
	capability(enum.BLEND, 0, func(s *State) *bool { return &s.Color.Blend }),
	capability(enum.DITHER, 0, func(s *State) *bool { return &s.Color.Dither }),
	capability(enum.COLOR_LOGIC_OP, 0, func(s *State) *bool { return &s.Color.LogicOpEnabled }),
	capability(enum.INDEX_LOGIC_OP, 0, func(s *State) *bool { return &s.Color.IndexLogicOp }),
	capability(enum.FRAMEBUFFER_SRGB, 0, func(s *State) *bool { return &s.Color.SRGB }),
	scalar(enum.CLAMP_FRAGMENT_COLOR_ARB, enum.ENABLE_BIT, func(s *State) *uint32 { return &s.Color.ClampFragment }),
	scalar(enum.CLAMP_READ_COLOR_ARB, enum.ENABLE_BIT, func(s *State) *uint32 { return &s.Color.ClampRead }),
	scalar(enum.ALPHA_TEST_FUNC, 0, func(s *State) *uint32 { return &s.Color.AlphaFunc }),
	scalar(enum.ALPHA_TEST_REF, 0, func(s *State) *float32 { return &s.Color.AlphaRef }).asNormalized(),
	scalar(enum.BLEND_SRC, 0, func(s *State) *uint32 { return &s.Color.SrcRGB }),
	scalar(enum.BLEND_DST, 0, func(s *State) *uint32 { return &s.Color.DstRGB }),
	scalar(enum.BLEND_SRC_RGB, 0, func(s *State) *uint32 { return &s.Color.SrcRGB }),
	scalar(enum.BLEND_DST_RGB, 0, func(s *State) *uint32 { return &s.Color.DstRGB }),
	scalar(enum.BLEND_SRC_ALPHA, 0, func(s *State) *uint32 { return &s.Color.SrcAlpha }),
	scalar(enum.BLEND_DST_ALPHA, 0, func(s *State) *uint32 { return &s.Color.DstAlpha }),
	scalar(enum.BLEND_EQUATION, 0, func(s *State) *uint32 { return &s.Color.EquationRGB }),
	scalar(enum.BLEND_EQUATION_ALPHA_EXT, 0, func(s *State) *uint32 { return &s.Color.EquationAlpha }),
	vector(enum.BLEND_COLOR, 0, func(s *State) []float32 { return s.Color.BlendColor[:] }).asNormalized(),
	scalar(enum.LOGIC_OP_MODE, 0, func(s *State) *uint32 { return &s.Color.LogicOp }),
	vector(enum.COLOR_CLEAR_VALUE, 0, func(s *State) []float32 { return s.Color.Clear[:] }).asNormalized(),
	scalar(enum.INDEX_CLEAR_VALUE, 0, func(s *State) *float32 { return &s.Color.ClearIndex }),
	mask(enum.INDEX_WRITEMASK, 0, func(s *State) *uint32 { return &s.Color.IndexMask }),
	reported(enum.COLOR_WRITEMASK, func(s *State, out []float64) []float64 { return appendBooleans(out, s.Color.Mask[:]...) }),
	vector(enum.ACCUM_CLEAR_VALUE, enum.ACCUM_BUFFER_BIT, func(s *State) []float32 { return s.AccumClear[:] }).asNormalized(),

	boolean(enum.MAP_COLOR, enum.PIXEL_MODE_BIT, func(s *State) *bool { return &s.Transfer.MapColor }),
	boolean(enum.MAP_STENCIL, enum.PIXEL_MODE_BIT, func(s *State) *bool { return &s.Transfer.MapStencil }),
	scalar(enum.INDEX_SHIFT, enum.PIXEL_MODE_BIT, func(s *State) *int { return &s.Transfer.IndexShift }),
	scalar(enum.INDEX_OFFSET, enum.PIXEL_MODE_BIT, func(s *State) *int { return &s.Transfer.IndexOffset }),
	scalar(enum.RED_SCALE, enum.PIXEL_MODE_BIT, func(s *State) *float32 { return &s.Transfer.Scale[0] }),
	scalar(enum.RED_BIAS, enum.PIXEL_MODE_BIT, func(s *State) *float32 { return &s.Transfer.Bias[0] }),
	scalar(enum.GREEN_SCALE, enum.PIXEL_MODE_BIT, func(s *State) *float32 { return &s.Transfer.Scale[1] }),
	scalar(enum.GREEN_BIAS, enum.PIXEL_MODE_BIT, func(s *State) *float32 { return &s.Transfer.Bias[1] }),
	scalar(enum.BLUE_SCALE, enum.PIXEL_MODE_BIT, func(s *State) *float32 { return &s.Transfer.Scale[2] }),
	scalar(enum.BLUE_BIAS, enum.PIXEL_MODE_BIT, func(s *State) *float32 { return &s.Transfer.Bias[2] }),
	scalar(enum.ALPHA_SCALE, enum.PIXEL_MODE_BIT, func(s *State) *float32 { return &s.Transfer.Scale[3] }),
	scalar(enum.ALPHA_BIAS, enum.PIXEL_MODE_BIT, func(s *State) *float32 { return &s.Transfer.Bias[3] }),
	scalar(enum.DEPTH_SCALE, enum.PIXEL_MODE_BIT, func(s *State) *float32 { return &s.Transfer.DepthScale }),
	scalar(enum.DEPTH_BIAS, enum.PIXEL_MODE_BIT, func(s *State) *float32 { return &s.Transfer.DepthBias }),
	scalar(enum.ZOOM_X, enum.PIXEL_MODE_BIT, func(s *State) *float32 { return &s.ZoomX }),
	scalar(enum.ZOOM_Y, enum.PIXEL_MODE_BIT, func(s *State) *float32 { return &s.ZoomY }),

	boolean(enum.PACK_SWAP_BYTES, 0, func(s *State) *bool { return &s.Pack.SwapBytes }),
	boolean(enum.PACK_LSB_FIRST, 0, func(s *State) *bool { return &s.Pack.LSBFirst }),
	scalar(enum.PACK_ROW_LENGTH, 0, func(s *State) *int { return &s.Pack.RowLength }),
	scalar(enum.PACK_IMAGE_HEIGHT, 0, func(s *State) *int { return &s.Pack.ImageHeight }),
	scalar(enum.PACK_SKIP_ROWS, 0, func(s *State) *int { return &s.Pack.SkipRows }),
	scalar(enum.PACK_SKIP_PIXELS, 0, func(s *State) *int { return &s.Pack.SkipPixels }),
	scalar(enum.PACK_SKIP_IMAGES, 0, func(s *State) *int { return &s.Pack.SkipImages }),
	scalar(enum.PACK_ALIGNMENT, 0, func(s *State) *int { return &s.Pack.Alignment }),
	boolean(enum.UNPACK_SWAP_BYTES, 0, func(s *State) *bool { return &s.Unpack.SwapBytes }),
	boolean(enum.UNPACK_LSB_FIRST, 0, func(s *State) *bool { return &s.Unpack.LSBFirst }),
	scalar(enum.UNPACK_ROW_LENGTH, 0, func(s *State) *int { return &s.Unpack.RowLength }),
	scalar(enum.UNPACK_IMAGE_HEIGHT, 0, func(s *State) *int { return &s.Unpack.ImageHeight }),
	scalar(enum.UNPACK_SKIP_ROWS, 0, func(s *State) *int { return &s.Unpack.SkipRows }),
	scalar(enum.UNPACK_SKIP_PIXELS, 0, func(s *State) *int { return &s.Unpack.SkipPixels }),
	scalar(enum.UNPACK_SKIP_IMAGES, 0, func(s *State) *int { return &s.Unpack.SkipImages }),
	scalar(enum.UNPACK_ALIGNMENT, 0, func(s *State) *int { return &s.Unpack.Alignment }),

	capability(enum.AUTO_NORMAL, enum.EVAL_BIT, func(s *State) *bool { return &s.Eval.AutoNormal }),
	vector(enum.MAP1_GRID_DOMAIN, enum.EVAL_BIT, func(s *State) []float32 { return s.Eval.Grid1[:] }),
	vector(enum.MAP2_GRID_DOMAIN, enum.EVAL_BIT, func(s *State) []float32 { return s.Eval.Grid2[:] }),
	scalar(enum.MAP1_GRID_SEGMENTS, enum.EVAL_BIT, func(s *State) *int { return &s.Eval.Segments1 }),
	vector(enum.MAP2_GRID_SEGMENTS, enum.EVAL_BIT, func(s *State) []int { return s.Eval.Segments2[:] }),

	capability(enum.VERTEX_PROGRAM_ARB, 0, func(s *State) *bool { return &s.Programs.Assembly[0] }),
	capability(enum.FRAGMENT_PROGRAM_ARB, 0, func(s *State) *bool { return &s.Programs.Assembly[1] }),
	capability(enum.VERTEX_PROGRAM_POINT_SIZE, 0, func(s *State) *bool { return &s.Programs.PointSize }),
	capability(enum.VERTEX_PROGRAM_TWO_SIDE, 0, func(s *State) *bool { return &s.Programs.TwoSide }),

	capability(enum.DEBUG_OUTPUT, 0, func(s *State) *bool { return &s.DebugOutput }).unsaved(),
	capability(enum.DEBUG_OUTPUT_SYNCHRONOUS, 0, func(s *State) *bool { return &s.DebugSynchronous }).unsaved(),
	scalar(enum.LIST_BASE, enum.LIST_BIT, func(s *State) *uint32 { return &s.ListBase }),
}
