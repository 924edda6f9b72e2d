#include "procaddress.h"

extern const struct function_table wgl_descriptor_functions;
extern const struct function_table wgl_dc_format_functions;
extern const struct function_table wgl_attribute_functions;
extern const struct function_table wgl_context_functions;
extern const struct function_table wgl_swap_functions;
extern const struct function_table wgl_pbuffer_functions;
extern const struct function_table wgl_texture_functions;
extern const struct function_table wgl_bitmap_font_functions;
extern const struct function_table wgl_outline_font_functions;
extern const struct function_table wgl_unsupported_functions;

static const char *WINAPI get_extensions_string_ext(void) {
    return "WGL_ARB_create_context WGL_ARB_create_context_profile WGL_ARB_extensions_string WGL_ARB_framebuffer_sRGB "
           "WGL_ARB_make_current_read WGL_ARB_multisample WGL_ARB_pbuffer WGL_ARB_pixel_format WGL_ARB_render_texture "
           "WGL_EXT_extensions_string WGL_EXT_swap_control WGL_NV_render_texture_rectangle WGL_WINE_pixel_format_passthrough";
}

static const char *WINAPI get_extensions_string_arb(HDC dc) {
    (void)dc;
    return get_extensions_string_ext();
}

/* A function that glvk lacks gets no no-op entry point, because with stdcall that would have to know how many arguments
 * to take off the stack. */
static void *WINAPI get_proc_address(const char *name) {
    void *function = IS_INTRESOURCE(name) ? NULL : find_entry_point(name);
    if (!function) fail(ERROR_PROC_NOT_FOUND);
    return function;
}

FUNCTION_TABLE(wgl_library_functions,
               {"wglGetExtensionsStringARB", get_extensions_string_arb},
               {"wglGetExtensionsStringEXT", get_extensions_string_ext},
               {"wglGetProcAddress", get_proc_address});

void *find_entry_point(const char *name) {
    static const struct function_table *const tables[] = {
        &wgl_library_functions,     &wgl_descriptor_functions,   &wgl_dc_format_functions,   &wgl_attribute_functions,
        &wgl_context_functions,     &wgl_swap_functions,         &wgl_pbuffer_functions,     &wgl_texture_functions,
        &wgl_bitmap_font_functions, &wgl_outline_font_functions, &wgl_unsupported_functions, NULL,
    };
    void *function = gl_function(name);
    return function ? function : find_function(tables, name);
}
