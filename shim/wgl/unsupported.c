/* The exports for what glvk does not have: overlay and underlay planes, their palettes, and the playing of
 * OpenGL metafiles. Each fails as the system's does where a driver lacks them. */
#include "shim_wgl.h"

static BOOL WINAPI describe_layer_plane(HDC dc, int format, int plane, UINT size, LAYERPLANEDESCRIPTOR *descriptor) {
    (void)dc;
    (void)format;
    (void)plane;
    (void)size;
    (void)descriptor;
    return fail(ERROR_INVALID_PARAMETER);
}

static int WINAPI layer_palette_entries(HDC dc, int plane, int first, int count, const COLORREF *colors) {
    (void)dc;
    (void)plane;
    (void)first;
    (void)count;
    (void)colors;
    return fail(ERROR_INVALID_PARAMETER);
}

static BOOL WINAPI realize_layer_palette(HDC dc, int plane, BOOL realize) {
    (void)dc;
    (void)plane;
    (void)realize;
    return fail(ERROR_INVALID_PARAMETER);
}

/* The rest are undocumented. On x86 each must still take its arguments off the stack, so there is one for each count.
 */
#define UNUSED __attribute__((unused)) void *
static uintptr_t WINAPI unsupported_1(UNUSED a) { return fail(ERROR_NOT_SUPPORTED); }
static uintptr_t WINAPI unsupported_2(UNUSED a, UNUSED b) { return fail(ERROR_NOT_SUPPORTED); }
static uintptr_t WINAPI unsupported_3(UNUSED a, UNUSED b, UNUSED c) { return fail(ERROR_NOT_SUPPORTED); }
static uintptr_t WINAPI unsupported_4(UNUSED a, UNUSED b, UNUSED c, UNUSED d) { return fail(ERROR_NOT_SUPPORTED); }

FUNCTION_TABLE(wgl_unsupported_functions,
               {"GlmfBeginGlsBlock", unsupported_1},
               {"GlmfCloseMetaFile", unsupported_1},
               {"GlmfEndGlsBlock", unsupported_1},
               {"GlmfEndPlayback", unsupported_1},
               {"GlmfInitPlayback", unsupported_3},
               {"GlmfPlayGlsRecord", unsupported_4},
               {"glDebugEntry", unsupported_2},
               {"wglDescribeLayerPlane", describe_layer_plane},
               {"wglGetDefaultProcAddress", unsupported_1},
               {"wglGetLayerPaletteEntries", layer_palette_entries},
               {"wglRealizeLayerPalette", realize_layer_palette},
               {"wglSetLayerPaletteEntries", layer_palette_entries});
