/* A window is resized, minimised and destroyed under its context. */
#include "../host.h"

static void resize(const struct host *host, int side) { XResizeWindow(host->display, host->window, side, side); }

int main(void) {
    struct host host = start();
    CHECK(show(&host, RED, 0, 0) == RED);

    /* The viewport finds the new size, with no flush of the request. */
    for (int side = 100; side <= 300; side += 100) {
        resize(&host, side);
        glViewport(0, 0, side, side);
        CHECK(show(&host, side, side - 1, side - 1) == side);
    }
    /* A viewport that was set beforehand says nothing, so the swap finds it. */
    glViewport(0, 0, 400, 400);
    resize(&host, 400);
    glXSwapBuffers(host.display, host.window);
    CHECK(show(&host, GREEN, 399, 399) == GREEN);

    unsigned width;
    resize(&host, 10);
    glXQueryDrawable(host.display, host.window, GLX_WIDTH, &width);
    CHECK(width == 10 && show(&host, BLUE, 9, 9) == BLUE);

    XUnmapWindow(host.display, host.window);
    for (int frame = 0; frame < 10; frame++) glXSwapBuffers(host.display, host.window);
    XMapWindow(host.display, host.window);
    CHECK(show(&host, WHITE, 0, 0) == WHITE);

    XDestroyWindow(host.display, host.window);
    for (int frame = 0; frame < 10; frame++) draw_busy_frame(&host);
    host.window = open_window(host.display, host.visual);
    CHECK(glXMakeCurrent(host.display, host.window, host.context));
    CHECK(show(&host, GREEN, 0, 0) == GREEN);

    XCloseDisplay(host.display);
    host = start();
    CHECK(show(&host, RED, 0, 0) == RED);
}
