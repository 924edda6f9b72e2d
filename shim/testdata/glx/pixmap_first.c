/* The context's config decides the initial draw and read buffers, whatever drawable it meets first. A swap
 * of a pixmap is a flush. */
#include "../host.h"

static bool buffers_are(GLint wanted) {
    GLint draw, read;
    glGetIntegerv(GL_DRAW_BUFFER, &draw);
    glGetIntegerv(GL_READ_BUFFER, &read);
    return draw == wanted && read == wanted;
}

int main(void) {
    struct host host = start();
    Display *display = host.display;
    Pixmap pixmap = XCreatePixmap(display, host.window, SIZE, SIZE, host.visual->depth);
    GLXPixmap wrapped = glXCreateGLXPixmap(display, host.visual, pixmap);
    host.context = glXCreateContext(display, host.visual, NULL, True);
    CHECK(glXMakeCurrent(display, wrapped, host.context) && buffers_are(GL_BACK));
    glDrawBuffer(GL_BACK);
    fill(RED);
    glXSwapBuffers(display, wrapped);
    CHECK(glGetError() == GL_NO_ERROR && x_pixel(display, pixmap, 0, 0) == RED);

    CHECK(glXMakeCurrent(display, host.window, host.context) && buffers_are(GL_BACK));
    CHECK(show(&host, GREEN, 0, 0) == GREEN);

    GLXContext single = glXCreateContext(display, glXChooseVisual(display, 0, (int[]){GLX_RGBA, None}), NULL, True);
    CHECK(glXMakeCurrent(display, host.window, single) && buffers_are(GL_FRONT));
}
