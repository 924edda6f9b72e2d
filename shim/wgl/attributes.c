/* Pixel formats by their attributes: WGL_ARB_pixel_format, with those of multisampling and pbuffers. */
#include "format.h"

#include <stdlib.h>

#include "../bridge/unmet.h"

static bool format_attribute(const struct config *config, int attribute, int *value) {
    const struct glvk_format *format = &config->format;
    switch (attribute) {
    case WGL_NUMBER_PIXEL_FORMATS_ARB:
        *value = pixel_formats()->count;
        break;
    case WGL_DRAW_TO_WINDOW_ARB:
    case WGL_DRAW_TO_PBUFFER_ARB:
    case WGL_SUPPORT_OPENGL_ARB:
    case WGL_BIND_TO_TEXTURE_RGB_ARB:
    case WGL_BIND_TO_TEXTURE_RECTANGLE_RGB_NV:
    case WGL_SHARE_DEPTH_ARB:
    case WGL_SHARE_STENCIL_ARB:
    case WGL_SHARE_ACCUM_ARB:
        *value = TRUE;
        break;
    case WGL_BIND_TO_TEXTURE_RGBA_ARB:
    case WGL_BIND_TO_TEXTURE_RECTANGLE_RGBA_NV:
        *value = format->alpha;
        break;
    case WGL_DRAW_TO_BITMAP_ARB:
    case WGL_SUPPORT_GDI_ARB:
        *value = draws_to_bitmaps(config);
        break;
    case WGL_ACCELERATION_ARB:
        *value = WGL_FULL_ACCELERATION_ARB;
        break;
    case WGL_SWAP_METHOD_ARB:
        *value = format->double_buffered ? WGL_SWAP_COPY_ARB : WGL_SWAP_UNDEFINED_ARB;
        break;
    case WGL_DOUBLE_BUFFER_ARB:
        *value = format->double_buffered;
        break;
    case WGL_PIXEL_TYPE_ARB:
        *value = WGL_TYPE_RGBA_ARB;
        break;
    case WGL_COLOR_BITS_ARB:
        *value = 32;
        break;
    case WGL_RED_BITS_ARB:
    case WGL_GREEN_BITS_ARB:
    case WGL_BLUE_BITS_ARB:
    case WGL_GREEN_SHIFT_ARB:
        *value = 8;
        break;
    case WGL_RED_SHIFT_ARB:
        *value = 16;
        break;
    case WGL_ALPHA_BITS_ARB:
        *value = alpha_bits(config);
        break;
    case WGL_ALPHA_SHIFT_ARB:
        *value = format->alpha ? 24 : 0;
        break;
    case WGL_ACCUM_BITS_ARB:
        *value = 3 * accum_bits(config) + accum_alpha_bits(config);
        break;
    case WGL_ACCUM_RED_BITS_ARB:
    case WGL_ACCUM_GREEN_BITS_ARB:
    case WGL_ACCUM_BLUE_BITS_ARB:
        *value = accum_bits(config);
        break;
    case WGL_ACCUM_ALPHA_BITS_ARB:
        *value = accum_alpha_bits(config);
        break;
    case WGL_DEPTH_BITS_ARB:
        *value = depth_bits(config);
        break;
    case WGL_STENCIL_BITS_ARB:
        *value = stencil_bits(config);
        break;
    case WGL_SAMPLE_BUFFERS_ARB:
        *value = format->samples > 0;
        break;
    case WGL_FRAMEBUFFER_SRGB_CAPABLE_ARB:
        *value = format->srgb;
        break;
    case WGL_SAMPLES_ARB:
        *value = format->samples;
        break;
    case WGL_MAX_PBUFFER_WIDTH_ARB:
    case WGL_MAX_PBUFFER_HEIGHT_ARB:
        *value = max_pbuffer_size();
        break;
    case WGL_MAX_PBUFFER_PIXELS_ARB:
        *value = max_pbuffer_size() * max_pbuffer_size();
        break;
    case WGL_NEED_PALETTE_ARB:
    case WGL_NEED_SYSTEM_PALETTE_ARB:
    case WGL_SWAP_LAYER_BUFFERS_ARB:
    case WGL_NUMBER_OVERLAYS_ARB:
    case WGL_NUMBER_UNDERLAYS_ARB:
    case WGL_TRANSPARENT_ARB:
    case WGL_TRANSPARENT_RED_VALUE_ARB:
    case WGL_TRANSPARENT_GREEN_VALUE_ARB:
    case WGL_TRANSPARENT_BLUE_VALUE_ARB:
    case WGL_TRANSPARENT_ALPHA_VALUE_ARB:
    case WGL_TRANSPARENT_INDEX_VALUE_ARB:
    case WGL_STEREO_ARB:
    case WGL_BLUE_SHIFT_ARB:
    case WGL_AUX_BUFFERS_ARB:
        *value = 0;
        break;
    default:
        return false;
    }
    return true;
}

static BOOL WINAPI get_integer_attributes(HDC dc, int number, int plane, UINT count, const int *attributes,
                                          int *values) {
    (void)dc;
    if (count > 0 && (!attributes || !values)) return fail(ERROR_INVALID_PARAMETER);
    for (UINT i = 0; i < count; i++) {
        const struct config *config = checked_format(attributes[i] == WGL_NUMBER_PIXEL_FORMATS_ARB ? 1 : number);
        if (!config) return FALSE;
        if (plane != 0) return fail(ERROR_INVALID_PARAMETER);
        if (!format_attribute(config, attributes[i], &values[i])) return fail(ERROR_INVALID_PARAMETER);
    }
    return TRUE;
}

static BOOL WINAPI get_float_attributes(HDC dc, int number, int plane, UINT count, const int *attributes,
                                        FLOAT *values) {
    if (count > 0 && (!attributes || !values)) return fail(ERROR_INVALID_PARAMETER);
    for (UINT i = 0; i < count; i++) {
        int value;
        if (!get_integer_attributes(dc, number, plane, 1, &attributes[i], &value)) return FALSE;
        values[i] = value;
    }
    return TRUE;
}

/* The extension leaves the order open. As with a descriptor, formats with a depth buffer come first even if none is
 * wanted. */
static struct sort_keys rank(const struct config_request *request, const struct config *config) {
    (void)request;
    return (struct sort_keys){{
        config->format.samples,
        !config->format.double_buffered,
        !config->format.depth,
        config->format.accum,
        stencil_bits(config),
        alpha_bits(config),
    }};
}

#define EXACTLY(name) CRITERION(WGL_##name##_ARB, DONT_CARE, EXACT)
#define MINIMUM(name) CRITERION(WGL_##name##_ARB, 0, AT_LEAST)

/* The swap method is not a criterion, because an application that asks for an exchange only wants a fast swap. */
static const struct config_request defaults = {
    .get = format_attribute,
    .rank = rank,
    .criteria =
        {
            EXACTLY(DRAW_TO_WINDOW),
            EXACTLY(DRAW_TO_BITMAP),
            EXACTLY(DRAW_TO_PBUFFER),
            EXACTLY(ACCELERATION),
            EXACTLY(NEED_PALETTE),
            EXACTLY(NEED_SYSTEM_PALETTE),
            EXACTLY(SWAP_LAYER_BUFFERS),
            EXACTLY(SHARE_DEPTH),
            EXACTLY(SHARE_STENCIL),
            EXACTLY(SHARE_ACCUM),
            EXACTLY(SUPPORT_GDI),
            EXACTLY(SUPPORT_OPENGL),
            EXACTLY(DOUBLE_BUFFER),
            EXACTLY(STEREO),
            EXACTLY(PIXEL_TYPE),
            MINIMUM(NUMBER_OVERLAYS),
            MINIMUM(NUMBER_UNDERLAYS),
            MINIMUM(COLOR_BITS),
            MINIMUM(RED_BITS),
            MINIMUM(GREEN_BITS),
            MINIMUM(BLUE_BITS),
            MINIMUM(ALPHA_BITS),
            MINIMUM(ACCUM_BITS),
            MINIMUM(ACCUM_RED_BITS),
            MINIMUM(ACCUM_GREEN_BITS),
            MINIMUM(ACCUM_BLUE_BITS),
            MINIMUM(ACCUM_ALPHA_BITS),
            MINIMUM(DEPTH_BITS),
            MINIMUM(STENCIL_BITS),
            MINIMUM(AUX_BUFFERS),
            MINIMUM(SAMPLE_BUFFERS),
            MINIMUM(SAMPLES),
            MINIMUM(FRAMEBUFFER_SRGB_CAPABLE),
            MINIMUM(BIND_TO_TEXTURE_RGB),
            MINIMUM(BIND_TO_TEXTURE_RGBA),
            CRITERION(WGL_BIND_TO_TEXTURE_RECTANGLE_RGB_NV, 0, AT_LEAST),
            CRITERION(WGL_BIND_TO_TEXTURE_RECTANGLE_RGBA_NV, 0, AT_LEAST),
        },
};

/* An attribute that formats have, but that is not a criterion, is ignored. */
static bool add_attribute(struct config_request *request, int attribute, int wanted) {
    if (request_set(request, attribute, wanted)) return true;
    int unused;
    if (format_attribute(pixel_formats()->items, attribute, &unused)) return true;
    record_unknown_attribute("wglChoosePixelFormatARB", attribute, wanted);
    return fail(ERROR_INVALID_PARAMETER);
}

static BOOL WINAPI choose_by_attributes(HDC dc, const int *integers, const FLOAT *floats, UINT capacity, int *numbers,
                                        UINT *found) {
    (void)dc;
    if (!found || (capacity > 0 && !numbers)) return fail(ERROR_INVALID_PARAMETER);
    if (pixel_formats()->count == 0) return fail(ERROR_INVALID_PARAMETER);
    struct config_request request = defaults;
    for (; integers && *integers; integers += 2)
        if (!add_attribute(&request, integers[0], integers[1])) return FALSE;
    for (; floats && *floats; floats += 2)
        if (!add_attribute(&request, floats[0], floats[1])) return FALSE;
    struct config_request original = request;
    request_clamp_depth(&request, WGL_DEPTH_BITS_ARB);

    int count;
    const struct config **chosen = choose_configs(pixel_formats(), &request, &count);
    if (!chosen) return fail(ERROR_NOT_ENOUGH_MEMORY);
    if (count == 0) record_no_config("wglChoosePixelFormatARB", &original);
    /* Applications read as many numbers as are reported, so the count is limited to what fits. */
    *found = capacity > 0 && (UINT)count > capacity ? capacity : (UINT)count;
    for (UINT i = 0; i < *found && i < capacity; i++)
        numbers[i] = chosen[i]->id;
    free(chosen);
    return TRUE;
}

FUNCTION_TABLE(wgl_attribute_functions,
               {"wglChoosePixelFormatARB", choose_by_attributes},
               {"wglGetPixelFormatAttribfvARB", get_float_attributes},
               {"wglGetPixelFormatAttribivARB", get_integer_attributes});
