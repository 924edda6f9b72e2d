#include "display.h"

#include <stdlib.h>

static struct egl_display *displays;

static struct egl_display *find_by_handle(EGLDisplay handle) {
    struct egl_display *display = displays;
    while (display && display != handle)
        display = display->next;
    return display;
}

struct egl_display *checked_display(EGLDisplay handle) {
    struct egl_display *display = find_by_handle(handle);
    if (!display) egl_fail(EGL_BAD_DISPLAY);
    return display;
}

struct egl_display *initialized_display(EGLDisplay handle) {
    struct egl_display *display = checked_display(handle);
    if (!display || display->is_initialized) return display;
    egl_fail(EGL_NOT_INITIALIZED);
    return NULL;
}

Display *x_display_of(EGLDisplay handle) {
    LOCKED;
    const struct egl_display *display = find_by_handle(handle);
    return display && display->is_initialized ? display->x : NULL;
}

/* Returns the error in eglGetPlatformDisplay's arguments, or EGL_SUCCESS. It sets the screen if they name one. */
static EGLint check_platform(EGLenum platform, const void *native, const EGLAttrib *attributes, int *screen) {
    bool has_windows = platform == EGL_PLATFORM_X11_KHR || platform == EGL_PLATFORM_WAYLAND_KHR;
    if (!has_windows && platform != EGL_PLATFORM_SURFACELESS_MESA) return EGL_BAD_PARAMETER;
    if (!has_windows && native) return EGL_BAD_PARAMETER;
    for (; attributes && *attributes != EGL_NONE; attributes += 2) {
        bool is_screen = platform == EGL_PLATFORM_X11_KHR && attributes[0] == EGL_PLATFORM_X11_SCREEN_KHR;
        if (!is_screen || attributes[1] < 0) return EGL_BAD_ATTRIBUTE;
        *screen = attributes[1];
    }
    if (native && *screen != DEFAULT_SCREEN && *screen >= ScreenCount(native)) return EGL_BAD_ATTRIBUTE;
    return EGL_SUCCESS;
}

/* eglGetDisplay names no platform. */
static EGLenum guess_platform(const void *native) {
    if (native) return is_wayland_display(native) ? EGL_PLATFORM_WAYLAND_KHR : EGL_PLATFORM_X11_KHR;
    const char *x_display = getenv("DISPLAY");
    return x_display && *x_display ? EGL_PLATFORM_X11_KHR : EGL_PLATFORM_SURFACELESS_MESA;
}

EGLDisplay get_platform_display(EGLenum platform, void *native, const EGLAttrib *attributes) {
    LOCKED;
    if (platform == EGL_NONE) platform = guess_platform(native);
    int screen = DEFAULT_SCREEN;
    EGLint error = check_platform(platform, native, attributes, &screen);
    if (error != EGL_SUCCESS) {
        egl_fail(error);
        return EGL_NO_DISPLAY;
    }
    egl_succeed();

    for (struct egl_display *display = displays; display; display = display->next) {
        if (display->platform == platform && display->native == native && display->wanted_screen == screen)
            return display;
    }
    struct egl_display *display = malloc(sizeof *display);
    if (!display) {
        egl_fail(EGL_BAD_ALLOC);
        return EGL_NO_DISPLAY;
    }
    *display = (struct egl_display){
        .next = displays,
        .platform = platform,
        .native = native,
        .wanted_screen = screen,
        .x = platform == EGL_PLATFORM_X11_KHR ? native : NULL,
    };
    displays = display;
    return display;
}
