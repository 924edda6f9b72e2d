#include "config.h"

const struct config *egl_checked_config(const struct egl_display *display, EGLConfig handle) {
    if (!display) return NULL;
    if (list_holds(&display->configs, handle)) return handle;
    egl_fail(EGL_BAD_CONFIG);
    return NULL;
}

int surface_types(const struct config *config) {
    int types = EGL_PBUFFER_BIT | EGL_SWAP_BEHAVIOR_PRESERVED_BIT;
    if (config->has_windows) types |= EGL_WINDOW_BIT;
    if (config->visual && !config->format.samples) types |= EGL_PIXMAP_BIT;
    return types;
}

bool egl_config_attribute(const struct config *config, int attribute, int *value) {
    switch (attribute) {
    case EGL_CONFIG_ID:
        *value = config->id;
        break;
    case EGL_BUFFER_SIZE:
        *value = color_bits(config);
        break;
    case EGL_RED_SIZE:
    case EGL_GREEN_SIZE:
    case EGL_BLUE_SIZE:
        *value = 8;
        break;
    case EGL_ALPHA_SIZE:
        *value = alpha_bits(config);
        break;
    case EGL_DEPTH_SIZE:
        *value = depth_bits(config);
        break;
    case EGL_STENCIL_SIZE:
        *value = stencil_bits(config);
        break;
    case EGL_SAMPLE_BUFFERS:
        *value = config->format.samples > 0;
        break;
    case EGL_SAMPLES:
        *value = config->format.samples;
        break;
    case EGL_COLOR_BUFFER_TYPE:
        *value = EGL_RGB_BUFFER;
        break;
    case EGL_CONFIG_CAVEAT:
    case EGL_TRANSPARENT_TYPE:
        *value = EGL_NONE;
        break;
    case EGL_CONFORMANT:
    case EGL_RENDERABLE_TYPE:
        *value = EGL_OPENGL_BIT | EGL_OPENGL_ES_BIT | EGL_OPENGL_ES2_BIT;
        break;
    case EGL_SURFACE_TYPE:
        *value = surface_types(config);
        break;
    case EGL_NATIVE_RENDERABLE:
        *value = config->visual != 0;
        break;
    case EGL_NATIVE_VISUAL_ID:
        *value = config->visual;
        break;
    case EGL_NATIVE_VISUAL_TYPE:
        *value = config->visual ? TrueColor : EGL_NONE;
        break;
    case EGL_BIND_TO_TEXTURE_RGB:
    case EGL_BIND_TO_TEXTURE_RGBA:
        *value = EGL_TRUE;
        break;
    case EGL_MAX_SWAP_INTERVAL:
        *value = MAX_SWAP_INTERVAL;
        break;
    case EGL_MAX_PBUFFER_WIDTH:
    case EGL_MAX_PBUFFER_HEIGHT:
        *value = max_pbuffer_size();
        break;
    case EGL_MAX_PBUFFER_PIXELS:
        *value = max_pbuffer_size() * max_pbuffer_size();
        break;
    case EGL_LEVEL:
    case EGL_LUMINANCE_SIZE:
    case EGL_ALPHA_MASK_SIZE:
    case EGL_MIN_SWAP_INTERVAL:
    case EGL_TRANSPARENT_RED_VALUE:
    case EGL_TRANSPARENT_GREEN_VALUE:
    case EGL_TRANSPARENT_BLUE_VALUE:
        *value = 0;
        break;
    default:
        return false;
    }
    return true;
}

/* Filtering moves configs. That is safe, because the application has been given none before the first call. */
const struct config_list *display_configs(const struct egl_display *display) {
    struct config_list *list = (struct config_list *)&display->configs;
    if (!list->is_filtered) filter_configs(list, core_start());
    return list;
}

int reported_count(int count, const EGLConfig *array, EGLint capacity) {
    if (!array || count <= capacity) return count;
    return capacity > 0 ? capacity : 0;
}

static EGLBoolean get_configs(EGLDisplay handle, EGLConfig *configs, EGLint capacity, EGLint *count) {
    LOCKED;
    const struct egl_display *display = initialized_display(handle);
    if (!display) return EGL_FALSE;
    if (!count) return egl_fail(EGL_BAD_PARAMETER);
    const struct config_list *list = display_configs(display);
    *count = reported_count(list->count, configs, capacity);
    for (int i = 0; configs && i < *count; i++)
        configs[i] = &list->items[i];
    return egl_succeed();
}

static EGLBoolean get_config_attrib(EGLDisplay display, EGLConfig handle, EGLint attribute, EGLint *value) {
    LOCKED;
    const struct config *config = egl_checked_config(initialized_display(display), handle);
    if (!config) return EGL_FALSE;
    if (!value) return egl_fail(EGL_BAD_PARAMETER);
    if (!egl_config_attribute(config, attribute, value)) return egl_fail(EGL_BAD_ATTRIBUTE);
    return egl_succeed();
}

FUNCTION_TABLE(egl_config_functions, {"eglGetConfigAttrib", get_config_attrib}, {"eglGetConfigs", get_configs});
