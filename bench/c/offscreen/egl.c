/* EGL on X11, in terms of EGL with no window system. */
#include "offscreen.h"

static Display *x;

EGLDisplay eglGetDisplay(Display *native) {
    x = native ? native : XOpenDisplay(NULL);
    return offscreen_display();
}

EGLDisplay eglGetPlatformDisplay(EGLenum platform, void *native, const EGLAttrib *attributes) {
    (void)platform;
    (void)attributes;
    return eglGetDisplay(native);
}

EGLBoolean eglChooseConfig(EGLDisplay display, const EGLint *attributes, EGLConfig *configs, EGLint room, EGLint *count) {
    (void)display;
    (void)attributes;
    if (configs && room > 0) configs[0] = offscreen_config();
    *count = 1;
    return EGL_TRUE;
}

EGLBoolean eglGetConfigAttrib(EGLDisplay display, EGLConfig config, EGLint attribute, EGLint *value) {
    if (attribute != EGL_NATIVE_VISUAL_ID || !x) return REAL(eglGetConfigAttrib)(display, config, attribute, value);
    *value = XVisualIDFromVisual(DefaultVisual(x, DefaultScreen(x)));
    return EGL_TRUE;
}

EGLSurface eglCreateWindowSurface(EGLDisplay display, EGLConfig config, Window window, const EGLint *attributes) {
    (void)display;
    (void)config;
    (void)attributes;
    return offscreen_surface(x, window);
}

EGLSurface eglCreatePlatformWindowSurface(EGLDisplay display, EGLConfig config, void *window, const EGLAttrib *attributes) {
    (void)attributes;
    return eglCreateWindowSurface(display, config, *(Window *)window, NULL);
}

EGLBoolean eglSwapBuffers(EGLDisplay display, EGLSurface surface) {
    (void)display;
    (void)surface;
    glFlush();
    return EGL_TRUE;
}
