/* What libwayland-egl shares with an EGL driver, in version 3 of their interface. Later ones only add to its end. */
#ifndef GLVK_WAYLAND_EGL_WINDOW_H
#define GLVK_WAYLAND_EGL_WINDOW_H

#include <stdint.h>

struct wl_egl_window {
    intptr_t version;
    int width;
    int height;
    int dx;
    int dy;
    int attached_width;
    int attached_height;
    void *driver_private;
    void (*resize_callback)(struct wl_egl_window *window, void *driver_private);
    void (*destroy_window_callback)(void *driver_private);
    struct wl_surface *surface;
};

#endif
