/* Draws to more windows than a server takes clients, and another client can still connect. */
#include "../host.h"

int main(void) {
    struct host host = start();
    for (int color = 1; color <= 300; color++) {
        host.window = open_window(host.display, host.visual);
        CHECK(glXMakeCurrent(host.display, host.window, host.context));
        CHECK(show(&host, color, 0, 0) == color);
    }
    open_display();
}
