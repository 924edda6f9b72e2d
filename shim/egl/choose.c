/* eglChooseConfig. */
#include <stdlib.h>

#include "../bridge/unmet.h"
#include "config.h"

/* The sort order of EGL 1.4, section 3.4.1.2, without the keys in which glvk's configs never differ. */
static struct sort_keys rank(const struct config_request *request, const struct config *config) {
    static const int color[] = {EGL_RED_SIZE, EGL_GREEN_SIZE, EGL_BLUE_SIZE, EGL_ALPHA_SIZE};
    return (struct sort_keys){{
        -requested_bits(request, config, color, COUNT(color)),
        color_bits(config),
        config->format.samples,
        depth_bits(config),
        stencil_bits(config),
    }};
}

/* The default value of each attribute, and how it is matched: table 3.4 of EGL 1.4. */
static const struct config_request defaults = {
    .get = egl_config_attribute,
    .rank = rank,
    .criteria =
        {
            CRITERION(EGL_CONFIG_ID, DONT_CARE, EXACT),
            CRITERION(EGL_BUFFER_SIZE, 0, AT_LEAST),
            CRITERION(EGL_RED_SIZE, 0, AT_LEAST),
            CRITERION(EGL_GREEN_SIZE, 0, AT_LEAST),
            CRITERION(EGL_BLUE_SIZE, 0, AT_LEAST),
            CRITERION(EGL_LUMINANCE_SIZE, 0, AT_LEAST),
            CRITERION(EGL_ALPHA_SIZE, 0, AT_LEAST),
            CRITERION(EGL_ALPHA_MASK_SIZE, 0, AT_LEAST),
            CRITERION(EGL_BIND_TO_TEXTURE_RGB, DONT_CARE, EXACT),
            CRITERION(EGL_BIND_TO_TEXTURE_RGBA, DONT_CARE, EXACT),
            CRITERION(EGL_COLOR_BUFFER_TYPE, EGL_RGB_BUFFER, EXACT),
            CRITERION(EGL_CONFIG_CAVEAT, DONT_CARE, EXACT),
            CRITERION(EGL_CONFORMANT, 0, MASK),
            CRITERION(EGL_DEPTH_SIZE, 0, AT_LEAST),
            CRITERION(EGL_LEVEL, 0, EXACT),
            CRITERION(EGL_MAX_SWAP_INTERVAL, DONT_CARE, EXACT),
            CRITERION(EGL_MIN_SWAP_INTERVAL, DONT_CARE, EXACT),
            CRITERION(EGL_NATIVE_RENDERABLE, DONT_CARE, EXACT),
            CRITERION(EGL_NATIVE_VISUAL_TYPE, DONT_CARE, EXACT),
            CRITERION(EGL_RENDERABLE_TYPE, EGL_OPENGL_ES_BIT, MASK),
            CRITERION(EGL_SAMPLE_BUFFERS, 0, AT_LEAST),
            CRITERION(EGL_SAMPLES, 0, AT_LEAST),
            CRITERION(EGL_STENCIL_SIZE, 0, AT_LEAST),
            CRITERION(EGL_SURFACE_TYPE, EGL_WINDOW_BIT, MASK),
            CRITERION(EGL_TRANSPARENT_TYPE, EGL_NONE, EXACT),
            CRITERION(EGL_TRANSPARENT_RED_VALUE, 0, IGNORED),
            CRITERION(EGL_TRANSPARENT_GREEN_VALUE, 0, IGNORED),
            CRITERION(EGL_TRANSPARENT_BLUE_VALUE, 0, IGNORED),
            CRITERION(EGL_MAX_PBUFFER_WIDTH, 0, IGNORED),
            CRITERION(EGL_MAX_PBUFFER_HEIGHT, 0, IGNORED),
            CRITERION(EGL_MAX_PBUFFER_PIXELS, 0, IGNORED),
            CRITERION(EGL_NATIVE_VISUAL_ID, 0, IGNORED),
            CRITERION(EGL_MATCH_NATIVE_PIXMAP, EGL_NONE, IGNORED),
        },
};

/* Reports whether an attribute can have a value (EGL 1.4, section 3.4.1). */
static bool is_legal_value(EGLint attribute, EGLint value) {
    if (value == DONT_CARE) return attribute != EGL_LEVEL && attribute != EGL_MATCH_NATIVE_PIXMAP;
    switch (attribute) {
    case EGL_BIND_TO_TEXTURE_RGB:
    case EGL_BIND_TO_TEXTURE_RGBA:
    case EGL_NATIVE_RENDERABLE:
        return value == EGL_TRUE || value == EGL_FALSE;
    case EGL_COLOR_BUFFER_TYPE:
        return value == EGL_RGB_BUFFER || value == EGL_LUMINANCE_BUFFER;
    case EGL_CONFIG_CAVEAT:
        return value == EGL_NONE || value == EGL_SLOW_CONFIG || value == EGL_NON_CONFORMANT_CONFIG;
    case EGL_TRANSPARENT_TYPE:
        return value == EGL_NONE || value == EGL_TRANSPARENT_RGB;
    case EGL_BUFFER_SIZE:
    case EGL_RED_SIZE:
    case EGL_GREEN_SIZE:
    case EGL_BLUE_SIZE:
    case EGL_ALPHA_SIZE:
    case EGL_LUMINANCE_SIZE:
    case EGL_ALPHA_MASK_SIZE:
    case EGL_DEPTH_SIZE:
    case EGL_STENCIL_SIZE:
    case EGL_SAMPLE_BUFFERS:
    case EGL_SAMPLES:
    case EGL_MIN_SWAP_INTERVAL:
    case EGL_MAX_SWAP_INTERVAL:
        return value >= 0;
    default:
        return true;
    }
}

/* Narrows a request to the configs that can draw to its pixmap. Returns false if it names a pixmap that does not exist.
 */
static bool match_pixmap(const struct egl_display *display, struct config_request *request) {
    int id = request_wanted(request, EGL_MATCH_NATIVE_PIXMAP);
    if (id == EGL_NONE) return true;
    struct x11_drawable pixmap;
    if (!query_pixmap(display->x, id, &pixmap)) return false;
    int types = request_wanted(request, EGL_SURFACE_TYPE);
    if (types == DONT_CARE) types = 0;
    request_set(request, EGL_SURFACE_TYPE, types | EGL_PIXMAP_BIT);
    if (pixmap.depth == 32)
        request_set(request, EGL_BUFFER_SIZE, 32);
    else if (pixmap.depth != 24)
        request_set(request, EGL_BUFFER_SIZE, INT32_MAX); /* which no config has */
    return true;
}

static EGLBoolean choose_config(EGLDisplay handle, const EGLint *attributes, EGLConfig *configs, EGLint capacity,
                                EGLint *count) {
    LOCKED_WITH(x_display_of(handle));
    const struct egl_display *display = initialized_display(handle);
    if (!display) return EGL_FALSE;
    if (!count) return egl_fail(EGL_BAD_PARAMETER);
    struct config_request request = defaults;
    for (; attributes && *attributes != EGL_NONE; attributes += 2) {
        if (!is_legal_value(attributes[0], attributes[1])) return egl_fail(EGL_BAD_ATTRIBUTE);
        if (!request_set(&request, attributes[0], attributes[1])) return egl_fail(EGL_BAD_ATTRIBUTE);
    }
    if (!match_pixmap(display, &request)) return egl_fail(EGL_BAD_NATIVE_PIXMAP);
    struct config_request original = request;
    request_clamp_depth(&request, EGL_DEPTH_SIZE);
    request_match_only(&request, EGL_CONFIG_ID);

    const struct config **chosen = choose_configs(display_configs(display), &request, count);
    if (!chosen) return egl_fail(EGL_BAD_ALLOC);
    if (*count == 0) record_no_config("eglChooseConfig", &original);
    *count = reported_count(*count, configs, capacity);
    for (int i = 0; configs && i < *count; i++)
        configs[i] = (EGLConfig)chosen[i];
    free(chosen);
    return egl_succeed();
}

FUNCTION_TABLE(egl_choice_functions, {"eglChooseConfig", choose_config});
