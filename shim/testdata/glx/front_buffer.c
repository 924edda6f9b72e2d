/* Drawing to the front buffer appears after a flush, with no swap. */
#include "../host.h"

/* A flush promises the picture only in finite time. */
static void await(const struct host *host, int rgb) {
    while (x_pixel(host->display, host->window, 0, 0) != rgb) usleep(1000);
}

int main(void) {
    struct host single = start_with((int[]){GLX_RGBA, None});
    GLboolean double_buffered;
    glGetBooleanv(GL_DOUBLEBUFFER, &double_buffered);
    CHECK(!double_buffered);
    fill(RED);
    glFlush();
    await(&single, RED);

    struct host host = start();
    CHECK(show(&host, GREEN, 0, 0) == GREEN);
    glDrawBuffer(GL_FRONT);
    set_color(BLUE);
    glRectf(-1, 0, 1, 1);
    glFlush();
    await(&host, BLUE);
    CHECK(x_pixel(host.display, host.window, 0, SIZE - 1) == GREEN);

    /* A swap needs no current context. */
    glDrawBuffer(GL_BACK);
    fill(WHITE);
    CHECK(glXMakeCurrent(host.display, None, NULL));
    glXSwapBuffers(host.display, host.window);
    await(&host, WHITE);
}
