/* The three swap-control extensions set one interval, and frames appear with either value. */
#include "../host.h"

int main(void) {
    struct host host = start();
    LOOK_UP(PFNGLXSWAPINTERVALEXTPROC, glXSwapIntervalEXT);
    LOOK_UP(PFNGLXSWAPINTERVALSGIPROC, glXSwapIntervalSGI);
    LOOK_UP(PFNGLXGETSWAPINTERVALMESAPROC, glXGetSwapIntervalMESA);
    CHECK(glXGetSwapIntervalMESA() == 1 && show(&host, RED, 0, 0) == RED);
    glXSwapIntervalEXT(host.display, host.window, 0);
    CHECK(glXGetSwapIntervalMESA() == 0 && show(&host, GREEN, 0, 0) == GREEN);
    CHECK(glXSwapIntervalSGI(0) == GLX_BAD_VALUE && glXSwapIntervalSGI(1) == Success);

    unsigned interval;
    glXQueryDrawable(host.display, host.window, GLX_SWAP_INTERVAL_EXT, &interval);
    CHECK(interval == 1 && show(&host, BLUE, 0, 0) == BLUE);
}
