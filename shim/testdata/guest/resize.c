/* A program that draws on demand hears of a resize, and its one frame must fit, whatever it begins with. */
#include "../host.h"

enum { LARGE = 500 };

static void set_old_viewport(void) { glViewport(0, 0, LARGE, LARGE); }
static void clear(void) { glClear(GL_DEPTH_BUFFER_BIT); }
static void do_nothing(void) {}

int main(void) {
    void (*const beginnings[])(void) = {set_old_viewport, clear, do_nothing};
    struct host host = start();
    Display *manager = open_display();
    XSelectInput(host.display, host.window, StructureNotifyMask);
    for (int i = 0; i < COUNT(beginnings); i++) {
        set_old_viewport();
        CHECK(show(&host, RED, 0, 0) == RED);

        int side = 100 * (i + 1);
        XEvent event;
        XResizeWindow(manager, host.window, side, side);
        XFlush(manager);
        do XNextEvent(host.display, &event);
        while (event.type != ConfigureNotify);
        beginnings[i]();
        if (beginnings[i] != do_nothing) CHECK(glGetError() == GL_NO_ERROR);
        fill(GREEN);
        if (beginnings[i] != do_nothing) CHECK(gl_pixel(side - 1, side - 1) == GREEN);
        glXSwapBuffers(host.display, host.window);
        glXWaitGL();
        CHECK(x_pixel(host.display, host.window, side - 1, side - 1) == GREEN);
    }
}
