/* The attributes of EGLConfigs, and the choice among them. */
#include "shim_egl.h"

#include <stdlib.h>

const struct config *egl_checked_config(const struct egl_display *display, EGLConfig handle) {
    if (display && list_holds(&display->configs, handle)) return handle;
    if (display) egl_fail(EGL_BAD_CONFIG);
    return NULL;
}

static int surface_types(const struct config *config) {
    int types = EGL_PBUFFER_BIT | EGL_SWAP_BEHAVIOR_PRESERVED_BIT;
    if (config->has_windows) types |= EGL_WINDOW_BIT;
    if (config->visual && !config->format.samples) types |= EGL_PIXMAP_BIT;
    return types;
}

bool egl_config_attribute(const struct config *config, int attribute, int *value) {
    switch (attribute) {
    case EGL_CONFIG_ID: *value = config->id; break;
    case EGL_BUFFER_SIZE: *value = color_bits(config); break;
    case EGL_RED_SIZE: case EGL_GREEN_SIZE: case EGL_BLUE_SIZE: *value = 8; break;
    case EGL_ALPHA_SIZE: *value = alpha_bits(config); break;
    case EGL_DEPTH_SIZE: *value = depth_bits(config); break;
    case EGL_STENCIL_SIZE: *value = stencil_bits(config); break;
    case EGL_SAMPLE_BUFFERS: *value = config->format.samples > 0; break;
    case EGL_SAMPLES: *value = config->format.samples; break;
    case EGL_COLOR_BUFFER_TYPE: *value = EGL_RGB_BUFFER; break;
    case EGL_CONFIG_CAVEAT: case EGL_TRANSPARENT_TYPE: *value = EGL_NONE; break;
    case EGL_CONFORMANT: case EGL_RENDERABLE_TYPE: *value = EGL_OPENGL_BIT | EGL_OPENGL_ES_BIT | EGL_OPENGL_ES2_BIT; break;
    case EGL_SURFACE_TYPE: *value = surface_types(config); break;
    case EGL_NATIVE_RENDERABLE: *value = config->visual != 0; break;
    case EGL_NATIVE_VISUAL_ID: *value = config->visual; break;
    case EGL_NATIVE_VISUAL_TYPE: *value = config->visual ? TrueColor : EGL_NONE; break;
    case EGL_BIND_TO_TEXTURE_RGB: case EGL_BIND_TO_TEXTURE_RGBA: *value = EGL_TRUE; break;
    case EGL_MAX_SWAP_INTERVAL: *value = MAX_SWAP_INTERVAL; break;
    case EGL_MAX_PBUFFER_WIDTH: case EGL_MAX_PBUFFER_HEIGHT: *value = max_pbuffer_size(); break;
    case EGL_MAX_PBUFFER_PIXELS: *value = max_pbuffer_size() * max_pbuffer_size(); break;
    case EGL_LEVEL: case EGL_LUMINANCE_SIZE: case EGL_ALPHA_MASK_SIZE: case EGL_MIN_SWAP_INTERVAL:
    case EGL_TRANSPARENT_RED_VALUE: case EGL_TRANSPARENT_GREEN_VALUE: case EGL_TRANSPARENT_BLUE_VALUE: *value = 0; break;
    default: return false;
    }
    return true;
}

/* The sort order of EGL 1.4, section 3.4.1.2, less the keys in which our configs never differ. */
static void rank(const struct request *request, const struct config *config, int keys[MAX_SORT_KEYS]) {
    static const int color[] = {EGL_RED_SIZE, EGL_GREEN_SIZE, EGL_BLUE_SIZE, EGL_ALPHA_SIZE};
    *keys++ = -requested_bits(request, config, color, COUNT(color));
    *keys++ = color_bits(config);
    *keys++ = config->format.samples;
    *keys++ = depth_bits(config);
    *keys++ = stencil_bits(config);
}

/* Table 3.4 of EGL 1.4. */
static const struct request defaults = {
    .get = egl_config_attribute,
    .rank = rank,
    .criteria = {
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
static bool is_possible(EGLint attribute, EGLint value) {
    if (value == DONT_CARE) return attribute != EGL_LEVEL && attribute != EGL_MATCH_NATIVE_PIXMAP;
    switch (attribute) {
    case EGL_BIND_TO_TEXTURE_RGB: case EGL_BIND_TO_TEXTURE_RGBA: case EGL_NATIVE_RENDERABLE:
        return value == EGL_TRUE || value == EGL_FALSE;
    case EGL_COLOR_BUFFER_TYPE: return value == EGL_RGB_BUFFER || value == EGL_LUMINANCE_BUFFER;
    case EGL_CONFIG_CAVEAT: return value == EGL_NONE || value == EGL_SLOW_CONFIG || value == EGL_NON_CONFORMANT_CONFIG;
    case EGL_TRANSPARENT_TYPE: return value == EGL_NONE || value == EGL_TRANSPARENT_RGB;
    case EGL_BUFFER_SIZE: case EGL_RED_SIZE: case EGL_GREEN_SIZE: case EGL_BLUE_SIZE: case EGL_ALPHA_SIZE:
    case EGL_LUMINANCE_SIZE: case EGL_ALPHA_MASK_SIZE: case EGL_DEPTH_SIZE: case EGL_STENCIL_SIZE:
    case EGL_SAMPLE_BUFFERS: case EGL_SAMPLES: case EGL_MIN_SWAP_INTERVAL: case EGL_MAX_SWAP_INTERVAL: return value >= 0;
    default: return true;
    }
}

/* Narrows a request to the configs that can draw to its pixmap. */
static bool match_pixmap(const struct egl_display *display, struct request *request) {
    int id = request_wanted(request, EGL_MATCH_NATIVE_PIXMAP);
    struct native pixmap;
    if (id == EGL_NONE) return true;
    if (!display->x || !native_describe(display->x, id, &pixmap) || pixmap.visual) return false;
    int types = request_wanted(request, EGL_SURFACE_TYPE);
    request_set(request, EGL_SURFACE_TYPE, (types == DONT_CARE ? 0 : types) | EGL_PIXMAP_BIT);
    if (pixmap.depth != 24) request_set(request, EGL_BUFFER_SIZE, pixmap.depth == 32 ? 32 : INT32_MAX);
    return true;
}

/* No config has been handed out before this. */
static const struct config_list *settled_configs(const struct egl_display *display) {
    struct config_list *list = (struct config_list *)&display->configs;
    if (!list->is_settled) settle_samples(list, core_start());
    return list;
}

static EGLBoolean choose_config(EGLDisplay handle, const EGLint *attributes, EGLConfig *configs, EGLint room, EGLint *count) {
    LOCKED_WITH(x_display_of(handle));
    const struct egl_display *display = initialized_display(handle);
    if (!display) return EGL_FALSE;
    if (!count) return egl_fail(EGL_BAD_PARAMETER);
    struct request request = defaults;
    for (; attributes && *attributes != EGL_NONE; attributes += 2)
        if (!is_possible(attributes[0], attributes[1]) || !request_set(&request, attributes[0], attributes[1]))
            return egl_fail(EGL_BAD_ATTRIBUTE);
    if (!match_pixmap(display, &request)) return egl_fail(EGL_BAD_NATIVE_PIXMAP);
    struct request asked = request;
    request_settle_depth(&request, EGL_DEPTH_SIZE);
    request_prefer_only(&request, EGL_CONFIG_ID);

    const struct config **chosen = choose_configs(settled_configs(display), &request, count);
    if (!chosen) return egl_fail(EGL_BAD_ALLOC);
    if (*count == 0) report_no_config("eglChooseConfig", &asked);
    if (configs && *count > room) *count = room > 0 ? room : 0;
    for (int i = 0; configs && i < *count; i++) configs[i] = (EGLConfig)chosen[i];
    free(chosen);
    return egl_succeed();
}

static EGLBoolean get_configs(EGLDisplay handle, EGLConfig *configs, EGLint room, EGLint *count) {
    LOCKED;
    const struct egl_display *display = initialized_display(handle);
    if (!display) return EGL_FALSE;
    if (!count) return egl_fail(EGL_BAD_PARAMETER);
    *count = settled_configs(display)->count;
    if (configs && *count > room) *count = room > 0 ? room : 0;
    for (int i = 0; configs && i < *count; i++) configs[i] = &display->configs.items[i];
    return egl_succeed();
}

static EGLBoolean get_config_attrib(EGLDisplay display, EGLConfig handle, EGLint attribute, EGLint *value) {
    LOCKED;
    const struct config *config = egl_checked_config(initialized_display(display), handle);
    if (!config) return EGL_FALSE;
    if (!value) return egl_fail(EGL_BAD_PARAMETER);
    return egl_config_attribute(config, attribute, value) ? egl_succeed() : egl_fail(EGL_BAD_ATTRIBUTE);
}

FUNCTION_TABLE(egl_config_functions,
               {"eglChooseConfig", choose_config},
               {"eglGetConfigAttrib", get_config_attrib},
               {"eglGetConfigs", get_configs});
