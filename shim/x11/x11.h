/* X windows and pixmaps as surfaces, for GLX and EGL. Callers hold the lock. */
#ifndef GLVK_X11_X11_H
#define GLVK_X11_X11_H

#include <X11/Xlib-xcb.h>

#include "../bridge/surface.h"

struct x11_surface {
    struct surface base;
    xcb_connection_t *_Atomic connection; /* NULL once the X drawable or its display is gone */
    const char *display_name;
    /* The bytes that the connection had read when the window's size was last known. Any more may be a resize event. */
    _Atomic uint64_t bytes_read;
};

/* An X window or pixmap, as the server describes it. */
struct x11_drawable {
    Display *display;
    xcb_drawable_t id;
    struct size size;
    int depth;
    xcb_visualid_t visual; /* zero for a pixmap */
};

/* Lists the configs of a screen. It needs no device, so an application may look at configs and then fork.
 * The caller frees the items. It waits for the server, so call it without the lock. */
struct config_list list_configs(xcb_connection_t *connection, int screen, enum config_family family);

/* Each returns false if the ID names nothing of its kind, or the display is NULL. The application sees no X error. */
bool query_window(Display *display, xcb_drawable_t id, struct x11_drawable *window);
bool query_pixmap(Display *display, xcb_drawable_t id, struct x11_drawable *pixmap);

/* Reports whether a config can draw to an X drawable of a depth. */
bool depth_suits(int depth, const struct config *config);

/* Arranges for a display's surfaces to be detached when the application closes it. Call it without the lock. */
void watch_display(Display *display);

/* Returns a surface with one reference, or NULL if memory runs out. */
struct surface *surface_for_x11(const struct config *config, const struct x11_drawable *drawable);

/* Makes a window or pixmap use a connection to its server. */
void surface_use_display(struct surface *surface, Display *display);

/* Copies the colour buffer of any surface to an X pixmap of the same size. */
bool surface_copy_to(struct surface *surface, const struct x11_drawable *pixmap);

/* These copy a picture to and from the pixmap of a surface. */
void pixmap_show(struct surface *surface, struct glvk_picture picture);
bool pixmap_read(struct surface *surface, struct glvk_picture picture);

#endif
