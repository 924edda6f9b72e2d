/* With an interval of N, each frame takes N refreshes. */
#include "intercepting.h"

enum { FRAMES = 5 };

static _Atomic int refreshes;

VkResult standin_intercept(const struct standin_call *call) {
    refreshes += call->command == STANDIN_PRESENT && call->waits_for_refresh;
    return VK_SUCCESS;
}

int main(void) {
    struct host host = start();
    LOOK_UP(PFNGLXSWAPINTERVALSGIPROC, glXSwapIntervalSGI);
    int expected = 0;
    for (int interval = 1; interval <= 3; interval++) {
        CHECK(glXSwapIntervalSGI(interval) == Success);
        for (int frame = 0; frame < FRAMES; frame++) show(&host, GREEN, 0, 0);
        expected += FRAMES * interval;
    }
    for (int tries = 0; tries < 5000 && refreshes < expected; tries++) usleep(1000);
    CHECK(refreshes == expected && x_pixel(host.display, host.window, 0, 0) == GREEN);
}
