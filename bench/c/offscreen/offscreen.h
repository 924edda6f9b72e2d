/* Preloaded into a GLX or EGL program to move its drawing from its X window to a pbuffer.
 *
 * A GPU's GL driver cannot draw to a window of Xvfb, which has no DRI3, but every driver has EGL's
 * surfaceless platform. So the program keeps its window, which stays empty, and gets a surfaceless
 * context and a pbuffer of the same size. A swap is a flush. Every driver is treated alike, and none
 * pays for presenting.
 *
 * SDL opens libGL by name and so bypasses a preloaded library, unless its variables name this one. */
#ifndef OFFSCREEN_H
#define OFFSCREEN_H

#define _GNU_SOURCE
#define USE_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/glx.h>
#include <dlfcn.h>

/* The function that this library replaces. It is looked up on first use. */
#define REAL(name)                                 \
    ({                                             \
        static __typeof__(&name) real;             \
        if (!real) real = dlsym(RTLD_NEXT, #name); \
        real;                                      \
    })

/* Each ends the program if the driver fails. The one config has alpha, depth and stencil. */
EGLDisplay offscreen_display(void);
EGLConfig offscreen_config(void);

/* Returns the pbuffer that stands for a window. */
EGLSurface offscreen_surface(Display *x, Window window);

#endif
