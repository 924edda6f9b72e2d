/* A capable config encodes once the program enables that, and the window shows the encoded values. */
#include "../host.h"

int main(void) {
    struct host host = start_with((int[]){GLX_RGBA, GLX_DOUBLEBUFFER, GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, True, None});
    CHECK(show(&host, 0x0d0000, 0, 0) == 0x0d0000);
    glEnable(GL_FRAMEBUFFER_SRGB);
    CHECK(show(&host, 0x0d0000, 0, 0) == 0x400000);
}
