/* Asks for what glvk lacks, and gives up. */
#include "../egl_host.h"

int main(void) {
    EGLDisplay display = eglGetDisplay(EGL_DEFAULT_DISPLAY);
    EGLConfig config;
    EGLint count;
    CHECK(eglInitialize(display, NULL, NULL));
    CHECK(eglChooseConfig(display, (EGLint[]){EGL_DEPTH_SIZE, 33, EGL_NONE}, &config, 1, &count) && count == 0);
    CHECK(eglChooseConfig(display, NULL, &config, 1, &count) && count == 1);
    CHECK(!eglCreateContext(display, config, NULL, (EGLint[]){EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 2, EGL_NONE}));
}
