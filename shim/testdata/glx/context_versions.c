/* A request for a version that glvk lacks fails cleanly, and the fallback works. With "gives-up" there is none. */
#include "../host.h"

#include <X11/Xproto.h>
#include <GL/glxproto.h>

int main(int count, char **arguments) {
    CHECK(count >= 2);
    const char *version = arguments[1];
    Display *display = open_display();
    GLXFBConfig config = choose_config(display, (int[]){GLX_DOUBLEBUFFER, True, None});
    LOOK_UP(PFNGLXCREATECONTEXTATTRIBSARBPROC, glXCreateContextAttribsARB);
    int too_new = glx_error(display, GLXBadFBConfig);
    const int cases[][3] = {{4, 6, too_new}, {3, 3, too_new}, {2, 1, version[0] == '2' ? Success : too_new},
                            {1, 6, BadMatch}, {0, 0, BadMatch}, {1, 5, Success}};
    GLXContext context = NULL;
    take_x_error(display);
    for (int i = 0; i < COUNT(cases); i++) {
        if (count > 2 && cases[i][2] == Success) return 0;
        int attributes[] = {GLX_CONTEXT_MAJOR_VERSION_ARB, cases[i][0], GLX_CONTEXT_MINOR_VERSION_ARB, cases[i][1], None};
        context = glXCreateContextAttribsARB(display, config, NULL, True, attributes);
        CHECK(take_x_error(display) == cases[i][2] && !context == (cases[i][2] != Success));
    }
    struct host host = {.display = display, .window = open_window(display, glXGetVisualFromFBConfig(display, config))};
    CHECK(glXIsDirect(display, context) && glXMakeCurrent(display, host.window, context));
    CHECK(strncmp((const char *)glGetString(GL_VERSION), version, 3) == 0);
    CHECK(show(&host, GREEN, 0, 0) == GREEN);
}
