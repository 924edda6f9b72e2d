/* GLX's drawables belong to the server, so another connection to it can use them. */
#include "../host.h"

#include <X11/Xproto.h>
#include <GL/glxproto.h>

static unsigned width_of(Display *display, GLXDrawable drawable) {
    unsigned width = 0;
    glXQueryDrawable(display, drawable, GLX_WIDTH, &width);
    return width;
}

int main(void) {
    Display *maker = open_display(), *user = open_display();
    GLXFBConfig config = choose_config(maker, (int[]){GLX_DOUBLEBUFFER, True, None});
    GLXContext context = glXCreateNewContext(maker, config, GLX_RGBA_TYPE, NULL, True);
    GLXPbuffer pbuffer = glXCreatePbuffer(maker, config, (int[]){GLX_PBUFFER_WIDTH, 8, GLX_PBUFFER_HEIGHT, 8, None});
    GLXPbuffer orphan = glXCreatePbuffer(maker, config, (int[]){GLX_PBUFFER_WIDTH, 4, None});
    Window window = open_window(maker, glXGetVisualFromFBConfig(maker, config));
    GLXWindow wrapped = glXCreateWindow(maker, config, window, NULL);
    CHECK(glXMakeCurrent(maker, pbuffer, context));
    fill(RED);
    XSync(maker, False);

    CHECK(width_of(user, pbuffer) == 8 && width_of(user, orphan) == 4);
    CHECK(glXMakeCurrent(user, pbuffer, context) && gl_pixel(0, 0) == RED);
    CHECK(glXMakeCurrent(user, wrapped, context));
    glViewport(0, 0, SIZE, SIZE);
    fill(GREEN);
    glXSwapBuffers(user, wrapped);
    glXWaitGL();
    CHECK(x_pixel(user, window, 0, 0) == GREEN);

    glXDestroyPbuffer(user, pbuffer);
    CHECK(take_x_error(user) == Success);
    CHECK(width_of(maker, pbuffer) == 0 && take_x_error(maker) == glx_error(maker, GLXBadDrawable));

    /* A plain window outlasts a connection that only asked about it, and a pbuffer ends with its maker. */
    GLXFBConfig own = choose_config(user, (int[]){GLX_DOUBLEBUFFER, True, None});
    struct host host = {.display = user, .window = open_window(user, glXGetVisualFromFBConfig(user, own))};
    XSync(user, False);
    CHECK(width_of(maker, host.window) == SIZE);
    CHECK(glXMakeCurrent(user, host.window, glXCreateNewContext(user, own, GLX_RGBA_TYPE, NULL, True)));
    XCloseDisplay(maker);
    CHECK(show(&host, BLUE, 0, 0) == BLUE);
    CHECK(width_of(user, orphan) == 0 && take_x_error(user) == glx_error(user, GLXBadDrawable));
}
