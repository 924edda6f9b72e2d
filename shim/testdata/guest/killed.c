/* Is killed as by xkill, and only draws: with a "swap" or, on one buffer, a "flush". Xlib's handler of
 * I/O errors must end it, with status 7. */
#include "../host.h"

static int end(Display *display) { _exit(display ? 7 : 1); }

int main(int argc, char **argv) {
    bool swaps = argc == 2 && strcmp(argv[1], "swap") == 0;
    struct host host = swaps ? start() : start_with((int[]){GLX_RGBA, None});
    CHECK(show(&host, GREEN, 0, 0) == GREEN);
    XSetIOErrorHandler(end);
    signal(SIGPIPE, SIG_IGN);
    Display *manager = open_display();
    XKillClient(manager, host.window);
    XSync(manager, False);

    fill(RED);
    if (swaps)
        glXSwapBuffers(host.display, host.window);
    else
        glFlush();
}
