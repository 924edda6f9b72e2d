/* The GLX strings, and GLX_MESA_query_renderer. */
#include "shim_glx.h"

#include <stdio.h>

static const char extensions[] =
    "GLX_ARB_create_context GLX_ARB_create_context_profile GLX_ARB_framebuffer_sRGB GLX_ARB_get_proc_address "
    "GLX_ARB_multisample GLX_EXT_create_context_es2_profile GLX_EXT_framebuffer_sRGB "
    "GLX_EXT_swap_control GLX_EXT_visual_info GLX_EXT_visual_rating GLX_MESA_query_renderer "
    "GLX_MESA_swap_control GLX_OML_swap_method GLX_SGIX_fbconfig GLX_SGIX_pbuffer GLX_SGI_make_current_read "
    "GLX_SGI_swap_control";

static const char *get_client_string(Display *x, int name) {
    (void)x;
    switch (name) {
    case GLX_VENDOR:
        return "glvk";
    case GLX_VERSION:
        return "1.4";
    case GLX_EXTENSIONS:
        return extensions;
    default:
        return NULL;
    }
}

static const char *query_server_string(Display *x, int screen, int name) {
    (void)screen;
    return get_client_string(x, name);
}

static const char *query_extensions_string(Display *x, int screen) {
    return query_server_string(x, screen, GLX_EXTENSIONS);
}

static Bool query_current_renderer_integer(int attribute, unsigned *values) {
    const struct glvk_device *device = core_start();
    if (!device) return False;
    switch (attribute) {
    case GLX_RENDERER_VENDOR_ID_MESA:
        values[0] = device->vendor_id;
        break;
    case GLX_RENDERER_DEVICE_ID_MESA:
        values[0] = device->device_id;
        break;
    case GLX_RENDERER_VERSION_MESA:
        return sscanf(GLVK_VERSION, "%u.%u.%u", &values[0], &values[1], &values[2]) == 3;
    case GLX_RENDERER_ACCELERATED_MESA:
        values[0] = device->accelerated;
        break;
    case GLX_RENDERER_VIDEO_MEMORY_MESA:
        values[0] = device->megabytes;
        break;
    case GLX_RENDERER_UNIFIED_MEMORY_ARCHITECTURE_MESA:
        values[0] = device->unified_memory;
        break;
    case GLX_RENDERER_PREFERRED_PROFILE_MESA:
        values[0] = GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB;
        break;
    case GLX_RENDERER_OPENGL_COMPATIBILITY_PROFILE_VERSION_MESA:
        values[0] = device->has_old_version ? 1 : 2;
        values[1] = device->has_old_version ? 5 : 1;
        break;
    case GLX_RENDERER_OPENGL_ES2_PROFILE_VERSION_MESA:
        values[0] = device->has_old_version ? 0 : 2;
        values[1] = 0;
        break;
    case GLX_RENDERER_OPENGL_CORE_PROFILE_VERSION_MESA:
    case GLX_RENDERER_OPENGL_ES_PROFILE_VERSION_MESA:
        values[0] = 0;
        values[1] = 0;
        break;
    default:
        return False;
    }
    return True;
}

static const char *query_current_renderer_string(int attribute) {
    const struct glvk_device *device = core_start();
    if (!device) return NULL;
    if (attribute == GLX_RENDERER_VENDOR_ID_MESA) return device->vendor;
    if (attribute == GLX_RENDERER_DEVICE_ID_MESA) return device->renderer;
    return NULL;
}

static bool renderer_exists(Display *x, int screen, int renderer) {
    return x && screen >= 0 && screen < ScreenCount(x) && renderer == 0;
}

static Bool query_renderer_integer(Display *x, int screen, int renderer, int attribute, unsigned *values) {
    return renderer_exists(x, screen, renderer) && query_current_renderer_integer(attribute, values);
}

static const char *query_renderer_string(Display *x, int screen, int renderer, int attribute) {
    return renderer_exists(x, screen, renderer) ? query_current_renderer_string(attribute) : NULL;
}

FUNCTION_TABLE(glx_string_functions,
               {"glXGetClientString", get_client_string},
               {"glXQueryCurrentRendererIntegerMESA", query_current_renderer_integer},
               {"glXQueryCurrentRendererStringMESA", query_current_renderer_string},
               {"glXQueryExtensionsString", query_extensions_string},
               {"glXQueryRendererIntegerMESA", query_renderer_integer},
               {"glXQueryRendererStringMESA", query_renderer_string},
               {"glXQueryServerString", query_server_string});
