/* Threads draw at once with shared contexts, and one that ends leaves its context to others. */
#include "../host.h"

enum { THREADS = 4 };

static struct host first;

static void *draw(void *argument) {
    struct host *host = argument;
    CHECK(glXMakeCurrent(host->display, host->window, host->context));
    for (int frame = 1; frame <= 10; frame++) {
        int color = (host->window & 0xff) << 8 | frame;
        set_color(color);
        /* More than the command buffer holds, so that threads take turns between Begin and End. */
        glBegin(GL_POINTS);
        for (int i = 0; i < SIZE * SIZE; i++) glVertex2f((i % SIZE + 0.5f) * 2 / SIZE - 1, (i / SIZE + 0.5f) * 2 / SIZE - 1);
        glEnd();
        CHECK(gl_pixel(0, 0) == color && gl_pixel(SIZE - 1, SIZE - 1) == color);
        glXSwapBuffers(host->display, host->window);
    }
    set_color(BLUE);
    return NULL;
}

int main(void) {
    XInitThreads();
    first = start();
    struct host hosts[THREADS];
    pthread_t threads[THREADS];
    for (int i = 0; i < THREADS; i++) {
        hosts[i] = (struct host){first.display, first.visual, open_window(first.display, first.visual),
                                 glXCreateContext(first.display, first.visual, first.context, True)};
        CHECK(pthread_create(&threads[i], NULL, draw, &hosts[i]) == 0);
    }
    for (int i = 0; i < THREADS; i++) CHECK(pthread_join(threads[i], NULL) == 0);

    CHECK(glXMakeCurrent(first.display, first.window, hosts[0].context));
    glRectf(-1, -1, 1, 1);
    CHECK(gl_pixel(0, 0) == BLUE);
}
