/* Windows, pixmaps and pbuffers, as GLX and EGL both see them. Callers hold the lock. */
#ifndef GLVK_SURFACE_H
#define GLVK_SURFACE_H

#include <X11/Xlib-xcb.h>

#include "config.h"

enum surface_kind { WINDOW_SURFACE, PIXMAP_SURFACE, PBUFFER_SURFACE };

struct size {
    int width, height;
};

/* A Vulkan swapchain either waits for the next refresh or does not. */
enum { MAX_SWAP_INTERVAL = 1 };

enum { REMEMBERED_VIEWPORTS = 16 };

struct surface {
    struct surface *next;
    int references;
    enum surface_kind kind;
    struct config config;
    struct size size;
    int swap_interval;
    /* Made when the surface is first used, so that creating one does not start Go. */
    glvk_handle handle;

    /* Both are NULL for a pbuffer, and once the X drawable or its display is gone. */
    Display *_Atomic display;
    xcb_connection_t *_Atomic connection;
    const char *display_name;
    xcb_drawable_t native;
    int native_depth;

    /* GL commands look at these without the lock, to see whether a window's size is worth asking for:
     * the bytes that the connection had read at the last answer, and the viewports since the last resize. */
    _Atomic uint64_t bytes_read, viewports[REMEMBERED_VIEWPORTS];
    _Atomic bool has_looked; /* in this frame */
    unsigned viewport_count;
};

/* An X window or pixmap. */
struct native {
    Display *display;
    xcb_drawable_t id;
    struct size size;
    int depth;
    xcb_visualid_t visual; /* zero for a pixmap */
};

/* Returns false if there is no such drawable. The host sees no X error. */
bool native_describe(Display *display, xcb_drawable_t id, struct native *native);

/* Reports whether a config can draw to an X drawable. */
bool native_suits(const struct native *native, const struct config *config);

/* Cuts surfaces loose from a display when the host closes it. Call it without the lock. */
void watch_display(Display *display);

/* Each returns a surface with one reference, or NULL if memory runs out. */
struct surface *surface_for_native(const struct config *config, const struct native *native);
struct surface *surface_for_pbuffer(const struct config *config, struct size size);

/* Makes a window or pixmap use a connection to its server. */
void surface_use_display(struct surface *surface, Display *display);

/* Checks a pbuffer's size against the device's limit, or with largest shrinks it to fit. */
bool pbuffer_fits(struct size *size, bool largest);

struct surface *surface_retain(struct surface *surface);
void surface_release(struct surface *surface);

/* Makes the surface's buffers in the core, unless it has them. */
bool surface_realize(struct surface *surface);

/* Stops showing the surface in its window or pixmap. It can still be drawn to. */
void surface_detach(struct surface *surface);

/* Asks the server for a window's size and follows it. Returns false if the X drawable is gone. */
bool surface_refresh(struct surface *surface);

/* Each refreshes a window if the host may know of a resize: it has heard from the server, or it sets a new
 * viewport. Call them without the lock. */
void surface_notice_traffic(struct surface *surface);
void surface_notice_viewport(struct surface *surface, int x, int y, int width, int height);

/* It lets go of the lock for a while, and does not take the display again. */
void surface_swap(struct surface *surface);

/* Clamps the interval to what is possible. */
void surface_set_swap_interval(struct surface *surface, int interval);

/* Brings what X has drawn in a pixmap into its surface. Other surfaces are left alone. */
void surface_load_pixmap(struct surface *surface);

/* Copies the colour buffer to an X pixmap of the same size. */
bool surface_copy_to(struct surface *surface, const struct native *pixmap);

/* The core calls this with the new front buffer of a pixmap's surface. */
void surface_show(void *surface, struct glvk_picture picture);

#endif
