/* The list of GLX drawables, on all displays. Callers hold the lock. */
#ifndef GLVK_GLX_DRAWABLELIST_H
#define GLVK_GLX_DRAWABLELIST_H

#include "display.h"

/* A GLXWindow, GLXPixmap or GLXPbuffer, or a plain window: an X window that the application uses as a drawable without
 * glXCreateWindow. */
struct drawable {
    struct drawable *next;
    GLXDrawable id;
    struct display *owner; /* The drawable ends when this display closes. */
    struct surface *surface;
    /* These hold the attributes of the same names. */
    bool largest_pbuffer;
    bool preserved_contents;
    unsigned long event_mask;
};

static inline bool is_plain_window(const struct drawable *drawable) {
    return drawable->id == drawable->surface->native;
}

/* Each searches the drawables on a display's server, and returns NULL if none fits. A window can be both a plain
 * window and a GLXWindow, which are then two names for one surface. */
struct drawable *find_drawable(const struct display *display, GLXDrawable id);
struct drawable *find_plain_window(const struct display *display, Window window);
struct drawable *find_glx_window(const struct display *display, Window window);

/* The list takes over a drawable from malloc, with its reference to the surface. */
void add_drawable(struct drawable *drawable);
void free_drawable(struct drawable *drawable);

/* Frees the drawables of a display that is closing. */
void free_drawables_of(const struct display *display);

/* Frees a display's plain windows that no longer exist. */
void free_destroyed_windows(const struct display *display);

#endif
