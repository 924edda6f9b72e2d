/* On a software device a swap sleeps, unless the interval is 0, and other threads draw meanwhile. */
#include "../host.h"

#include <time.h>

enum { MOST_FRAMES = 1000 };

static struct host other;
static __thread bool swapping;
static int sleeps;

static void *draw_in_other_window(void *unused) {
    CHECK(glXMakeCurrent(other.display, other.window, other.context));
    fill(GREEN);
    CHECK(gl_pixel(0, 0) == GREEN && glXMakeCurrent(other.display, None, NULL));
    return unused;
}

/* Stands in for libc's, so that the sleep lasts until the other thread is done. */
int clock_nanosleep(clockid_t clock, int flags, const struct timespec *time, struct timespec *left) {
    (void)clock, (void)flags, (void)time, (void)left;
    if (swapping) {
        sleeps++;
        run_on_thread(draw_in_other_window, NULL);
    }
    return 0;
}

static void swap(const struct host *host) {
    swapping = true;
    glXSwapBuffers(host->display, host->window);
    swapping = false;
}

int main(void) {
    XInitThreads();
    other = start();
    struct host host = start();
    LOOK_UP(PFNGLXSWAPINTERVALMESAPROC, glXSwapIntervalMESA);
    LOOK_UP(PFNGLXQUERYCURRENTRENDERERINTEGERMESAPROC, glXQueryCurrentRendererIntegerMESA);
    unsigned accelerated;
    CHECK(glXQueryCurrentRendererIntegerMESA(GLX_RENDERER_ACCELERATED_MESA, &accelerated));

    glXSwapIntervalMESA(0);
    for (int frame = 0; frame < 20; frame++) swap(&host);
    CHECK(sleeps == 0);
    glXSwapIntervalMESA(1);
    for (int frame = 0; frame < (accelerated ? 20 : MOST_FRAMES) && sleeps == 0; frame++) swap(&host);
    CHECK(sleeps == !accelerated);
}
