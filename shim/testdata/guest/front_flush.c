/* Flushes to the front buffer go on while the display takes no picture, and the last one then shows.
 * Once the program has waited for many, the window stops waiting for refreshes until the next swap. */
#include "intercepting.h"

static _Atomic bool frozen, waits_for_refresh;
static sem_t thaw;

VkResult standin_intercept(const struct standin_call *call) {
    if (call->command == STANDIN_ACQUIRE && frozen) sem_wait(&thaw);
    if (call->command == STANDIN_PRESENT) waits_for_refresh = call->waits_for_refresh;
    return VK_SUCCESS;
}

int main(void) {
    sem_init(&thaw, 0, 0);
    struct host host = start();
    show(&host, RED, 0, 0);
    CHECK(waits_for_refresh);

    frozen = true;
    glDrawBuffer(GL_FRONT);
    for (int color = 1; color <= 100; color++) {
        fill(color);
        glFlush();
    }
    frozen = false;
    sem_post(&thaw);
    while (x_pixel(host.display, host.window, 0, 0) != 100) usleep(1000);
    CHECK(waits_for_refresh);

    for (int color = 1; color <= 20; color++) {
        fill(color);
        glFinish();
    }
    CHECK(!waits_for_refresh);

    glDrawBuffer(GL_BACK);
    show(&host, GREEN, 0, 0);
    CHECK(waits_for_refresh);
}
