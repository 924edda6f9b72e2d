/* Goes on using GL after the device is lost, also in a new context, and its swaps still sleep. */
#include "intercepting.h"

#include <time.h>

static _Atomic bool lost;
static __thread int sleeps;

VkResult standin_intercept(const struct standin_call *call) {
    return lost && call->command == STANDIN_SUBMIT ? VK_ERROR_DEVICE_LOST : VK_SUCCESS;
}

/* Stands in for libc's, to count. */
int clock_nanosleep(clockid_t clock, int flags, const struct timespec *time, struct timespec *left) {
    (void)clock, (void)flags, (void)time, (void)left;
    sleeps++;
    return 0;
}

int main(void) {
    struct host host = start();
    LOOK_UP(PFNGLXSWAPINTERVALMESAPROC, glXSwapIntervalMESA);
    glXSwapIntervalMESA(0); /* so that a picture is on the screen when it has been presented */
    CHECK(show(&host, GREEN, 0, 0) == GREEN);
    glXSwapIntervalMESA(1);
    lost = true;
    for (int frame = 0; frame < 10; frame++) {
        draw_busy_frame(&host);
        gl_pixel(0, 0);
    }
    for (int frame = 0; frame < 1000 && !sleeps; frame++) glXSwapBuffers(host.display, host.window);
    CHECK(sleeps > 0);
    CHECK(show(&host, RED, 0, 0) == GREEN);
    CHECK(glXMakeCurrent(host.display, None, NULL));
    glXDestroyContext(host.display, host.context);
    struct host later = start(); /* an X error would end the program */
    draw_busy_frame(&later);
    XSync(later.display, False);
    XCloseDisplay(host.display);
}
