/* X windows and pixmaps as surfaces, for GLX and EGL. Callers hold the lock. */
#ifndef GLVK_X11_H
#define GLVK_X11_H

#include <X11/Xlib-xcb.h>

#include "../bridge/surface.h"

struct x11_surface {
    struct surface base;
    xcb_connection_t *_Atomic connection; /* NULL once the X drawable or its display is gone */
    const char *display_name;
    /* The bytes that the connection had read at the last answer about a window's size. */
    _Atomic uint64_t bytes_read;
};

/* An X window or pixmap. */
struct native {
    Display *display;
    xcb_drawable_t id;
    struct size size;
    int depth;
    xcb_visualid_t visual; /* zero for a pixmap */
};

/* Lists the configs of a screen. It needs no device, so a program may look at configs and then fork.
 * The caller frees the items. It waits for the server, so call it without the lock. */
struct config_list list_configs(xcb_connection_t *connection, int screen, enum config_family family);

/* Returns false if there is no such drawable. The host sees no X error. */
bool native_describe(Display *display, xcb_drawable_t id, struct native *native);

/* Reports whether a config can draw to an X drawable. */
bool native_suits(const struct native *native, const struct config *config);

/* Cuts surfaces loose from a display when the host closes it. Call it without the lock. */
void watch_display(Display *display);

/* Returns a surface with one reference, or NULL if memory runs out. */
struct surface *surface_for_native(const struct config *config, const struct native *native);

/* Makes a window or pixmap use a connection to its server. */
void surface_use_display(struct surface *surface, Display *display);

/* Copies the colour buffer of any surface to an X pixmap of the same size. */
bool surface_copy_to(struct surface *surface, const struct native *pixmap);

/* These move a picture to and from the pixmap of a surface. */
void pixmap_show(struct surface *surface, struct glvk_picture picture);
bool pixmap_read(struct surface *surface, struct glvk_picture picture);

#endif
