/* Displays, strings and the thread's error. */
#include "shim_egl.h"

#include <stdlib.h>

enum { DEFAULT_SCREEN = -1 };

static struct egl_display *displays;
static THREAD_LOCAL EGLint last_error = EGL_SUCCESS;

EGLBoolean egl_fail(EGLint error) {
    last_error = error;
    return EGL_FALSE;
}

EGLBoolean egl_succeed(void) {
    last_error = EGL_SUCCESS;
    return EGL_TRUE;
}

static EGLint get_error(void) {
    EGLint error = last_error;
    last_error = EGL_SUCCESS;
    return error;
}

static struct egl_display *checked_display(EGLDisplay handle) {
    struct egl_display *display = displays;
    while (display && display != handle) display = display->next;
    if (!display) egl_fail(EGL_BAD_DISPLAY);
    return display;
}

Display *x_display_of(EGLDisplay handle) {
    LOCKED;
    const struct egl_display *display = displays;
    while (display && display != handle) display = display->next;
    return display && display->is_initialized ? display->x : NULL;
}

struct egl_display *initialized_display(EGLDisplay handle) {
    struct egl_display *display = checked_display(handle);
    if (!display || display->is_initialized) return display;
    egl_fail(EGL_NOT_INITIALIZED);
    return NULL;
}

static EGLint check_platform(EGLenum platform, const void *native, const EGLAttrib *attributes, int *screen) {
    bool has_windows = platform == EGL_PLATFORM_X11_KHR || platform == EGL_PLATFORM_WAYLAND_KHR;
    if (!has_windows && (platform != EGL_PLATFORM_SURFACELESS_MESA || native)) return EGL_BAD_PARAMETER;
    for (; attributes && *attributes != EGL_NONE; attributes += 2) {
        if (platform != EGL_PLATFORM_X11_KHR || *attributes != EGL_PLATFORM_X11_SCREEN_KHR || attributes[1] < 0)
            return EGL_BAD_ATTRIBUTE;
        *screen = attributes[1];
    }
    return native && *screen != DEFAULT_SCREEN && *screen >= ScreenCount(native) ? EGL_BAD_ATTRIBUTE : EGL_SUCCESS;
}

static bool is_set(const char *variable) { return getenv(variable) && *getenv(variable); }

/* eglGetDisplay names no platform. */
static EGLenum guess_platform(const void *native) {
    if (native) return is_wayland_display(native) ? EGL_PLATFORM_WAYLAND_KHR : EGL_PLATFORM_X11_KHR;
    return is_set("DISPLAY") ? EGL_PLATFORM_X11_KHR : EGL_PLATFORM_SURFACELESS_MESA;
}

EGLDisplay get_platform_display(EGLenum platform, void *native, const EGLAttrib *attributes) {
    LOCKED;
    if (platform == EGL_NONE) platform = guess_platform(native);
    int screen = DEFAULT_SCREEN;
    if ((last_error = check_platform(platform, native, attributes, &screen)) != EGL_SUCCESS) return EGL_NO_DISPLAY;

    struct egl_display *display = displays;
    while (display && !(display->platform == platform && display->native == native && display->wanted_screen == screen))
        display = display->next;
    if (display) return display;
    if (!(display = malloc(sizeof *display))) {
        egl_fail(EGL_BAD_ALLOC);
        return EGL_NO_DISPLAY;
    }
    *display = (struct egl_display){.next = displays, .platform = platform, .native = native, .wanted_screen = screen};
    if (platform == EGL_PLATFORM_X11_KHR) display->x = native;
    return displays = display;
}

/* Returns false if the display needs a server and has none. */
static bool connect_display(struct egl_display *display) {
    if (display->platform == EGL_PLATFORM_WAYLAND_KHR) return display->wayland || (display->wayland = use_wayland_display(display->native));
    /* No other thread has seen a display that we open, so it is safe to do so under the lock. */
    if (display->platform != EGL_PLATFORM_X11_KHR || display->x || (display->x = XOpenDisplay(NULL))) return true;
    report("cannot open the X display \"%s\"", XDisplayName(NULL));
    return false;
}

/* This waits for the server, so it runs without the lock. */
static bool list_display_configs(const struct egl_display *display, struct config_list *configs) {
    Display *x = display->x;
    int screen = !x ? 0 : display->wanted_screen == DEFAULT_SCREEN ? DefaultScreen(x) : display->wanted_screen;
    if (x && screen >= ScreenCount(x)) return false;
    if (x) watch_display(x);
    if (x) XLockDisplay(x);
    *configs = x ? list_configs(XGetXCBConnection(x), screen, EGL_CONFIGS) : list_plain_configs(EGL_CONFIGS, display->wayland);
    if (x) XUnlockDisplay(x);
    return true;
}

static EGLBoolean initialize(EGLDisplay handle, EGLint *major, EGLint *minor) {
    struct egl_display *display;
    {
        LOCKED;
        if (!(display = checked_display(handle))) return EGL_FALSE;
        if (!connect_display(display)) return egl_fail(EGL_NOT_INITIALIZED);
    }
    struct config_list configs;
    if (!list_display_configs(display, &configs)) return egl_fail(EGL_NOT_INITIALIZED);
    LOCKED;
    if (display->is_initialized)
        free(configs.items);
    else
        display->configs = configs;
    display->is_initialized = true;
    if (major) *major = 1;
    if (minor) *minor = 4;
    return egl_succeed();
}

static EGLBoolean terminate(EGLDisplay handle) {
    LOCKED;
    struct egl_display *display = checked_display(handle);
    if (!display) return EGL_FALSE;
    context_destroy_all(display);
    destroy_surfaces(display);
    free(display->configs.items);
    display->configs = (struct config_list){0};
    display->is_initialized = false;
    return egl_succeed();
}

static const char *query_string(EGLDisplay handle, EGLint name) {
    egl_succeed();
    if (handle == EGL_NO_DISPLAY && name == EGL_EXTENSIONS)
        return "EGL_EXT_client_extensions EGL_EXT_platform_base EGL_KHR_client_get_all_proc_addresses";
    LOCKED;
    if (!initialized_display(handle)) return NULL;
    switch (name) {
    case EGL_VENDOR: return "glvk";
    case EGL_VERSION: return "1.4 glvk " GLVK_VERSION;
    case EGL_CLIENT_APIS: return "OpenGL OpenGL_ES";
    case EGL_EXTENSIONS:
        return "EGL_KHR_create_context EGL_KHR_get_all_proc_addresses EGL_KHR_gl_colorspace "
               "EGL_KHR_no_config_context EGL_KHR_surfaceless_context";
    }
    egl_fail(EGL_BAD_PARAMETER);
    return NULL;
}

FUNCTION_TABLE(egl_display_functions,
               {"eglGetError", get_error},
               {"eglInitialize", initialize},
               {"eglQueryString", query_string},
               {"eglTerminate", terminate});
