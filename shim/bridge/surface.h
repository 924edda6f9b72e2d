/* Windows, pixmaps and pbuffers, as GLX, EGL and WGL all see them. Callers hold the lock. */
#ifndef GLVK_SURFACE_H
#define GLVK_SURFACE_H

#include "config.h"

enum surface_kind { WINDOW_SURFACE, PIXMAP_SURFACE, PBUFFER_SURFACE };

struct size {
    int width, height;
};

enum { MAX_SWAP_INTERVAL = 16 };

enum { REMEMBERED_VIEWPORTS = 16 };

struct surface;

/* What the bridge needs from a window system. It calls these only while a surface is attached.
 * A surface of the system is a larger structure that begins with struct surface. */
struct window_system {
    /* Names a window to the core. */
    void (*describe)(const struct surface *window, struct glvk_window *described);
    /* Asks for a window's size. Returns false if the window is gone. */
    bool (*measure)(struct surface *window, struct size *size);
    /* Reports whether the host may know of a resize. It is quick, and runs without the lock. */
    bool (*may_have_resized)(struct surface *window);
    /* Calls surface_present, with whatever the system needs before and after. */
    void (*swap)(struct surface *window);

    /* Each moves a picture to or from a pixmap. The first runs without the lock. */
    void (*show)(struct surface *pixmap, struct glvk_picture picture);
    bool (*read)(struct surface *pixmap, struct glvk_picture picture);

    /* Lets go of a window or pixmap, after the core has. It may be NULL. */
    void (*detach)(struct surface *surface);
};

struct surface {
    struct surface *next;
    int references;
    enum surface_kind kind;
    struct config config;
    struct size size;
    int swap_interval;
    /* Made when the surface is first used, so that creating one does not start Go. */
    glvk_handle handle;

    const struct window_system *system; /* NULL for a pbuffer */
    uintptr_t native;                   /* the system's name for the window or pixmap */
    int native_depth;
    /* False for a pbuffer, and once the window, the pixmap or their display is gone. */
    _Atomic bool is_attached;
    void *_Atomic display; /* to take with the lock, or NULL */

    /* GL commands look at these without the lock, to see whether a window's size is worth asking for. */
    _Atomic uint64_t viewports[REMEMBERED_VIEWPORTS]; /* since the last resize */
    _Atomic bool has_looked;                          /* in this frame */
    unsigned viewport_count;
};

/* Each returns a surface with one reference, or NULL if memory runs out. The second allocates so many
 * zeroed bytes, and takes the kind, config, size, system and native name from a model. */
struct surface *surface_for_pbuffer(const struct config *config, struct size size);
struct surface *surface_create(size_t bytes, const struct surface *model);

/* Checks a pbuffer's size against the device's limit, or with largest shrinks it to fit. */
bool pbuffer_fits(struct size *size, bool largest);

struct surface *surface_retain(struct surface *surface);
void surface_release(struct surface *surface);

/* Makes the surface's buffers in the core, unless it has them. */
bool surface_realize(struct surface *surface);

/* Is surface_detach for a window that lives on, and is to keep its last picture. */
void surface_leave_picture(struct surface *surface);

/* Stops showing the surface in its window or pixmap. It can still be drawn to. */
void surface_detach(struct surface *surface);
void surface_detach_all(const void *display);

/* Asks for a window's size and follows it. Returns false if the window is gone. */
bool surface_refresh(struct surface *surface);
void surface_resize(struct surface *surface, struct size size);

/* Each refreshes a window if the host may know of a resize, or sets a new viewport.
 * Call them without the lock. */
void surface_notice_resize(struct surface *surface);
void surface_notice_viewport(struct surface *surface, int x, int y, int width, int height);

/* Both let go of the lock for a while, and do not take the display again. The second is the core's part of the first. */
void surface_swap(struct surface *surface);
void surface_present(struct surface *surface, int interval);

/* Clamps the interval to what is possible. */
void surface_set_swap_interval(struct surface *surface, int interval);

/* Brings what the window system has drawn in a pixmap into its surface. Other surfaces are left alone. */
void surface_load_pixmap(struct surface *surface);

/* Allocates a picture of a surface's size. Its pixels are NULL if memory runs out. */
struct glvk_picture surface_new_picture(const struct surface *surface);

#endif
