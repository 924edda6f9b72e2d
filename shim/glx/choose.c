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
        CRITERION(GLX_FBCONFIG_ID, DONT_CARE, EXACT),
        CRITERION(GLX_BUFFER_SIZE, 0, AT_LEAST),
        CRITERION(GLX_LEVEL, 0, EXACT),
        CRITERION(GLX_DOUBLEBUFFER, DONT_CARE, EXACT),
        CRITERION(GLX_STEREO, False, EXACT),
        CRITERION(GLX_AUX_BUFFERS, 0, AT_LEAST),
        CRITERION(GLX_RED_SIZE, 0, AT_LEAST),
        CRITERION(GLX_GREEN_SIZE, 0, AT_LEAST),
        CRITERION(GLX_BLUE_SIZE, 0, AT_LEAST),
        CRITERION(GLX_ALPHA_SIZE, 0, AT_LEAST),
        CRITERION(GLX_DEPTH_SIZE, 0, AT_LEAST),
        CRITERION(GLX_STENCIL_SIZE, 0, AT_LEAST),
        CRITERION(GLX_ACCUM_RED_SIZE, 0, AT_LEAST),
        CRITERION(GLX_ACCUM_GREEN_SIZE, 0, AT_LEAST),
        CRITERION(GLX_ACCUM_BLUE_SIZE, 0, AT_LEAST),
        CRITERION(GLX_ACCUM_ALPHA_SIZE, 0, AT_LEAST),
        CRITERION(GLX_SAMPLE_BUFFERS, 0, AT_LEAST),
        CRITERION(GLX_SAMPLES, 0, AT_LEAST),
        CRITERION(GLX_RENDER_TYPE, GLX_RGBA_BIT, MASK),
        CRITERION(GLX_DRAWABLE_TYPE, GLX_WINDOW_BIT, MASK),
        CRITERION(GLX_X_RENDERABLE, DONT_CARE, EXACT),
        CRITERION(GLX_X_VISUAL_TYPE, DONT_CARE, EXACT),
        CRITERION(GLX_CONFIG_CAVEAT, DONT_CARE, EXACT),
        CRITERION(GLX_TRANSPARENT_TYPE, GLX_NONE, EXACT),
        CRITERION(GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, DONT_CARE, EXACT),
        CRITERION(GLX_SWAP_METHOD_OML, DONT_CARE, EXACT),
        CRITERION(GLX_TRANSPARENT_INDEX_VALUE, 0, IGNORED),
        CRITERION(GLX_TRANSPARENT_RED_VALUE, 0, IGNORED),
        CRITERION(GLX_TRANSPARENT_GREEN_VALUE, 0, IGNORED),
        CRITERION(GLX_TRANSPARENT_BLUE_VALUE, 0, IGNORED),
        CRITERION(GLX_TRANSPARENT_ALPHA_VALUE, 0, IGNORED),
        CRITERION(GLX_MAX_PBUFFER_WIDTH, 0, IGNORED),
        CRITERION(GLX_MAX_PBUFFER_HEIGHT, 0, IGNORED),
        CRITERION(GLX_MAX_PBUFFER_PIXELS, 0, IGNORED),
        CRITERION(GLX_OPTIMAL_PBUFFER_WIDTH_SGIX, 0, IGNORED),
        CRITERION(GLX_OPTIMAL_PBUFFER_HEIGHT_SGIX, 0, IGNORED),
        CRITERION(GLX_VISUAL_ID, 0, IGNORED),
        CRITERION(GLX_SCREEN, 0, IGNORED),
        CRITERION(GLX_USE_GL, 0, IGNORED),
        CRITERION(GLX_RGBA, 0, IGNORED),
    },
};

/* Programs list the attributes of extensions without checking for them. That is harmless while they ask
 * for nothing. */
static bool ask(struct request *request, const char *function, int attribute, int wanted) {
    if (attribute == GLX_TRANSPARENT_TYPE && wanted == None) wanted = GLX_NONE;
    /* Nothing is encoded until a program enables it, so a capable config serves one that wants none. */
    if (attribute == GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB && wanted == False) wanted = DONT_CARE;
    if (attribute == GLX_SWAP_METHOD_OML && wanted == GLX_SWAP_UNDEFINED_OML) wanted = DONT_CARE;
    if (request_set(request, attribute, wanted) || wanted == DONT_CARE || wanted == False) return true;
    report_unknown_attribute(function, attribute, wanted);
    return false;
}

static const struct config **choose(const struct config_list *list, struct request request, int *count) {
    int types = request_wanted(&request, GLX_DRAWABLE_TYPE);
    if (!(types & GLX_WINDOW_BIT)) request_set(&request, GLX_X_VISUAL_TYPE, DONT_CARE);
    request_settle_depth(&request, GLX_DEPTH_SIZE);
    request_prefer_only(&request, GLX_FBCONFIG_ID);
    return choose_configs(list, &request, count);
}

/* SDL asks for DirectColor first, for its gamma ramps, and then takes TrueColor. */
static void report_unless_probing(const char *function, const struct request *request) {
    if (request_wanted(request, GLX_X_VISUAL_TYPE) != GLX_DIRECT_COLOR) report_no_config(function, request);
}

static GLXFBConfig *choose_fbconfig(Display *x, int screen, const int *attributes, int *count) {
    static const char function[] = "glXChooseFBConfig";
    CALL(x, X_GLXGetFBConfigs);
    struct request request = defaults;
    *count = 0;
    for (; attributes && *attributes != None; attributes += 2)
        if (!ask(&request, function, attributes[0], attributes[1])) return NULL;

    const struct config **chosen = choose(screen_configs(call.display, screen), request, count);
    if (*count > 0) return (GLXFBConfig *)chosen;
    free(chosen);
    report_unless_probing(function, &request);
    return NULL;
}

static bool choose_visual_config(Display *x, int screen, const int *attributes, struct config *result) {
    static const char function[] = "glXChooseVisual";
    CALL(x, X_GLXGetVisualConfigs);
    struct request request = defaults;
    request_set(&request, GLX_DOUBLEBUFFER, False);
    request_set(&request, GLX_RENDER_TYPE, GLX_COLOR_INDEX_BIT);
    while (attributes && *attributes != None) {
        int attribute = *attributes++;
        bool is_flag = attribute == GLX_USE_GL || attribute == GLX_RGBA || attribute == GLX_DOUBLEBUFFER ||
                       attribute == GLX_STEREO;
        if (!ask(&request, function, attribute, is_flag ? True : *attributes++)) return false;
        if (attribute == GLX_RGBA) request_set(&request, GLX_RENDER_TYPE, GLX_RGBA_BIT);
    }

    bool wants_samples = request_wanted(&request, GLX_SAMPLES) > 0 || request_wanted(&request, GLX_SAMPLE_BUFFERS) > 0;
    const struct config_list *list = wants_samples ? screen_configs(call.display, screen) : tentative_configs(call.display, screen);
    int count;
    const struct config **chosen = choose(list, request, &count), *best = NULL;
    for (int i = 0; i < count && !best; i++)
        if (chosen[i]->owns_visual) best = chosen[i];
    free(chosen);
    if (best)
        *result = *best;
    else
        report_unless_probing(function, &request);
    return best != NULL;
}

static XVisualInfo *choose_visual(Display *x, int screen, int *attributes) {
    struct config config;
    return choose_visual_config(x, screen, attributes, &config) ? visual_info(x, &config) : NULL;
}

FUNCTION_TABLE(glx_choice_functions, {"glXChooseFBConfig", choose_fbconfig}, {"glXChooseVisual", choose_visual});
