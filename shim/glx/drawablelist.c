#include "drawablelist.h"

#include <stdlib.h>

static struct drawable *drawables;

struct drawable *find_drawable(const struct display *display, GLXDrawable id) {
    for (struct drawable *drawable = drawables; drawable; drawable = drawable->next) {
        if (drawable->id == id && on_same_server(drawable->owner, display)) return drawable;
    }
    return NULL;
}

static struct drawable *find_by_window(const struct display *display, Window window, bool is_plain) {
    for (struct drawable *drawable = drawables; drawable; drawable = drawable->next) {
        const struct surface *surface = drawable->surface;
        if (surface->kind != WINDOW_SURFACE || surface->native != window || !surface->is_attached) continue;
        if (is_plain_window(drawable) == is_plain && on_same_server(drawable->owner, display)) return drawable;
    }
    return NULL;
}

struct drawable *find_plain_window(const struct display *display, Window window) {
    return find_by_window(display, window, true);
}

struct drawable *find_glx_window(const struct display *display, Window window) {
    return find_by_window(display, window, false);
}

void add_drawable(struct drawable *drawable) {
    drawable->next = drawables;
    drawables = drawable;
}

void free_drawable(struct drawable *drawable) {
    struct drawable **link = &drawables;
    while (*link != drawable)
        link = &(*link)->next;
    *link = drawable->next;
    surface_release(drawable->surface);
    free(drawable);
}

void free_drawables_of(const struct display *display) {
    struct drawable *next;
    for (struct drawable *drawable = drawables; drawable; drawable = next) {
        next = drawable->next;
        if (drawable->owner == display) free_drawable(drawable);
    }
}

void free_destroyed_windows(const struct display *display) {
    struct drawable *next;
    for (struct drawable *drawable = drawables; drawable; drawable = next) {
        next = drawable->next;
        bool is_unused = drawable->owner == display && drawable->surface->references == 1;
        if (!is_unused) continue;
        /* This also detaches a GLXWindow from a destroyed window, but that keeps its ID until glXDestroyWindow. */
        bool exists = surface_refresh(drawable->surface);
        if (!exists && is_plain_window(drawable)) free_drawable(drawable);
    }
}
