/* Draws with Wine's own opengl32.dll, which the launcher puts on glvk. */
#include "../wgl_host.h"

int main(void) {
    struct host host = start();
    fill(GREEN);
    CHECK(!GetModuleHandleA("glvk-core.dll") && SwapBuffers(host.dc) && shows(host.window, 1, 1, GREEN));
    return 0;
}
