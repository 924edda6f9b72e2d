/* Wayland windows as surfaces, for EGL. Callers hold the lock. */
#ifndef GLVK_WAYLAND_H
#define GLVK_WAYLAND_H

#include "../bridge/surface.h"

struct wl_display;
struct wl_egl_window;

/* Reports whether a native display, of any platform, is Wayland's. */
bool is_wayland_display(const void *native);

/* Returns the application's display, or with NULL connects to the default one. On failure it reports why, and returns
 * NULL. */
struct wl_display *use_wayland_display(struct wl_display *given);

/* Reports whether a window already has a surface, of glvk's or of another driver. */
bool wayland_window_is_taken(const struct wl_egl_window *window);

/* Returns a surface with one reference, or NULL if memory runs out. */
struct surface *surface_for_wayland(const struct config *config, struct wl_display *display, struct wl_egl_window *window);

#endif
