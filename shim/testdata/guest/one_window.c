/* Threads of different share groups each draw a column of one window, while a thread without a context swaps it. */
#include "../host.h"

enum { THREADS = 4, COLUMN = SIZE / THREADS, FRAMES = 50 };

static struct host host;
static _Atomic int started, finished;

static void *draw(void *unused) {
    int column = started++;
    CHECK(glXMakeCurrent(host.display, host.window, glXCreateContext(host.display, host.visual, NULL, True)));
    glEnable(GL_SCISSOR_TEST);
    glScissor(column * COLUMN, 0, COLUMN, SIZE);
    for (int frame = 1; frame <= FRAMES; frame++) {
        fill(column << 8 | frame);
        CHECK(gl_pixel(column * COLUMN, 0) == (column << 8 | frame));
        glFlush();
    }
    CHECK(glXMakeCurrent(host.display, None, NULL));
    finished++;
    return unused;
}

int main(void) {
    XInitThreads();
    host = start_with((int[]){GLX_RGBA, None});
    fill(BLACK);
    CHECK(glXMakeCurrent(host.display, None, NULL));
    pthread_t threads[THREADS];
    for (int i = 0; i < THREADS; i++) CHECK(pthread_create(&threads[i], NULL, draw, NULL) == 0);
    while (finished < THREADS) glXSwapBuffers(host.display, host.window), usleep(100);
    for (int i = 0; i < THREADS; i++) CHECK(pthread_join(threads[i], NULL) == 0);
    for (int i = 0; i < THREADS; i++)
        while (x_pixel(host.display, host.window, i * COLUMN, 0) != (i << 8 | FRAMES)) usleep(1000);
}
