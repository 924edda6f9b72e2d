/* Describing and choosing pixel formats by a PIXELFORMATDESCRIPTOR. */
#include "format.h"

#include <limits.h>

/* No format has PFD_GENERIC_FORMAT, which games take to mean software rendering, and reject. */
static PIXELFORMATDESCRIPTOR descriptor_of(const struct config *config) {
    DWORD flags = PFD_SUPPORT_OPENGL | PFD_DRAW_TO_WINDOW;
    if (config->format.double_buffered) flags |= PFD_DOUBLEBUFFER | PFD_SWAP_COPY;
    flags |= draws_to_bitmaps(config) ? PFD_DRAW_TO_BITMAP | PFD_SUPPORT_GDI : PFD_SUPPORT_COMPOSITION;
    return (PIXELFORMATDESCRIPTOR){
        .nSize = sizeof(PIXELFORMATDESCRIPTOR),
        .nVersion = 1,
        .dwFlags = flags,
        .iPixelType = PFD_TYPE_RGBA,
        .cColorBits = 32,
        .cRedBits = 8,
        .cRedShift = 16,
        .cGreenBits = 8,
        .cGreenShift = 8,
        .cBlueBits = 8,
        .cAlphaBits = alpha_bits(config),
        .cAlphaShift = config->format.alpha ? 24 : 0,
        .cAccumBits = 3 * accum_bits(config) + accum_alpha_bits(config),
        .cAccumRedBits = accum_bits(config),
        .cAccumGreenBits = accum_bits(config),
        .cAccumBlueBits = accum_bits(config),
        .cAccumAlphaBits = accum_alpha_bits(config),
        .cDepthBits = depth_bits(config),
        .cStencilBits = stencil_bits(config),
    };
}

static int WINAPI describe_pixel_format(HDC dc, int number, UINT size, PIXELFORMATDESCRIPTOR *descriptor) {
    (void)dc;
    if (!descriptor) return pixel_formats()->count;
    const struct config *config = checked_format(number);
    if (!config) return 0;
    if (size < sizeof *descriptor) return fail(ERROR_INSUFFICIENT_BUFFER);
    *descriptor = descriptor_of(config);
    return pixel_formats()->count;
}

/* The penalties for the ways in which a format can differ from the wanted one. */
enum { EXTRA_BUFFER = 1, MISSING_BUFFER = 16, WRONG_BUFFERING = 256 };

static int buffer_penalty(bool is_wanted, bool is_present) {
    if (is_wanted == is_present) return 0;
    return is_wanted ? MISSING_BUFFER : EXTRA_BUFFER;
}

static int penalty(const PIXELFORMATDESCRIPTOR *wanted, const struct config *config, bool for_bitmap) {
    const struct glvk_format *format = &config->format;
    if (format->samples) return INT_MAX;
    if (for_bitmap && !draws_to_bitmaps(config)) return INT_MAX;

    DWORD flags = wanted->dwFlags;
    bool wants_back_buffer = flags & PFD_DOUBLEBUFFER;
    /* Other drivers give a depth buffer without being asked, and applications depend on that. */
    bool wants_depth = wanted->cDepthBits || !(flags & PFD_DEPTH_DONTCARE);
    bool wants_accum = wanted->cAccumBits || wanted->cAccumRedBits;
    int sum = 0;
    if (!(flags & PFD_DOUBLEBUFFER_DONTCARE) && format->double_buffered != wants_back_buffer) sum += WRONG_BUFFERING;
    sum += buffer_penalty(wanted->cAlphaBits, format->alpha);
    sum += buffer_penalty(wants_depth, format->depth);
    sum += buffer_penalty(wanted->cStencilBits, format->stencil);
    sum += buffer_penalty(wants_accum, format->accum);
    return sum;
}

/* Like the system's function, this returns the nearest format, however poor the match is. */
static int WINAPI choose_pixel_format(HDC dc, const PIXELFORMATDESCRIPTOR *wanted) {
    const struct config_list *list = pixel_formats();
    if (!wanted || list->count == 0) return fail(ERROR_INVALID_PARAMETER);
    /* Applications use one descriptor for both their window and their bitmap, with the flags of both. The DC then
     * decides. */
    DWORD purposes = wanted->dwFlags & (PFD_DRAW_TO_BITMAP | PFD_DRAW_TO_WINDOW | PFD_DOUBLEBUFFER);
    bool for_bitmap = purposes == PFD_DRAW_TO_BITMAP ||
                      ((purposes & PFD_DRAW_TO_BITMAP) && GetObjectType(dc) == OBJ_MEMDC);
    const struct config *best = list->items;
    for (const struct config *config = best; config < list->items + list->count; config++) {
        if (penalty(wanted, config, for_bitmap) < penalty(wanted, best, for_bitmap)) best = config;
    }
    return best->id;
}

FUNCTION_TABLE(wgl_descriptor_functions,
               {"wglChoosePixelFormat", choose_pixel_format},
               {"wglDescribePixelFormat", describe_pixel_format});
