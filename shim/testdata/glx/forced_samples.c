/* A window of a plain visual has smooth edges under --msaa. */
#include "../host.h"

int main(void) {
    struct host host = start();
    glClear(GL_COLOR_BUFFER_BIT);
    glRectf(-1, -1, 1.0f / SIZE, 1); /* ends in the middle of a pixel */
    glXSwapBuffers(host.display, host.window);
    glXWaitGL();
    int edge = x_pixel(host.display, host.window, SIZE / 2, 0) & 0xff;
    CHECK(edge == 127 || edge == 128);
}
