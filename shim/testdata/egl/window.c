/* An EGL window is shown, resized, copied to a pixmap and destroyed. */
#include "../egl_host.h"

int main(void) {
    Display *x = open_display();
    struct egl_host host = start_egl(eglGetDisplay(x), EGL_WINDOW_BIT | EGL_PIXMAP_BIT);
    Window window = open_egl_window(x, &host);
    EGLSurface surface = use_surface(&host, eglCreateWindowSurface(host.display, host.config, window, NULL));
    CHECK(!eglCreateWindowSurface(host.display, host.config, window, NULL) && eglGetError() == EGL_BAD_ALLOC);

    XResizeWindow(x, window, 200, 100);
    glViewport(0, 0, 200, 100);
    fill(RED);
    set_color(GREEN);
    glRectf(-1, 0, 1, 1);
    CHECK(eglSwapInterval(host.display, 0) && eglSwapBuffers(host.display, surface) && eglWaitClient());
    CHECK(x_pixel(x, window, 199, 0) == GREEN && x_pixel(x, window, 199, 99) == RED);

    Pixmap pixmap = XCreatePixmap(x, window, 200, 100, 24);
    CHECK(eglCopyBuffers(host.display, surface, pixmap));
    CHECK(x_pixel(x, pixmap, 199, 0) == GREEN && x_pixel(x, pixmap, 199, 99) == RED);

    XDestroyWindow(x, window);
    CHECK(!eglSwapBuffers(host.display, surface) && eglGetError() == EGL_BAD_NATIVE_WINDOW);

    use_surface(&host, eglCreatePixmapSurface(host.display, host.config, pixmap, NULL));
    CHECK(gl_pixel(0, 0) == RED);
    fill(BLUE);
    CHECK(eglWaitGL() && x_pixel(x, pixmap, 0, 0) == BLUE);
    XCloseDisplay(x);
    CHECK(eglTerminate(host.display) && eglReleaseThread());
}
