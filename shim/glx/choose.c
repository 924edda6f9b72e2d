/* glXChooseFBConfig and glXChooseVisual. */
#include <stdlib.h>

#include "../bridge/unmet.h"
#include "config.h"

/* The sort order of GLX 1.4, section 3.3.3, without the keys in which glvk's configs never differ. */
static struct sort_keys rank(const struct config_request *request, const struct config *config) {
    static const int color[] = {GLX_RED_SIZE, GLX_GREEN_SIZE, GLX_BLUE_SIZE, GLX_ALPHA_SIZE};
    static const int accum[] = {GLX_ACCUM_RED_SIZE, GLX_ACCUM_GREEN_SIZE, GLX_ACCUM_BLUE_SIZE, GLX_ACCUM_ALPHA_SIZE};
    return (struct sort_keys){{
        -requested_bits(request, config, color, COUNT(color)),
        color_bits(config),
        config->format.double_buffered,
        config->format.samples,
        /* A request for no depth buffer prefers none; any other prefers the largest. */
        request_wanted(request, GLX_DEPTH_SIZE) > 0 ? -depth_bits(config) : depth_bits(config),
        stencil_bits(config),
        -requested_bits(request, config, accum, COUNT(accum)),
        config->format.accum,
    }};
}

/* The default value of each attribute, and how it is matched: table 3.4 of GLX 1.4. */
static const struct config_request defaults = {
    .get = config_attribute,
    .rank = rank,
    .criteria =
        {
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

/* Adds an attribute to a request, and returns false if no config can satisfy it. Applications list the attributes
 * of extensions without checking for them, so an unknown attribute passes if it asks for nothing. */
static bool add_attribute(struct config_request *request, const char *function, int attribute, int wanted) {
    if (attribute == GLX_TRANSPARENT_TYPE && wanted == None) wanted = GLX_NONE;
    /* Nothing is encoded until the application enables it, so a capable config also suits one that wants no sRGB. */
    if (attribute == GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB && wanted == False) wanted = DONT_CARE;
    if (attribute == GLX_SWAP_METHOD_OML && wanted == GLX_SWAP_UNDEFINED_OML) wanted = DONT_CARE;
    bool is_known = request_set(request, attribute, wanted);
    if (is_known || wanted == DONT_CARE || wanted == False) return true;
    record_unknown_attribute(function, attribute, wanted);
    return false;
}

static const struct config **choose(const struct config_list *list, struct config_request request, int *count) {
    int types = request_wanted(&request, GLX_DRAWABLE_TYPE);
    if (!(types & GLX_WINDOW_BIT)) request_set(&request, GLX_X_VISUAL_TYPE, DONT_CARE);
    request_clamp_depth(&request, GLX_DEPTH_SIZE);
    request_match_only(&request, GLX_FBCONFIG_ID);
    return choose_configs(list, &request, count);
}

/* SDL asks for DirectColor first, for its gamma ramps, and then takes TrueColor. */
static void record_unless_probing(const char *function, const struct config_request *request) {
    if (request_wanted(request, GLX_X_VISUAL_TYPE) != GLX_DIRECT_COLOR) record_no_config(function, request);
}

static GLXFBConfig *choose_fbconfig(Display *x, int screen, const int *attributes, int *count) {
    static const char function[] = "glXChooseFBConfig";
    CALL(x, X_GLXGetFBConfigs);
    struct config_request request = defaults;
    *count = 0;
    for (; attributes && *attributes != None; attributes += 2) {
        if (!add_attribute(&request, function, attributes[0], attributes[1])) return NULL;
    }

    const struct config **chosen = choose(screen_configs(call.display, screen), request, count);
    if (*count > 0) {
        call.display->best_choice = chosen[0];
        return (GLXFBConfig *)chosen;
    }
    free(chosen);
    record_unless_probing(function, &request);
    return NULL;
}

/* In glXChooseVisual's list these have no value: their presence means True. */
static bool is_flag(int attribute) {
    return attribute == GLX_USE_GL || attribute == GLX_RGBA || attribute == GLX_DOUBLEBUFFER || attribute == GLX_STEREO;
}

static bool choose_visual_config(Display *x, int screen, const int *attributes, struct config *result) {
    static const char function[] = "glXChooseVisual";
    CALL(x, X_GLXGetVisualConfigs);
    struct config_request request = defaults;
    request_set(&request, GLX_DOUBLEBUFFER, False);
    request_set(&request, GLX_RENDER_TYPE, GLX_COLOR_INDEX_BIT);
    while (attributes && *attributes != None) {
        int attribute = attributes[0];
        int wanted = is_flag(attribute) ? True : attributes[1];
        attributes += is_flag(attribute) ? 1 : 2;
        if (!add_attribute(&request, function, attribute, wanted)) return false;
        if (attribute == GLX_RGBA) request_set(&request, GLX_RENDER_TYPE, GLX_RGBA_BIT);
    }

    bool wants_samples = request_wanted(&request, GLX_SAMPLES) > 0 || request_wanted(&request, GLX_SAMPLE_BUFFERS) > 0;
    const struct config_list *list = wants_samples ? screen_configs(call.display, screen)
                                                   : unfiltered_configs(call.display, screen);
    int count;
    const struct config **chosen = choose(list, request, &count);
    const struct config *best = NULL;
    for (int i = 0; i < count && !best; i++) {
        if (chosen[i]->owns_visual || call.display->lacks_glx) best = chosen[i];
    }
    free(chosen);
    if (!best) {
        record_unless_probing(function, &request);
        return false;
    }
    *result = *best;
    return true;
}

static XVisualInfo *choose_visual(Display *x, int screen, int *attributes) {
    struct config config;
    if (!choose_visual_config(x, screen, attributes, &config)) return NULL;
    return visual_info(x, &config, true);
}

FUNCTION_TABLE(glx_choice_functions, {"glXChooseFBConfig", choose_fbconfig}, {"glXChooseVisual", choose_visual});
