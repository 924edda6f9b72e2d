/* One thread switches between a GLX and an EGL context, and each keeps its state. */
#include "../egl_host.h"

int main(void) {
    struct host glx = start();
    struct egl_host egl = start_egl(eglGetDisplay(glx.display), EGL_PBUFFER_BIT);
    EGLSurface pbuffer = eglCreatePbufferSurface(egl.display, egl.config, (EGLint[]){EGL_WIDTH, 1, EGL_HEIGHT, 1, EGL_NONE});
    set_color(RED);
    for (int round = 0; round < 2; round++) {
        CHECK(glXMakeCurrent(glx.display, None, NULL));
        use_surface(&egl, pbuffer);
        glRectf(-1, -1, 1, 1);
        CHECK(gl_pixel(0, 0) == (round == 0 ? WHITE : GREEN));
        set_color(GREEN);
        CHECK(eglReleaseThread() && glXMakeCurrent(glx.display, glx.window, glx.context));
        glRectf(-1, -1, 1, 1);
        CHECK(gl_pixel(0, 0) == RED);
    }
}
