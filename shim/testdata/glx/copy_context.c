/* glXCopyContext copies the groups in its mask and no others. */
#include "../host.h"

int main(void) {
    struct host host = start();
    GLXContext copy = glXCreateContext(host.display, host.visual, NULL, True);
    set_color(GREEN);
    glEnable(GL_FOG);
    glXCopyContext(host.display, host.context, copy, GL_CURRENT_BIT);
    CHECK(glXMakeCurrent(host.display, host.window, copy));
    glRectf(-1, -1, 1, 1);
    CHECK(gl_pixel(0, 0) == GREEN && !glIsEnabled(GL_FOG));

    take_x_error(host.display);
    glXCopyContext(host.display, host.context, copy, GL_CURRENT_BIT);
    CHECK(take_x_error(host.display) == BadAccess);
}
