/* Configs come in the order of GLX 1.4, section 3.3.3. */
#include "../host.h"

static Display *display;

static int value(GLXFBConfig config, int attribute) {
    int result;
    CHECK(glXGetFBConfigAttrib(display, config, attribute, &result) == Success);
    return result;
}

int main(void) {
    display = open_display();
    /* With no size asked for, every one of these sorts smallest first. */
    static const int keys[] = {GLX_BUFFER_SIZE, GLX_DOUBLEBUFFER, GLX_SAMPLE_BUFFERS, GLX_SAMPLES, GLX_DEPTH_SIZE, GLX_STENCIL_SIZE};
    int count, all;
    GLXFBConfig *configs = glXChooseFBConfig(display, 0, (int[]){None}, &count);
    CHECK(glXGetFBConfigs(display, 0, &all) && count == all);
    for (int i = 1; i < count; i++) {
        int difference = 0;
        for (int k = 0; k < COUNT(keys) && !difference; k++) difference = value(configs[i], keys[k]) - value(configs[i - 1], keys[k]);
        CHECK(difference >= 0);
    }

    GLXFBConfig rich = choose_config(display, (int[]){GLX_ALPHA_SIZE, 1, GLX_DEPTH_SIZE, 16, GLX_ACCUM_RED_SIZE, 1, GLX_SAMPLES, 2, None});
    CHECK(value(rich, GLX_ALPHA_SIZE) == 8 && value(rich, GLX_DEPTH_SIZE) == 24 && value(rich, GLX_ACCUM_RED_SIZE) == 16);
    CHECK(value(rich, GLX_SAMPLES) == 4 && value(rich, GLX_STENCIL_SIZE) == 0);
    CHECK(glXGetVisualFromFBConfig(display, rich)->depth == 24);

    /* An id overrides all else. */
    CHECK(choose_config(display, (int[]){GLX_FBCONFIG_ID, value(rich, GLX_FBCONFIG_ID), GLX_STEREO, True, None}) == rich);

    /* These ask for nothing that glvk lacks. */
    CHECK(value(choose_config(display, (int[]){GLX_DEPTH_SIZE, 32, None}), GLX_DEPTH_SIZE) == 24);
    CHECK(choose_config(display, (int[]){0x7777, GLX_DONT_CARE, GLX_BIND_TO_TEXTURE_RGB_EXT, False, None}) == configs[0]);
    CHECK(choose_config(display, (int[]){GLX_SWAP_METHOD_OML, GLX_SWAP_COPY_OML, GLX_TRANSPARENT_TYPE, None, None}) == configs[0]);
    CHECK(choose_config(display, (int[]){GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT, GLX_X_VISUAL_TYPE, GLX_STATIC_GRAY, None}) == configs[0]);
    CHECK(glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, GLX_DEPTH_SIZE, 32, None}));
    CHECK(glXChooseVisual(display, 0, (int[]){GLX_RENDER_TYPE, GLX_RGBA_BIT, GLX_DOUBLEBUFFER, True, None}));
}
