/* Goes on using GL after failing_vulkan.c has lost the device. */
#include "../host.h"

int main(void) {
    struct host host = start();
    CHECK(show(&host, GREEN, 0, 0) == GREEN);
    CHECK(raise(SIGWINCH) == 0);
    for (int frame = 0; frame < 10; frame++) {
        draw_busy_frame(&host);
        gl_pixel(0, 0);
    }
    CHECK(show(&host, RED, 0, 0) == GREEN);
    CHECK(glXMakeCurrent(host.display, None, NULL));
    glXDestroyContext(host.display, host.context);
    XCloseDisplay(host.display);
}
