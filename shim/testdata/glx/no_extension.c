/* GLX works on a server that lacks the extension, and has one visual of each depth. */
#include "../host.h"

#include <X11/Xproto.h>
#include <GL/glxproto.h>

static Display *display;

static void check_queries(void) {
    int unused;
    CHECK(!XQueryExtension(display, "GLX", &unused, &unused, &unused));
    CHECK(glXQueryExtension(display, NULL, NULL));
    int major = 0;
    int minor = 0;
    CHECK(glXQueryVersion(display, &major, &minor));
    CHECK(major == 1 && minor == 4);
    CHECK(strcmp(glXQueryServerString(display, 0, GLX_VERSION), "1.4") == 0);
    CHECK(strcmp(glXGetClientString(display, GLX_VENDOR), "glvk") == 0);
    CHECK(strstr(glXQueryExtensionsString(display, 0), "GLX_ARB_create_context"));
    XSync(display, False); /* a request that the server does not know would be fatal here */
}

/* Checks one buffer of a visual, as GLX and GL report it, and that drawing reaches the window. */
static void check_visual(XVisualInfo *visual, int glx_attribute, GLenum gl_name, int wanted) {
    CHECK(visual);
    int value = -1;
    CHECK(glXGetConfig(display, visual, glx_attribute, &value) == Success);
    CHECK(value == wanted);
    struct host host = {
        .display = display,
        .window = open_window(display, visual),
        .context = glXCreateContext(display, visual, NULL, True),
    };
    CHECK(glXMakeCurrent(display, host.window, host.context));
    glGetIntegerv(gl_name, &value);
    CHECK(value == wanted);
    CHECK(show(&host, GREEN, 0, 0) == GREEN);
    glXMakeCurrent(display, None, NULL);
    glXDestroyContext(display, host.context);
    XDestroyWindow(display, host.window);
}

static void check_chosen_visuals(void) {
    XVisualInfo *single = glXChooseVisual(display, 0, (int[]){GLX_RGBA, None});
    XVisualInfo *twofold = glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, None});
    XVisualInfo *smooth = glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, GLX_SAMPLES, 4, None});
    check_visual(single, GLX_DOUBLEBUFFER, GL_DOUBLEBUFFER, False);
    check_visual(twofold, GLX_DOUBLEBUFFER, GL_DOUBLEBUFFER, True);
    check_visual(smooth, GLX_SAMPLES, GL_SAMPLES, 4);
}

/* SDL takes the visual of the best config, and later finds it again by its ID. */
static void check_visual_of_config(void) {
    GLXFBConfig best = choose_config(display, (int[]){GLX_DOUBLEBUFFER, True, GLX_SAMPLES, 4, None});
    XVisualInfo copy = *glXGetVisualFromFBConfig(display, best);
    check_visual(&copy, GLX_SAMPLES, GL_SAMPLES, 4);

    /* Looking through all configs chooses none, and leaves the visual with every buffer. */
    int count;
    GLXFBConfig *configs = glXGetFBConfigs(display, 0, &count);
    for (int i = 0; i < count; i++)
        XFree(glXGetVisualFromFBConfig(display, configs[i]));
    check_visual(&copy, GLX_STENCIL_SIZE, GL_STENCIL_BITS, 8);
    check_visual(&copy, GLX_DOUBLEBUFFER, GL_DOUBLEBUFFER, True);
}

int main(int argc, char **argv) {
    (void)argv;
    display = open_display();
    if (argc > 1) glXDestroyPbuffer(display, XAllocID(display)); /* Xlib's own handler names the error, and exits */
    check_queries();
    check_chosen_visuals();
    check_visual_of_config();

    /* libGLX raises this error itself. */
    take_x_error(display);
    glXSwapBuffers(display, None);
    CHECK(take_x_error(display) == glx_error(display, GLXBadDrawable));
    XCloseDisplay(display);
}
