#include "drawable.h"

#include <stdlib.h>

#include "dcformat.h"
#include "pbuffer.h"

struct drawable {
    struct drawable *next;
    struct surface *surface;
};

static struct drawable *drawables;

/* Nothing tells opengl32.dll that a window or a bitmap was destroyed, so it has to ask. */
static bool is_gone(const struct surface *surface) {
    HBITMAP bitmap = bitmap_of(surface);
    if (bitmap) return GetCurrentObject((HDC)surface->native, OBJ_BITMAP) != bitmap;
    return !IsWindow((HWND)surface->native);
}

void sweep_surfaces(bool also_unbound) {
    struct drawable **link = &drawables;
    while (*link) {
        struct drawable *drawable = *link;
        struct surface *surface = drawable->surface;
        bool gone = !surface->is_attached || is_gone(surface);
        bool is_freed = gone || (also_unbound && surface->references == 1);
        if (!is_freed) {
            link = &drawable->next;
            continue;
        }
        *link = drawable->next;
        if (gone)
            surface_detach(surface);
        else
            surface_detach_keeping_picture(surface);
        surface_release(surface);
        free(drawable);
    }
}

static struct surface *add(const struct config *config, HWND window, HDC dc) {
    sweep_surfaces(false);
    struct drawable *drawable = malloc(sizeof *drawable);
    if (!drawable) return fail_with_null(ERROR_NO_SYSTEM_RESOURCES);
    struct surface *surface = window ? surface_for_window(config, window) : surface_for_bitmap(config, dc);
    if (!surface) {
        free(drawable);
        return fail_with_null(ERROR_NO_SYSTEM_RESOURCES);
    }
    *drawable = (struct drawable){.next = drawables, .surface = surface};
    drawables = drawable;
    return surface;
}

/* Reports whether a surface is that of a window, or with no window that of a memory DC's present bitmap. */
static bool belongs_to(const struct surface *surface, HWND window, HDC dc) {
    if (!surface->is_attached) return false;
    if (window) return surface->kind == WINDOW_SURFACE && surface->native == (uintptr_t)window;
    return surface->kind != WINDOW_SURFACE && surface->native == (uintptr_t)dc && !is_gone(surface);
}

struct surface *checked_surface(HDC dc) {
    struct surface *pbuffer = pbuffer_surface(dc);
    if (pbuffer) return pbuffer;
    HWND window = WindowFromDC(dc);
    const struct config *config = format_of(dc);
    if (!config) return NULL;
    for (struct drawable *drawable = drawables; drawable; drawable = drawable->next) {
        struct surface *surface = drawable->surface;
        if (!belongs_to(surface, window, dc)) continue;
        if (surface->config.id == config->id) return surface;
        /* This surface has an earlier passthrough format, and a window takes one swapchain at a time. */
        surface_detach(surface);
    }
    return add(config, window, dc);
}
