#include "config.h"

#include <stdlib.h>

#include "sharedvisuals.h"

const struct config *visual_config(const struct config_list *list, VisualID visual) {
    for (int i = 0; i < list->count; i++) {
        if (list->items[i].visual == visual) return &list->items[i];
    }
    return NULL;
}

static const struct config *info_config(const struct display *display, const struct config_list *list,
                                        const XVisualInfo *info) {
    const struct config *remembered = remembered_config(display, list, info);
    return remembered ? remembered : visual_config(list, info->visualid);
}

/* A GLXFBConfig points into the list of the connection that it came from, which may be any to the same server. */
static const struct config *find_config(const struct display *display, GLXFBConfig config) {
    for (const struct display *peer = next_on_server(display, NULL); peer; peer = next_on_server(display, peer)) {
        for (int screen = 0; screen < ScreenCount(peer->x); screen++) {
            if (list_holds(&peer->screens[screen], config)) return (const struct config *)config;
        }
    }
    return NULL;
}

const struct config *checked_config(struct call *call, GLXFBConfig handle) {
    const struct config *config = find_config(call->display, handle);
    if (!config) fail_glx(call, GLXBadFBConfig, None);
    return config;
}

const struct config *checked_visual(struct call *call, const XVisualInfo *visual) {
    const struct config *config = info_config(call->display, screen_configs(call->display, visual->screen), visual);
    if (!config) fail(call, BadValue, visual->visualid);
    return config;
}

bool config_attribute(const struct config *config, int attribute, int *value) {
    const struct glvk_format *format = &config->format;
    switch (attribute) {
    case GLX_USE_GL:
    case GLX_RGBA:
    case GLX_X_RENDERABLE:
        *value = True;
        break;
    case GLX_FBCONFIG_ID:
        *value = config->id;
        break;
    case GLX_VISUAL_ID:
        *value = config->visual;
        break;
    case GLX_SCREEN:
        *value = config->screen;
        break;
    case GLX_X_VISUAL_TYPE:
        *value = GLX_TRUE_COLOR;
        break;
    case GLX_RENDER_TYPE:
        *value = GLX_RGBA_BIT;
        break;
    case GLX_DRAWABLE_TYPE:
        *value = GLX_WINDOW_BIT | GLX_PBUFFER_BIT | (format->samples ? 0 : GLX_PIXMAP_BIT);
        break;
    case GLX_CONFIG_CAVEAT:
    case GLX_TRANSPARENT_TYPE:
        *value = GLX_NONE;
        break;
    case GLX_SWAP_METHOD_OML:
        *value = GLX_SWAP_COPY_OML;
        break;
    case GLX_DOUBLEBUFFER:
        *value = format->double_buffered;
        break;
    case GLX_BUFFER_SIZE:
        *value = color_bits(config);
        break;
    case GLX_RED_SIZE:
    case GLX_GREEN_SIZE:
    case GLX_BLUE_SIZE:
        *value = 8;
        break;
    case GLX_ALPHA_SIZE:
        *value = alpha_bits(config);
        break;
    case GLX_DEPTH_SIZE:
        *value = depth_bits(config);
        break;
    case GLX_STENCIL_SIZE:
        *value = stencil_bits(config);
        break;
    case GLX_ACCUM_RED_SIZE:
    case GLX_ACCUM_GREEN_SIZE:
    case GLX_ACCUM_BLUE_SIZE:
        *value = accum_bits(config);
        break;
    case GLX_ACCUM_ALPHA_SIZE:
        *value = accum_alpha_bits(config);
        break;
    case GLX_SAMPLE_BUFFERS:
        *value = format->samples > 0;
        break;
    case GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB:
        *value = format->srgb;
        break;
    case GLX_SAMPLES:
        *value = format->samples;
        break;
    case GLX_MAX_PBUFFER_WIDTH:
    case GLX_MAX_PBUFFER_HEIGHT:
        *value = max_pbuffer_size();
        break;
    case GLX_MAX_PBUFFER_PIXELS:
        *value = max_pbuffer_size() * max_pbuffer_size();
        break;
    case GLX_OPTIMAL_PBUFFER_WIDTH_SGIX:
    case GLX_OPTIMAL_PBUFFER_HEIGHT_SGIX:
    case GLX_LEVEL:
    case GLX_STEREO:
    case GLX_AUX_BUFFERS:
    case GLX_TRANSPARENT_INDEX_VALUE:
    case GLX_TRANSPARENT_RED_VALUE:
    case GLX_TRANSPARENT_GREEN_VALUE:
    case GLX_TRANSPARENT_BLUE_VALUE:
    case GLX_TRANSPARENT_ALPHA_VALUE:
        *value = 0;
        break;
    default:
        return false;
    }
    return true;
}

static int get_config(Display *x, XVisualInfo *visual, int attribute, int *value) {
    CALL(x, X_GLXGetVisualConfigs);
    const struct config *config = info_config(call.display, unfiltered_configs(call.display, visual->screen), visual);
    bool needs_device = attribute == GLX_FBCONFIG_ID ||
                        (attribute == GLX_SAMPLES && config && !is_guaranteed(config->format));
    if (needs_device) config = info_config(call.display, screen_configs(call.display, visual->screen), visual);
    if (config) return config_attribute(config, attribute, value) ? Success : GLX_BAD_ATTRIBUTE;
    /* GL cannot draw to this visual. */
    if (attribute != GLX_USE_GL) return GLX_BAD_VISUAL;
    *value = False;
    return Success;
}

static int get_fbconfig_attrib(Display *x, GLXFBConfig handle, int attribute, int *value) {
    CALL(x, X_GLXGetFBConfigs);
    const struct config *config = find_config(call.display, handle);
    if (!config) return GLXBadFBConfig;
    return config_attribute(config, attribute, value) ? Success : GLX_BAD_ATTRIBUTE;
}

static GLXFBConfig *get_fbconfigs(Display *x, int screen, int *count) {
    CALL(x, X_GLXGetFBConfigs);
    const struct config_list *list = screen_configs(call.display, screen);
    GLXFBConfig *configs = list->count ? malloc(list->count * sizeof *configs) : NULL;
    *count = configs ? list->count : 0;
    for (int i = 0; i < *count; i++)
        configs[i] = (GLXFBConfig)&list->items[i];
    return configs;
}

XVisualInfo *visual_info(Display *x, const struct config *config, bool is_chosen) {
    if (!config) return NULL;
    XVisualInfo wanted = {.visualid = config->visual, .screen = config->screen};
    int count;
    XVisualInfo *info = XGetVisualInfo(x, VisualIDMask | VisualScreenMask, &wanted, &count);
    CALL(x, X_GLXGetVisualConfigs);
    remember_visual(call.display, info, is_chosen ? config : NULL);
    return info;
}

static XVisualInfo *get_visual_from_fbconfig(Display *x, GLXFBConfig handle) {
    const struct config *config;
    bool is_chosen; /* and not one of many that the application looks through */
    {
        CALL(x, X_GLXGetFBConfigs);
        config = find_config(call.display, handle);
        is_chosen = config == call.display->best_choice;
    }
    return visual_info(x, config, is_chosen);
}

FUNCTION_TABLE(glx_config_functions,
               {"glXGetConfig", get_config},
               {"glXGetFBConfigAttrib", get_fbconfig_attrib},
               {"glXGetFBConfigs", get_fbconfigs},
               {"glXGetVisualFromFBConfig", get_visual_from_fbconfig});
