/* The DLL's exports, and the functions that wglGetProcAddress finds. */
#include "shim_wgl.h"

#include "exports_gen.h"

static const char *WINAPI get_extensions_string_ext(void) {
    return "WGL_ARB_create_context WGL_ARB_create_context_profile WGL_ARB_extensions_string WGL_ARB_framebuffer_sRGB "
           "WGL_ARB_make_current_read WGL_ARB_multisample WGL_ARB_pbuffer WGL_ARB_pixel_format WGL_ARB_render_texture "
           "WGL_EXT_extensions_string WGL_EXT_swap_control WGL_NV_render_texture_rectangle WGL_WINE_pixel_format_passthrough";
}

static const char *WINAPI get_extensions_string_arb(HDC dc) {
    (void)dc;
    return get_extensions_string_ext();
}

/* A function that glvk lacks gets no stand-in: that could not know how many arguments to take off the stack. */
static void *WINAPI get_proc_address(const char *name) {
    void *function = IS_INTRESOURCE(name) ? NULL : any_function(name);
    if (!function) fail(ERROR_PROC_NOT_FOUND);
    return function;
}

FUNCTION_TABLE(wgl_library_functions,
               {"wglGetExtensionsStringARB", get_extensions_string_arb},
               {"wglGetExtensionsStringEXT", get_extensions_string_ext},
               {"wglGetProcAddress", get_proc_address});

void *any_function(const char *name) {
    static const struct function_table *const tables[] = {
        &wgl_library_functions, &wgl_format_functions,      &wgl_attribute_functions,    &wgl_context_functions, &wgl_swap_functions,
        &wgl_pbuffer_functions, &wgl_bitmap_font_functions, &wgl_outline_font_functions, &wgl_absent_functions,  &wgl_texture_functions,
        NULL,
    };
    void *function = gl_function(name);
    return function ? function : find_function(tables, name);
}

/* An export is a jump through a pointer, so that its name has no decoration whatever its arguments are.
 * The padding leaves overlays the room that they patch. */
#ifdef _WIN64
#define SYMBOL(name) name
#define JUMP(name) "jmp *" name "(%rip)"
#else
#define SYMBOL(name) "_" name
#define JUMP(name) "jmp *" SYMBOL(name)
#endif
#define DEFINE_EXPORT(name)                                                                             \
    __attribute__((used)) static void *target_##name;                                                   \
    __asm__(".section .drectve; .ascii \" -export:" #name "\"; .text; .balign 16, 0xcc; .globl " SYMBOL(#name) \
            "; " SYMBOL(#name) ": " JUMP("target_" #name) "; .balign 16, 0xcc");
GLVK_EXPORTS(DEFINE_EXPORT)

/* Nothing here may start Go, whose threads would wait for this call to return. */
BOOL WINAPI DllMain(HINSTANCE self, DWORD reason, void *reserved) {
    (void)self, (void)reserved;
#define FIND_TARGET(name) target_##name = any_function(#name);
    if (reason == DLL_PROCESS_ATTACH) {
        GLVK_EXPORTS(FIND_TARGET)
        reserve_thread_slot();
    }
    if (reason == DLL_PROCESS_DETACH) free_thread_slot();
    if (reason == DLL_THREAD_DETACH) on_thread_end();
    return TRUE;
}
