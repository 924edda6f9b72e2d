/* Windows, pixmaps and pbuffers, as GLX, EGL and WGL all see them. Callers hold the lock. */
#ifndef GLVK_SURFACE_H
#define GLVK_SURFACE_H

#include "config.h"

enum surface_kind { WINDOW_SURFACE, PIXMAP_SURFACE, PBUFFER_SURFACE };

struct size {
    int width;
    int height;
};

enum { MAX_SWAP_INTERVAL = 16 };

enum { REMEMBERED_VIEWPORTS = 16 };

struct surface;

/* What the bridge needs from a window system. It calls these only while a surface is attached.
 * A window system may extend struct surface with a larger structure that begins with it. */
struct window_system {
    /* Describes a window for the core. */
    void (*describe)(const struct surface *window, struct glvk_window *description);
    /* Asks for a window's size. Returns false if the window is gone. */
    bool (*query_size)(struct surface *window, struct size *size);
    /* Reports whether the application may know of a resize. It is quick, and runs without the lock. */
    bool (*may_have_resized)(struct surface *window);
    /* Calls surface_present, with whatever the window system needs before and after. */
    void (*swap)(struct surface *window);

    /* Copies a picture to a pixmap. It runs without the lock. */
    void (*show)(struct surface *pixmap, struct glvk_picture picture);
    /* Copies a pixmap to a picture. */
    bool (*read)(struct surface *pixmap, struct glvk_picture picture);

    /* Stops using a window or pixmap, after the core has. It may be NULL. */
    void (*detach)(struct surface *surface);
};

struct surface {
    struct surface *next;
    int references;
    enum surface_kind kind;
    struct config config;
    struct size size;
    int swap_interval;
    /* The core's drawable. It is made at the first use, so that creating a surface does not start Go. */
    glvk_handle handle;

    const struct window_system *system; /* NULL for a pbuffer */
    uintptr_t native;                   /* the window system's name for the window or pixmap */
    int native_depth;
    /* False for a pbuffer, and once the window, the pixmap or their display is gone. */
    _Atomic bool is_attached;
    void *_Atomic display; /* to take with the lock, or NULL */

    /* GL commands use these two without the lock, to decide whether to ask for a window's size. */
    _Atomic uint64_t viewports[REMEMBERED_VIEWPORTS]; /* a ring of those set since the last resize */
    _Atomic bool has_checked_size;                    /* in this frame */
    unsigned viewport_count;
};

/* Allocates so many zeroed bytes, and copies the kind, config, size, system and native name from an initial value.
 * It returns a surface with one reference, or NULL if memory runs out. */
struct surface *surface_create(size_t bytes, const struct surface *initial);

/* Returns a surface with one reference, or NULL if memory runs out. */
struct surface *surface_for_pbuffer(const struct config *config, struct size size);

/* Checks a pbuffer's size against the device's limit. With largest, it first shrinks the size to that limit. */
bool pbuffer_fits(struct size *size, bool largest);

/* Both accept NULL. */
struct surface *surface_retain(struct surface *surface);
void surface_release(struct surface *surface);

/* Makes the surface's buffers in the core, unless it has them. */
bool surface_realize(struct surface *surface);

/* Stops showing the surface in its window or pixmap. It can still be drawn to. */
void surface_detach(struct surface *surface);
void surface_detach_all(const void *display);

/* Detaches a surface from a window that still exists, and leaves the last picture on the screen. */
void surface_detach_keeping_picture(struct surface *surface);

/* Asks for a window's size and resizes the surface to match. Returns false if the window is gone. */
bool surface_refresh(struct surface *surface);
void surface_resize(struct surface *surface, struct size size);

/* Refreshes a window if the application may know of a resize. Call it without the lock. */
void surface_check_resize(struct surface *surface);

/* Does the same, and also refreshes the window if the viewport is a new one. */
void surface_check_viewport(struct surface *surface, int x, int y, int width, int height);

/* Swaps a surface's buffers. It suspends the lock, and resumes it without the display. */
void surface_swap(struct surface *surface);

/* The core's part of surface_swap, for a window system's swap function. */
void surface_present(struct surface *surface, int interval);

/* Clamps the interval to the supported range. */
void surface_set_swap_interval(struct surface *surface, int interval);

/* Copies what the window system has drawn in a pixmap into its surface. It does nothing for other surfaces. */
void surface_load_pixmap(struct surface *surface);

/* Allocates a picture of a surface's size. Its pixels are NULL if memory runs out. */
struct glvk_picture surface_new_picture(const struct surface *surface);

#endif
