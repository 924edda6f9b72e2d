/* glXChooseFBConfig and glXChooseVisual. */
#include "shim_glx.h"

#include <stdlib.h>

/* The sort order of GLX 1.4, section 3.3.3, less the keys in which our configs never differ. */
static void rank(const struct request *request, const struct config *config, int keys[MAX_SORT_KEYS]) {
    static const int color[] = {GLX_RED_SIZE, GLX_GREEN_SIZE, GLX_BLUE_SIZE, GLX_ALPHA_SIZE};
    static const int accum[] = {GLX_ACCUM_RED_SIZE, GLX_ACCUM_GREEN_SIZE, GLX_ACCUM_BLUE_SIZE, GLX_ACCUM_ALPHA_SIZE};
    *keys++ = -requested_bits(request, config, color, COUNT(color));
    *keys++ = color_bits(config);
    *keys++ = config->format.double_buffered;
    *keys++ = config->format.samples;
    /* A request for no depth buffer prefers none; any other prefers the largest. */
    *keys++ = request_wanted(request, GLX_DEPTH_SIZE) > 0 ? -depth_bits(config) : depth_bits(config);
    *keys++ = stencil_bits(config);
    *keys++ = -requested_bits(request, config, accum, COUNT(accum));
    *keys++ = config->format.accum;
}

/* Table 3.4 of GLX 1.4. */
static const struct request defaults = {
    .get = config_attribute,
    .rank = rank,
    .criteria = {
        {GLX_FBCONFIG_ID, DONT_CARE, EXACT},
        {GLX_BUFFER_SIZE, 0, AT_LEAST},
        {GLX_LEVEL, 0, EXACT},
        {GLX_DOUBLEBUFFER, DONT_CARE, EXACT},
        {GLX_STEREO, False, EXACT},
        {GLX_AUX_BUFFERS, 0, AT_LEAST},
        {GLX_RED_SIZE, 0, AT_LEAST},
        {GLX_GREEN_SIZE, 0, AT_LEAST},
        {GLX_BLUE_SIZE, 0, AT_LEAST},
        {GLX_ALPHA_SIZE, 0, AT_LEAST},
        {GLX_DEPTH_SIZE, 0, AT_LEAST},
        {GLX_STENCIL_SIZE, 0, AT_LEAST},
        {GLX_ACCUM_RED_SIZE, 0, AT_LEAST},
        {GLX_ACCUM_GREEN_SIZE, 0, AT_LEAST},
        {GLX_ACCUM_BLUE_SIZE, 0, AT_LEAST},
        {GLX_ACCUM_ALPHA_SIZE, 0, AT_LEAST},
        {GLX_SAMPLE_BUFFERS, 0, AT_LEAST},
        {GLX_SAMPLES, 0, AT_LEAST},
        {GLX_RENDER_TYPE, GLX_RGBA_BIT, MASK},
        {GLX_DRAWABLE_TYPE, GLX_WINDOW_BIT, MASK},
        {GLX_X_RENDERABLE, DONT_CARE, EXACT},
        {GLX_X_VISUAL_TYPE, DONT_CARE, EXACT},
        {GLX_CONFIG_CAVEAT, DONT_CARE, EXACT},
        {GLX_TRANSPARENT_TYPE, GLX_NONE, EXACT},
        {GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, DONT_CARE, EXACT},
        {GLX_TRANSPARENT_INDEX_VALUE, 0, IGNORED},
        {GLX_TRANSPARENT_RED_VALUE, 0, IGNORED},
        {GLX_TRANSPARENT_GREEN_VALUE, 0, IGNORED},
        {GLX_TRANSPARENT_BLUE_VALUE, 0, IGNORED},
        {GLX_TRANSPARENT_ALPHA_VALUE, 0, IGNORED},
        {GLX_MAX_PBUFFER_WIDTH, 0, IGNORED},
        {GLX_MAX_PBUFFER_HEIGHT, 0, IGNORED},
        {GLX_MAX_PBUFFER_PIXELS, 0, IGNORED},
        {GLX_VISUAL_ID, 0, IGNORED},
        {GLX_USE_GL, 0, IGNORED},
        {GLX_RGBA, 0, IGNORED},
    },
};

static GLXFBConfig *choose_fbconfig(Display *x, int screen, const int *attributes, int *count) {
    CALL(x, X_GLXGetFBConfigs);
    struct request request = defaults;
    *count = 0;
    for (; attributes && *attributes != None; attributes += 2)
        if (!request_set(&request, attributes[0], attributes[1])) return NULL;
    request_prefer_only(&request, GLX_FBCONFIG_ID);

    const struct config **chosen = choose_configs(screen_configs(call.display, screen), &request, count);
    if (*count > 0) return (GLXFBConfig *)chosen;
    free(chosen);
    return NULL;
}

static const struct config *choose_visual_config(Display *x, int screen, const int *attributes) {
    CALL(x, X_GLXGetVisualConfigs);
    struct request request = defaults;
    request_set(&request, GLX_DOUBLEBUFFER, False);
    while (attributes && *attributes != None) {
        int attribute = *attributes++;
        bool is_flag = attribute == GLX_USE_GL || attribute == GLX_RGBA || attribute == GLX_DOUBLEBUFFER ||
                       attribute == GLX_STEREO;
        if (!request_set(&request, attribute, is_flag ? True : *attributes++)) return NULL;
    }
    if (!request_wanted(&request, GLX_RGBA)) return NULL; /* There are no colour-index visuals. */

    int count;
    const struct config **chosen = choose_configs(screen_configs(call.display, screen), &request, &count), *best = NULL;
    for (int i = 0; i < count && !best; i++)
        if (chosen[i]->owns_visual) best = chosen[i];
    free(chosen);
    return best;
}

static XVisualInfo *choose_visual(Display *x, int screen, int *attributes) {
    return visual_info(x, choose_visual_config(x, screen, attributes));
}

FUNCTION_TABLE(glx_choice_functions, {"glXChooseFBConfig", choose_fbconfig}, {"glXChooseVisual", choose_visual});
