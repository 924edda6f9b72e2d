package extension

// ES lists the extensions of an OpenGL ES 2.0 context, sorted by name. Their commands are those of OpenGL, under
// other suffixes.
var ES = []string{
	"GL_EXT_blend_minmax",
	"GL_EXT_color_buffer_half_float",
	"GL_EXT_map_buffer_range",
	"GL_EXT_read_format_bgra",
	"GL_EXT_sRGB",
	"GL_EXT_texture_compression_dxt1",
	"GL_EXT_texture_compression_s3tc",
	"GL_EXT_texture_filter_anisotropic",
	"GL_EXT_texture_format_BGRA8888",
	"GL_EXT_texture_rg",
	"GL_EXT_unpack_subimage",
	"GL_KHR_debug",
	"GL_OES_depth24",
	"GL_OES_depth_texture",
	"GL_OES_element_index_uint",
	"GL_OES_fbo_render_mipmap",
	"GL_OES_mapbuffer",
	"GL_OES_packed_depth_stencil",
	"GL_OES_rgb8_rgba8",
	"GL_OES_standard_derivatives",
	"GL_OES_surfaceless_context",
	"GL_OES_texture_float",
	"GL_OES_texture_float_linear",
	"GL_OES_texture_half_float",
	"GL_OES_texture_half_float_linear",
	"GL_OES_texture_npot",
	"GL_OES_vertex_array_object",
}
