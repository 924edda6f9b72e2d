#include "surface.h"

#include <stdlib.h>

#include "stream.h"

static struct surface *surfaces;

struct surface *surface_create(size_t bytes, const struct surface *model) {
    struct surface *surface = calloc(1, bytes);
    if (!surface) return NULL;
    *surface = *model;
    surface->next = surfaces;
    surface->references = surface->swap_interval = 1;
    surface->is_attached = surface->system != NULL;
    return surfaces = surface;
}

struct surface *surface_for_pbuffer(const struct config *config, struct size size) {
    return surface_create(sizeof(struct surface), &(struct surface){.kind = PBUFFER_SURFACE, .config = *config, .size = size});
}

bool pbuffer_fits(struct size *size, bool largest) {
    int limit = max_pbuffer_size();
    if (largest) *size = (struct size){size->width < limit ? size->width : limit, size->height < limit ? size->height : limit};
    return limit > 0 && size->width <= limit && size->height <= limit;
}

struct surface *surface_retain(struct surface *surface) {
    if (surface) surface->references++;
    return surface;
}

static void leave_system(struct surface *surface) {
    if (surface->is_attached && surface->system->detach) surface->system->detach(surface);
    surface->is_attached = false;
    surface->display = NULL;
}

void surface_release(struct surface *surface) {
    if (!surface || --surface->references > 0) return;
    if (surface->handle) IN_CORE(core.destroy_drawable(surface->handle));
    leave_system(surface);
    struct surface **link = &surfaces;
    while (*link != surface) link = &(*link)->next;
    *link = surface->next;
    free(surface);
}

/* The core calls this from GL commands too, which hold no lock. */
static void show_in_pixmap(void *owner, struct glvk_picture picture) {
    struct surface *surface = owner;
    if (surface->is_attached) surface->system->show(surface, picture);
}

bool surface_realize(struct surface *surface) {
    if (surface->handle) return true;
    if (!core_start()) return false;
    struct glvk_drawable drawable = {
        .format = surface->config.format, .width = surface->size.width, .height = surface->size.height, .owner = surface};
    if (surface->kind == WINDOW_SURFACE && surface->is_attached) {
        surface->system->describe(surface, &drawable.window);
    } else if (surface->kind == PIXMAP_SURFACE) {
        /* The pixmap is the one colour buffer. */
        drawable.format.double_buffered = false;
        drawable.format.samples = 0;
        drawable.show = show_in_pixmap;
    }
    IN_CORE(surface->handle = core.create_drawable(&drawable));
    surface_load_pixmap(surface);
    return surface->handle != 0;
}

struct glvk_picture surface_new_picture(const struct surface *surface) {
    struct size size = surface->size;
    return (struct glvk_picture){calloc((size_t)size.width * size.height, 4), size.width, size.height};
}

void surface_load_pixmap(struct surface *surface) {
    if (surface->kind != PIXMAP_SURFACE || !surface->is_attached || !surface->handle) return;
    struct glvk_picture picture = surface_new_picture(surface);
    if (picture.pixels && surface->system->read(surface, picture))
        IN_CORE(core.write_front(current_handle(), surface->handle, &picture));
    free(picture.pixels);
}

void surface_detach(struct surface *surface) {
    if (surface->is_attached && surface->handle) IN_CORE(core.detach_window(surface->handle, false));
    leave_system(surface);
}

void surface_leave_picture(struct surface *surface) {
    if (surface->is_attached && surface->handle) IN_CORE(core.detach_window(surface->handle, true));
    leave_system(surface);
}

void surface_detach_all(const void *display) {
    for (struct surface *surface = surfaces; surface; surface = surface->next)
        if (surface->display == display) surface_detach(surface);
}

void surface_resize(struct surface *surface, struct size size) {
    if (size.width == surface->size.width && size.height == surface->size.height) return;
    surface->size = size;
    for (int i = 0; i < REMEMBERED_VIEWPORTS; i++) surface->viewports[i] = 0;
    /* Commands that are still in the stream draw at the new size. */
    if (surface->handle) IN_CORE(core.resize(current_handle(), surface->handle, size.width, size.height));
}

bool surface_refresh(struct surface *surface) {
    if (surface->kind != WINDOW_SURFACE) return true;
    struct size size;
    if (surface->is_attached && surface->system->measure(surface, &size))
        surface_resize(surface, size);
    else
        surface_detach(surface);
    return surface->is_attached;
}

static bool may_have_resized(struct surface *surface) {
    surface->has_looked = true;
    return surface->kind == WINDOW_SURFACE && surface->is_attached && surface->system->may_have_resized(surface);
}

void surface_notice_resize(struct surface *surface) {
    if (!may_have_resized(surface)) return;
    LOCKED_WITH(surface->display);
    surface_refresh(surface);
}

/* A program that hears of a resize on another connection, or makes it itself, answers with a new viewport.
 * Those that it sets every frame cost no round trip to the server. */
void surface_notice_viewport(struct surface *surface, int x, int y, int width, int height) {
    uint64_t viewport = (uint64_t)(uint16_t)x << 48 | (uint64_t)(uint16_t)y << 32 | (uint64_t)(uint16_t)width << 16 | (uint16_t)height;
    for (int i = 0; i < REMEMBERED_VIEWPORTS; i++)
        if (surface->viewports[i] == viewport) return surface_notice_resize(surface);
    LOCKED_WITH(surface->display);
    surface_refresh(surface);
    surface->viewports[surface->viewport_count++ % REMEMBERED_VIEWPORTS] = viewport;
}

void surface_present(struct surface *surface, int interval) {
    int64_t pause = 0;
    struct lock_state lock = shim_step_aside();
    stream_run();
    IN_CORE(pause = core.swap(current_handle(), surface->handle, interval));
    shim_step_back(lock, false);
    if (pause > 0) sleep_after_unlock(pause);
}

void surface_swap(struct surface *surface) {
    if (!surface_realize(surface)) return;
    forget_refusals();
    /* A frame with neither a clear nor a viewport may still be in the stream. */
    if (!surface->has_looked && may_have_resized(surface)) surface_refresh(surface);
    surface->has_looked = false;
    surface_retain(surface);
    if (surface->kind == WINDOW_SURFACE && surface->is_attached)
        surface->system->swap(surface);
    else
        surface_present(surface, surface->swap_interval);
    surface_release(surface);
}

void surface_set_swap_interval(struct surface *surface, int interval) {
    surface->swap_interval = interval < 0 ? 0 : interval > MAX_SWAP_INTERVAL ? MAX_SWAP_INTERVAL : interval;
}
