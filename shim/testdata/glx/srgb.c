/* Every config is capable. It encodes once the program enables that, and the window shows the encoded values. */
#include "../host.h"

int main(void) {
    struct host host = start();
    int count, is_capable;
    GLXFBConfig *configs = glXGetFBConfigs(host.display, 0, &count);
    for (int i = 0; i < count; i++)
        CHECK(glXGetFBConfigAttrib(host.display, configs[i], GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, &is_capable) == Success && is_capable);
    CHECK(glXChooseVisual(host.display, 0, (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, True, None}));
    CHECK(show(&host, 0x0d0000, 0, 0) == 0x0d0000);
    glEnable(GL_FRAMEBUFFER_SRGB);
    CHECK(show(&host, 0x0d0000, 0, 0) == 0x400000);
}
