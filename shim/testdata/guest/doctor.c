/* Lights one rectangle with a normal of the given length, and ends: after a "swap", or with neither
 * swap nor flush, by a "return" from main or by an exit on the "thread" that drew. */
#include "../host.h"

static struct host draw(const char *length) {
    struct host host = start();
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glNormal3f(0, 0, atof(length));
    glRectf(0, 0, 1, 1);
    return host;
}

static void *draw_and_exit(void *length) {
    draw(length);
    exit(0);
}

int main(int argc, char **argv) {
    CHECK(argc == 3);
    if (strcmp(argv[2], "thread") == 0) run_on_thread(draw_and_exit, argv[1]);
    struct host host = draw(argv[1]);
    if (strcmp(argv[2], "swap") == 0) glXSwapBuffers(host.display, host.window);
}
