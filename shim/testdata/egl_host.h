/* What the EGL test programs share. */
#include "host.h"

#include <EGL/egl.h>
#include <EGL/eglext.h>

struct egl_host {
    EGLDisplay display;
    EGLConfig config;
    EGLContext context;
};

static inline struct egl_host start_egl(EGLDisplay display, EGLint surface_types) {
    struct egl_host host = {.display = display};
    EGLint major, minor, count, attributes[] = {EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_SURFACE_TYPE, surface_types, EGL_NONE};
    CHECK(eglInitialize(display, &major, &minor) && major == 1 && minor == 4);
    CHECK(strcmp(eglQueryString(display, EGL_VENDOR), "glvk") == 0);
    CHECK(eglBindAPI(EGL_OPENGL_API));
    CHECK(eglChooseConfig(display, attributes, &host.config, 1, &count) && count == 1);
    CHECK(host.context = eglCreateContext(display, host.config, EGL_NO_CONTEXT, NULL));
    return host;
}

static inline EGLSurface use_surface(const struct egl_host *host, EGLSurface surface) {
    CHECK(surface && eglMakeCurrent(host->display, surface, surface, host->context));
    check_renderer();
    return surface;
}

static inline Window open_egl_window(Display *x, const struct egl_host *host) {
    int visual, count;
    CHECK(eglGetConfigAttrib(host->display, host->config, EGL_NATIVE_VISUAL_ID, &visual));
    return open_window(x, XGetVisualInfo(x, VisualIDMask, &(XVisualInfo){.visualid = visual}, &count));
}
