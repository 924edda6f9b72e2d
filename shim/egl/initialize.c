/* Initializing and terminating a display, and its strings. */
#include <stdlib.h>

#include "surface.h"

/* Returns false if the display needs a server and cannot reach one. */
static bool connect_display(struct egl_display *display) {
    if (display->platform == EGL_PLATFORM_WAYLAND_KHR) {
        if (!display->wayland) display->wayland = use_wayland_display(display->native);
        return display->wayland != NULL;
    }
    if (display->platform != EGL_PLATFORM_X11_KHR || display->x) return true;
    /* No other thread can hold the lock of a new connection, so it is safe to open it under the shim's lock. */
    display->x = XOpenDisplay(NULL);
    if (!display->x) report("cannot open the X display \"%s\"", XDisplayName(NULL));
    return display->x != NULL;
}

/* Returns NULL after setting the error. */
static struct egl_display *connected_display(EGLDisplay handle) {
    LOCKED;
    struct egl_display *display = checked_display(handle);
    if (!display) return NULL;
    if (!connect_display(display)) {
        egl_fail(EGL_NOT_INITIALIZED);
        return NULL;
    }
    return display;
}

/* Returns false if the screen does not exist. It waits for the server, so it runs without the lock. */
static bool list_display_configs(const struct egl_display *display, struct config_list *configs) {
    Display *x = display->x;
    if (!x) {
        *configs = list_configs_without_visuals(EGL_CONFIGS, display->wayland != NULL);
        return true;
    }
    int screen = display->wanted_screen == DEFAULT_SCREEN ? DefaultScreen(x) : display->wanted_screen;
    if (screen >= ScreenCount(x)) return false;
    watch_display(x);
    XLockDisplay(x);
    *configs = list_configs(XGetXCBConnection(x), screen, EGL_CONFIGS);
    XUnlockDisplay(x);
    return true;
}

static EGLBoolean initialize(EGLDisplay handle, EGLint *major, EGLint *minor) {
    struct egl_display *display = connected_display(handle);
    if (!display) return EGL_FALSE;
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
    case EGL_VENDOR:
        return "glvk";
    case EGL_VERSION:
        return "1.4 glvk " GLVK_VERSION;
    case EGL_CLIENT_APIS:
        return "OpenGL OpenGL_ES";
    case EGL_EXTENSIONS:
        return "EGL_KHR_create_context EGL_KHR_get_all_proc_addresses EGL_KHR_gl_colorspace "
               "EGL_KHR_no_config_context EGL_KHR_surfaceless_context";
    }
    egl_fail(EGL_BAD_PARAMETER);
    return NULL;
}

FUNCTION_TABLE(egl_initialization_functions,
               {"eglInitialize", initialize},
               {"eglQueryString", query_string},
               {"eglTerminate", terminate});
