/* A surface reports the render buffer that was asked for, and suits only contexts with the same buffers. */
#include "../egl_host.h"

int main(void) {
    Display *x = open_display();
    struct egl_host host = start_egl(eglGetDisplay(x), EGL_WINDOW_BIT);
    EGLDisplay display = host.display;
    Window window = open_egl_window(x, &host);
    EGLint value;
    CHECK(!eglCreateWindowSurface(display, host.config, window, (EGLint[]){EGL_RENDER_BUFFER, 7, EGL_NONE}));
    CHECK(eglGetError() == EGL_BAD_ATTRIBUTE);
    EGLSurface surface = eglCreateWindowSurface(display, host.config, window, (EGLint[]){EGL_RENDER_BUFFER, EGL_SINGLE_BUFFER, EGL_NONE});
    use_surface(&host, surface);
    CHECK(eglQuerySurface(display, surface, EGL_RENDER_BUFFER, &value) && value == EGL_SINGLE_BUFFER);
    CHECK(eglQueryContext(display, host.context, EGL_RENDER_BUFFER, &value) && value == EGL_BACK_BUFFER);

    static const EGLint more[][3] = {
        {EGL_ALPHA_SIZE, 8, EGL_NONE}, {EGL_DEPTH_SIZE, 32, EGL_NONE}, {EGL_STENCIL_SIZE, 8, EGL_NONE}, {EGL_SAMPLES, 4, EGL_NONE}};
    for (int i = 0; i < COUNT(more); i++) {
        EGLConfig config;
        CHECK(eglChooseConfig(display, more[i], &config, 1, &value) && value == 1);
        CHECK(!eglMakeCurrent(display, surface, surface, eglCreateContext(display, config, EGL_NO_CONTEXT, NULL)));
        CHECK(eglGetError() == EGL_BAD_MATCH && eglGetCurrentContext() == host.context);
    }
    CHECK(eglMakeCurrent(display, surface, surface, eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, NULL)));

    /* A context that meets a pixmap first still draws to a window's back buffer. */
    Pixmap pixmap = XCreatePixmap(x, window, SIZE, SIZE, 24);
    host.context = eglCreateContext(display, host.config, EGL_NO_CONTEXT, NULL);
    EGLSurface wrapped = use_surface(&host, eglCreatePixmapSurface(display, host.config, pixmap, NULL));
    CHECK(eglQuerySurface(display, wrapped, EGL_RENDER_BUFFER, &value) && value == EGL_SINGLE_BUFFER);
    fill(RED);
    CHECK(eglSwapBuffers(display, wrapped) && x_pixel(x, pixmap, 0, 0) == RED);
    use_surface(&host, surface);
    fill(GREEN);
    CHECK(eglSwapBuffers(display, surface) && eglWaitClient() && x_pixel(x, window, 0, 0) == GREEN);
}
