/* The surfaceless display, and the pbuffer of each window. */
#include "offscreen.h"

#include <stdio.h>
#include <stdlib.h>

static void require(int condition, const char *what) {
    if (condition) return;
    fprintf(stderr, "offscreen: no %s (EGL error %#x)\n", what, eglGetError());
    exit(1);
}

EGLDisplay offscreen_display(void) {
    static EGLDisplay display;
    if (display) return display;
    display = REAL(eglGetPlatformDisplay)(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, NULL);
    require(eglInitialize(display, NULL, NULL), "surfaceless display");
    return display;
}

EGLConfig offscreen_config(void) {
    static const EGLint wanted[] = {
        EGL_SURFACE_TYPE, EGL_PBUFFER_BIT,
        EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT,
        EGL_ALPHA_SIZE, 8,
        EGL_DEPTH_SIZE, 24,
        EGL_STENCIL_SIZE, 8,
        EGL_NONE,
    };
    EGLConfig config;
    EGLint count;
    require(REAL(eglChooseConfig)(offscreen_display(), wanted, &config, 1, &count) && count == 1, "config");
    return config;
}

EGLSurface offscreen_surface(Display *x, Window window) {
    static struct stand_in {
        struct stand_in *next;
        Window window;
        EGLSurface surface;
    } *stand_ins;
    for (const struct stand_in *known = stand_ins; known; known = known->next)
        if (known->window == window) return known->surface;

    XWindowAttributes shape;
    struct stand_in *added = malloc(sizeof *added);
    require(added && x && XGetWindowAttributes(x, window, &shape), "window");
    EGLint size[] = {EGL_WIDTH, shape.width, EGL_HEIGHT, shape.height, EGL_NONE};
    *added = (struct stand_in){
        .next = stand_ins,
        .window = window,
        .surface = eglCreatePbufferSurface(offscreen_display(), offscreen_config(), size),
    };
    require(added->surface != EGL_NO_SURFACE, "pbuffer");
    stand_ins = added;
    return added->surface;
}
