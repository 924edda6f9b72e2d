// Package extension lists the GL extensions that glvk implements. The generator and GetString both
// read it, so no extension is advertised without its commands.
package extension

import "slices"

// Version is the version of OpenGL that glvk implements, and OldVersion the one that it reports on request.
const (
	Version    = "2.1"
	OldVersion = "1.5"
)

// All returns every extension, sorted by name.
func All() []string { return slices.Sorted(slices.Values(slices.Concat(Old(), later))) }

// Old returns the extensions that go with OldVersion, sorted by name.
func Old() []string { return slices.Sorted(slices.Values(slices.Concat(Short, rest, otherNames))) }

// Short holds the extensions that games look for. Joined by spaces they stay under 1 KB.
var Short = []string{
	"GL_ARB_depth_texture",
	"GL_ARB_framebuffer_object",
	"GL_ARB_multisample",
	"GL_ARB_multitexture",
	"GL_ARB_occlusion_query",
	"GL_ARB_point_parameters",
	"GL_ARB_point_sprite",
	"GL_ARB_shadow",
	"GL_ARB_texture_border_clamp",
	"GL_ARB_texture_compression",
	"GL_ARB_texture_cube_map",
	"GL_ARB_texture_env_add",
	"GL_ARB_texture_env_combine",
	"GL_ARB_texture_env_dot3",
	"GL_ARB_texture_non_power_of_two",
	"GL_ARB_texture_rectangle",
	"GL_ARB_vertex_buffer_object",
	"GL_EXT_abgr",
	"GL_EXT_bgra",
	"GL_EXT_compiled_vertex_array",
	"GL_EXT_draw_range_elements",
	"GL_EXT_fog_coord",
	"GL_EXT_framebuffer_object",
	"GL_EXT_packed_depth_stencil",
	"GL_EXT_point_parameters",
	"GL_EXT_secondary_color",
	"GL_EXT_stencil_two_side",
	"GL_EXT_stencil_wrap",
	"GL_EXT_texture3D",
	"GL_EXT_texture_compression_s3tc",
	"GL_EXT_texture_edge_clamp",
	"GL_EXT_texture_env_add",
	"GL_EXT_texture_env_combine",
	"GL_EXT_texture_filter_anisotropic",
	"GL_EXT_texture_lod_bias",
	"GL_SGIS_generate_mipmap",
}

var rest = []string{
	"GL_ARB_pixel_buffer_object",
	"GL_ARB_texture_env_crossbar",
	"GL_ARB_texture_mirrored_repeat",
	"GL_ARB_transpose_matrix",
	"GL_ARB_window_pos",
	"GL_EXT_blend_color",
	"GL_EXT_blend_equation_separate",
	"GL_EXT_blend_func_separate",
	"GL_EXT_blend_minmax",
	"GL_EXT_blend_subtract",
	"GL_EXT_copy_texture",
	"GL_EXT_framebuffer_blit",
	"GL_EXT_multi_draw_arrays",
	"GL_EXT_packed_pixels",
	"GL_EXT_rescale_normal",
	"GL_EXT_separate_specular_color",
	"GL_EXT_shadow_funcs",
	"GL_EXT_subtexture",
	"GL_EXT_texture_env_dot3",
	"GL_EXT_texture_object",
	"GL_EXT_texture_sRGB",
	"GL_EXT_vertex_array",
	"GL_NV_blend_square",
	"GL_NV_texgen_reflection",
	"GL_SGIS_texture_edge_clamp",
	"GL_SGIS_texture_lod",
}

// otherNames are earlier names of features above and of OpenGL 1.5. An old program may look for no other.
var otherNames = []string{
	"GL_APPLE_packed_pixels",
	"GL_EXT_framebuffer_multisample",
	"GL_EXT_pixel_buffer_object",
	"GL_EXT_texture",
	"GL_EXT_texture_cube_map",
	"GL_EXT_texture_rectangle",
	"GL_IBM_texture_mirrored_repeat",
	"GL_INGR_blend_func_separate",
	"GL_NV_packed_depth_stencil",
	"GL_NV_texture_rectangle",
	"GL_SGIS_point_parameters",
	"GL_SGIS_texture_border_clamp",
	"GL_SGIX_depth_texture",
	"GL_SUN_multi_draw_arrays",
}

// later holds the extensions of the time of OpenGL 2.
var later = []string{
	"GL_ARB_ES2_compatibility",
	"GL_ARB_color_buffer_float",
	"GL_ARB_copy_buffer",
	"GL_ARB_debug_output",
	"GL_ARB_depth_buffer_float",
	"GL_ARB_depth_clamp",
	"GL_ARB_draw_buffers",
	"GL_ARB_draw_instanced",
	"GL_ARB_fragment_program",
	"GL_ARB_fragment_program_shadow",
	"GL_ARB_fragment_shader",
	"GL_ARB_framebuffer_sRGB",
	"GL_ARB_half_float_pixel",
	"GL_ARB_half_float_vertex",
	"GL_ARB_instanced_arrays",
	"GL_ARB_map_buffer_range",
	"GL_ARB_occlusion_query2",
	"GL_ARB_shader_objects",
	"GL_ARB_shader_texture_lod",
	"GL_ARB_shading_language_100",
	"GL_ARB_sync",
	"GL_ARB_texture_float",
	"GL_ARB_texture_rg",
	"GL_ARB_vertex_array_bgra",
	"GL_ARB_vertex_array_object",
	"GL_ARB_vertex_program",
	"GL_ARB_vertex_shader",
	"GL_ATI_draw_buffers",
	"GL_ATI_separate_stencil",
	"GL_ATI_texture_env_combine3",
	"GL_ATI_texture_float",
	"GL_EXT_draw_instanced",
	"GL_EXT_framebuffer_sRGB",
	"GL_EXT_gpu_program_parameters",
	"GL_EXT_vertex_array_bgra",
	"GL_KHR_debug",
	"GL_NV_depth_clamp",
	"GL_NV_fog_distance",
	"GL_NV_texture_env_combine4",
}
