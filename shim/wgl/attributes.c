/* Pixel formats by their attributes: WGL_ARB_pixel_format, with those of multisampling and pbuffers. */
#include "shim_wgl.h"

#include <stdlib.h>

static bool format_attribute(const struct config *config, int attribute, int *value) {
    const struct glvk_format *format = &config->format;
    int accum = format->accum ? 16 : 0, accum_alpha = format->alpha ? accum : 0;
    switch (attribute) {
    case WGL_NUMBER_PIXEL_FORMATS_ARB: *value = pixel_formats()->count; break;
    case WGL_DRAW_TO_WINDOW_ARB: case WGL_DRAW_TO_PBUFFER_ARB: case WGL_SUPPORT_OPENGL_ARB:
    case WGL_BIND_TO_TEXTURE_RGB_ARB: case WGL_BIND_TO_TEXTURE_RECTANGLE_RGB_NV:
    case WGL_SHARE_DEPTH_ARB: case WGL_SHARE_STENCIL_ARB: case WGL_SHARE_ACCUM_ARB: *value = TRUE; break;
    case WGL_BIND_TO_TEXTURE_RGBA_ARB: case WGL_BIND_TO_TEXTURE_RECTANGLE_RGBA_NV: *value = format->alpha; break;
    case WGL_DRAW_TO_BITMAP_ARB: case WGL_SUPPORT_GDI_ARB: *value = draws_to_bitmaps(config); break;
    case WGL_ACCELERATION_ARB: *value = WGL_FULL_ACCELERATION_ARB; break;
    case WGL_SWAP_METHOD_ARB: *value = format->double_buffered ? WGL_SWAP_COPY_ARB : WGL_SWAP_UNDEFINED_ARB; break;
    case WGL_DOUBLE_BUFFER_ARB: *value = format->double_buffered; break;
    case WGL_PIXEL_TYPE_ARB: *value = WGL_TYPE_RGBA_ARB; break;
    case WGL_COLOR_BITS_ARB: *value = 32; break;
    case WGL_RED_BITS_ARB: case WGL_GREEN_BITS_ARB: case WGL_BLUE_BITS_ARB: case WGL_GREEN_SHIFT_ARB: *value = 8; break;
    case WGL_RED_SHIFT_ARB: *value = 16; break;
    case WGL_ALPHA_BITS_ARB: *value = alpha_bits(config); break;
    case WGL_ALPHA_SHIFT_ARB: *value = format->alpha ? 24 : 0; break;
    case WGL_ACCUM_BITS_ARB: *value = 3 * accum + accum_alpha; break;
    case WGL_ACCUM_RED_BITS_ARB: case WGL_ACCUM_GREEN_BITS_ARB: case WGL_ACCUM_BLUE_BITS_ARB: *value = accum; break;
    case WGL_ACCUM_ALPHA_BITS_ARB: *value = accum_alpha; break;
    case WGL_DEPTH_BITS_ARB: *value = depth_bits(config); break;
    case WGL_STENCIL_BITS_ARB: *value = stencil_bits(config); break;
    case WGL_SAMPLE_BUFFERS_ARB: *value = format->samples > 0; break;
    case WGL_FRAMEBUFFER_SRGB_CAPABLE_ARB: *value = format->srgb; break;
    case WGL_SAMPLES_ARB: *value = format->samples; break;
    case WGL_MAX_PBUFFER_WIDTH_ARB: case WGL_MAX_PBUFFER_HEIGHT_ARB: *value = max_pbuffer_size(); break;
    case WGL_MAX_PBUFFER_PIXELS_ARB: *value = max_pbuffer_size() * max_pbuffer_size(); break;
    case WGL_NEED_PALETTE_ARB: case WGL_NEED_SYSTEM_PALETTE_ARB: case WGL_SWAP_LAYER_BUFFERS_ARB: case WGL_NUMBER_OVERLAYS_ARB:
    case WGL_NUMBER_UNDERLAYS_ARB: case WGL_TRANSPARENT_ARB: case WGL_TRANSPARENT_RED_VALUE_ARB:
    case WGL_TRANSPARENT_GREEN_VALUE_ARB: case WGL_TRANSPARENT_BLUE_VALUE_ARB: case WGL_TRANSPARENT_ALPHA_VALUE_ARB:
    case WGL_TRANSPARENT_INDEX_VALUE_ARB: case WGL_STEREO_ARB: case WGL_BLUE_SHIFT_ARB: case WGL_AUX_BUFFERS_ARB: *value = 0; break;
    default: return false;
    }
    return true;
}

static BOOL WINAPI get_integer_attributes(HDC dc, int number, int plane, UINT count, const int *attributes, int *values) {
    (void)dc;
    if (count > 0 && (!attributes || !values)) return fail(ERROR_INVALID_PARAMETER);
    for (UINT i = 0; i < count; i++) {
        const struct config *config = checked_format(attributes[i] == WGL_NUMBER_PIXEL_FORMATS_ARB ? 1 : number);
        if (!config) return FALSE;
        if (plane != 0 || !format_attribute(config, attributes[i], &values[i])) return fail(ERROR_INVALID_PARAMETER);
    }
    return TRUE;
}

static BOOL WINAPI get_float_attributes(HDC dc, int number, int plane, UINT count, const int *attributes, FLOAT *values) {
    if (count > 0 && (!attributes || !values)) return fail(ERROR_INVALID_PARAMETER);
    for (UINT i = 0; i < count; i++) {
        int value;
        if (!get_integer_attributes(dc, number, plane, 1, &attributes[i], &value)) return FALSE;
        values[i] = value;
    }
    return TRUE;
}

/* The extension leaves the order open. As with a descriptor, a depth buffer comes unasked. */
static void rank(const struct request *request, const struct config *config, int keys[MAX_SORT_KEYS]) {
    (void)request;
    *keys++ = config->format.samples;
    *keys++ = !config->format.double_buffered;
    *keys++ = !config->format.depth;
    *keys++ = config->format.accum;
    *keys++ = stencil_bits(config);
    *keys++ = alpha_bits(config);
}

#define SAME(name) CRITERION(WGL_##name##_ARB, DONT_CARE, EXACT)
#define LEAST(name) CRITERION(WGL_##name##_ARB, 0, AT_LEAST)

/* The swap method is no criterion: programs that ask for an exchange only mean that it be quick. */
static const struct request defaults = {
    .get = format_attribute,
    .rank = rank,
    .criteria = {
        SAME(DRAW_TO_WINDOW), SAME(DRAW_TO_BITMAP), SAME(DRAW_TO_PBUFFER), SAME(ACCELERATION), SAME(NEED_PALETTE),
        SAME(NEED_SYSTEM_PALETTE), SAME(SWAP_LAYER_BUFFERS), SAME(SHARE_DEPTH), SAME(SHARE_STENCIL), SAME(SHARE_ACCUM),
        SAME(SUPPORT_GDI), SAME(SUPPORT_OPENGL), SAME(DOUBLE_BUFFER), SAME(STEREO), SAME(PIXEL_TYPE),
        LEAST(NUMBER_OVERLAYS), LEAST(NUMBER_UNDERLAYS), LEAST(COLOR_BITS), LEAST(RED_BITS), LEAST(GREEN_BITS), LEAST(BLUE_BITS),
        LEAST(ALPHA_BITS), LEAST(ACCUM_BITS), LEAST(ACCUM_RED_BITS), LEAST(ACCUM_GREEN_BITS), LEAST(ACCUM_BLUE_BITS),
        LEAST(ACCUM_ALPHA_BITS), LEAST(DEPTH_BITS), LEAST(STENCIL_BITS), LEAST(AUX_BUFFERS), LEAST(SAMPLE_BUFFERS), LEAST(SAMPLES),
        LEAST(FRAMEBUFFER_SRGB_CAPABLE), LEAST(BIND_TO_TEXTURE_RGB), LEAST(BIND_TO_TEXTURE_RGBA),
        CRITERION(WGL_BIND_TO_TEXTURE_RECTANGLE_RGB_NV, 0, AT_LEAST), CRITERION(WGL_BIND_TO_TEXTURE_RECTANGLE_RGBA_NV, 0, AT_LEAST),
    },
};

/* The attributes that a format has, but that are no criteria, are ignored. */
static bool ask(struct request *request, int attribute, int wanted) {
    int unused;
    if (request_set(request, attribute, wanted) || format_attribute(pixel_formats()->items, attribute, &unused)) return true;
    report_unknown_attribute("wglChoosePixelFormatARB", attribute, wanted);
    return fail(ERROR_INVALID_PARAMETER);
}

static BOOL WINAPI choose_by_attributes(HDC dc, const int *integers, const FLOAT *floats, UINT room, int *numbers, UINT *found) {
    (void)dc;
    if (!found || (room > 0 && !numbers) || !checked_format(1)) return fail(ERROR_INVALID_PARAMETER);
    struct request request = defaults;
    for (; integers && *integers; integers += 2)
        if (!ask(&request, integers[0], integers[1])) return FALSE;
    for (; floats && *floats; floats += 2)
        if (!ask(&request, floats[0], floats[1])) return FALSE;
    struct request asked = request;
    request_settle_depth(&request, WGL_DEPTH_BITS_ARB);

    int count;
    const struct config **chosen = choose_configs(pixel_formats(), &request, &count);
    if (!chosen) return fail(ERROR_NOT_ENOUGH_MEMORY);
    if (count == 0) report_no_config("wglChoosePixelFormatARB", &asked);
    /* Programs read as many numbers as were found, so those are no more than fit. */
    *found = room > 0 && (UINT)count > room ? room : (UINT)count;
    for (UINT i = 0; i < *found && i < room; i++) numbers[i] = chosen[i]->id;
    free(chosen);
    return TRUE;
}

FUNCTION_TABLE(wgl_attribute_functions,
               {"wglChoosePixelFormatARB", choose_by_attributes},
               {"wglGetPixelFormatAttribfvARB", get_float_attributes},
               {"wglGetPixelFormatAttribivARB", get_integer_attributes});
