/* Every X visual answers glXGetConfig, and a context on it has the buffers that it claims. */
#include "../host.h"

static int config_value(Display *display, XVisualInfo *visual, int attribute) {
    int value = -1;
    CHECK(glXGetConfig(display, visual, attribute, &value) == Success);
    return value;
}

static void check_buffers(Display *display, XVisualInfo *visual) {
    static const int pairs[][2] = {
        {GLX_DOUBLEBUFFER, GL_DOUBLEBUFFER}, {GLX_RED_SIZE, GL_RED_BITS},         {GLX_ALPHA_SIZE, GL_ALPHA_BITS},
        {GLX_DEPTH_SIZE, GL_DEPTH_BITS},     {GLX_STENCIL_SIZE, GL_STENCIL_BITS}, {GLX_ACCUM_RED_SIZE, GL_ACCUM_RED_BITS},
        {GLX_SAMPLES, GL_SAMPLES},           {GLX_SAMPLE_BUFFERS, GL_SAMPLE_BUFFERS},
    };
    struct host host = {display, visual, open_window(display, visual), glXCreateContext(display, visual, NULL, True)};
    CHECK(glXMakeCurrent(display, host.window, host.context));
    for (int i = 0; i < COUNT(pairs); i++) {
        GLint value;
        glGetIntegerv(pairs[i][1], &value);
        CHECK(value == config_value(display, visual, pairs[i][0]));
    }
    CHECK(show(&host, GREEN, 0, 0) == GREEN);
    glXMakeCurrent(display, None, NULL);
    glXDestroyContext(display, host.context);
    XDestroyWindow(display, host.window);
}

int main(void) {
    Display *display = open_display();
    int count, value, usable = 0, unusable = 0, translucent = 0;
    XVisualInfo *visuals = XGetVisualInfo(display, VisualNoMask, NULL, &count);
    for (XVisualInfo *visual = visuals; visual < visuals + count; visual++) {
        if (!config_value(display, visual, GLX_USE_GL)) {
            CHECK(visual->class != TrueColor && glXGetConfig(display, visual, GLX_RED_SIZE, &value) == GLX_BAD_VISUAL);
            unusable++;
            continue;
        }
        CHECK(glXGetConfig(display, visual, 0x7777, &value) == GLX_BAD_ATTRIBUTE);
        bool is_first_translucent = visual->depth == 32 && translucent == 0;
        if (usable % 13 == 0 || is_first_translucent) check_buffers(display, visual);
        usable++;
        if (visual->depth == 32) translucent++;
    }
    CHECK(usable > 0 && unusable > 0 && translucent > 0);
}
