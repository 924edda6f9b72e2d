#include "surface.h"

#include <stdlib.h>

#include "callqueue.h"
#include "unmet.h"

static struct surface *surfaces;

struct surface *surface_create(size_t bytes, const struct surface *initial) {
    struct surface *surface = calloc(1, bytes);
    if (!surface) return NULL;
    *surface = *initial;
    surface->references = 1;
    surface->swap_interval = 1;
    surface->is_attached = surface->system != NULL;
    surface->next = surfaces;
    surfaces = surface;
    return surface;
}

struct surface *surface_for_pbuffer(const struct config *config, struct size size) {
    struct surface initial = {.kind = PBUFFER_SURFACE, .config = *config, .size = size};
    return surface_create(sizeof initial, &initial);
}

bool pbuffer_fits(struct size *size, bool largest) {
    int limit = max_pbuffer_size();
    if (largest && size->width > limit) size->width = limit;
    if (largest && size->height > limit) size->height = limit;
    return limit > 0 && size->width <= limit && size->height <= limit;
}

struct surface *surface_retain(struct surface *surface) {
    if (surface) surface->references++;
    return surface;
}

static bool is_attached_window(const struct surface *surface) {
    return surface->kind == WINDOW_SURFACE && surface->is_attached;
}

static void detach_from_window_system(struct surface *surface) {
    if (surface->is_attached && surface->system->detach) surface->system->detach(surface);
    surface->is_attached = false;
    surface->display = NULL;
}

void surface_release(struct surface *surface) {
    if (!surface) return;
    surface->references--;
    if (surface->references > 0) return;

    if (surface->handle) IN_CORE(core.destroy_drawable(surface->handle));
    detach_from_window_system(surface);
    struct surface **link = &surfaces;
    while (*link != surface)
        link = &(*link)->next;
    *link = surface->next;
    free(surface);
}

/* The core calls this from GL commands too, which do not hold the lock. */
static void show_in_pixmap(void *owner, struct glvk_picture picture) {
    struct surface *surface = owner;
    if (surface->is_attached) surface->system->show(surface, picture);
}

bool surface_realize(struct surface *surface) {
    if (surface->handle) return true;
    if (!core_start()) return false;
    struct glvk_drawable drawable = {
        .format = surface->config.format,
        .width = surface->size.width,
        .height = surface->size.height,
        .owner = surface,
    };
    if (is_attached_window(surface)) {
        surface->system->describe(surface, &drawable.window);
    } else if (surface->kind == PIXMAP_SURFACE) {
        /* The pixmap is the only colour buffer. */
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
    return (struct glvk_picture){
        .pixels = calloc((size_t)size.width * size.height, 4),
        .width = size.width,
        .height = size.height,
    };
}

void surface_load_pixmap(struct surface *surface) {
    if (surface->kind != PIXMAP_SURFACE || !surface->is_attached || !surface->handle) return;
    struct glvk_picture picture = surface_new_picture(surface);
    if (!picture.pixels) return;
    bool was_read = surface->system->read(surface, picture);
    if (was_read) IN_CORE(core.write_front(current_handle(), surface->handle, &picture));
    free(picture.pixels);
}

static void detach(struct surface *surface, bool keeps_picture) {
    if (surface->is_attached && surface->handle) IN_CORE(core.detach_window(surface->handle, keeps_picture));
    detach_from_window_system(surface);
}

void surface_detach(struct surface *surface) { detach(surface, false); }

void surface_detach_keeping_picture(struct surface *surface) { detach(surface, true); }

void surface_detach_all(const void *display) {
    for (struct surface *surface = surfaces; surface; surface = surface->next) {
        if (surface->display == display) surface_detach(surface);
    }
}

void surface_resize(struct surface *surface, struct size size) {
    if (size.width == surface->size.width && size.height == surface->size.height) return;
    surface->size = size;
    for (int i = 0; i < REMEMBERED_VIEWPORTS; i++)
        surface->viewports[i] = 0;
    /* Commands that are still in the call queue draw at the new size. */
    if (surface->handle) IN_CORE(core.resize(current_handle(), surface->handle, size.width, size.height));
}

bool surface_refresh(struct surface *surface) {
    if (surface->kind != WINDOW_SURFACE) return true;
    struct size size;
    bool exists = surface->is_attached && surface->system->query_size(surface, &size);
    if (exists)
        surface_resize(surface, size);
    else
        surface_detach(surface);
    return surface->is_attached;
}

static bool may_have_resized(struct surface *surface) {
    return is_attached_window(surface) && surface->system->may_have_resized(surface);
}

void surface_check_resize(struct surface *surface) {
    surface->has_checked_size = true;
    if (!may_have_resized(surface)) return;
    LOCKED_WITH(surface->display);
    surface_refresh(surface);
}

static uint64_t pack_viewport(uint16_t x, uint16_t y, uint16_t width, uint16_t height) {
    return (uint64_t)x << 48 | (uint64_t)y << 32 | (uint64_t)width << 16 | height;
}

/* An application that learns of a resize on another connection, or resizes its own window, responds with a new
 * viewport. So a new viewport always asks for the size. Viewports that are set every frame are remembered, and cost no
 * round trip to the server. */
void surface_check_viewport(struct surface *surface, int x, int y, int width, int height) {
    uint64_t viewport = pack_viewport(x, y, width, height);
    for (int i = 0; i < REMEMBERED_VIEWPORTS; i++) {
        if (surface->viewports[i] == viewport) {
            surface_check_resize(surface);
            return;
        }
    }
    LOCKED_WITH(surface->display);
    surface_refresh(surface);
    surface->viewports[surface->viewport_count % REMEMBERED_VIEWPORTS] = viewport;
    surface->viewport_count++;
}

void surface_present(struct surface *surface, int interval) {
    struct lock_state lock = shim_suspend_lock();
    call_queue_run();
    int64_t pause = 0;
    IN_CORE(pause = core.swap(current_handle(), surface->handle, interval));
    shim_resume_lock_without_display(lock);
    if (pause > 0) sleep_after_unlock(pause);
}

void surface_swap(struct surface *surface) {
    if (!surface_realize(surface)) return;
    forget_unmet_requests();
    /* A frame with neither a clear nor a viewport has not checked the size, and may still be in the call queue. */
    if (!surface->has_checked_size && may_have_resized(surface)) surface_refresh(surface);
    surface->has_checked_size = false;

    surface_retain(surface);
    if (is_attached_window(surface))
        surface->system->swap(surface);
    else
        surface_present(surface, surface->swap_interval);
    surface_release(surface);
}

void surface_set_swap_interval(struct surface *surface, int interval) {
    if (interval < 0) interval = 0;
    if (interval > MAX_SWAP_INTERVAL) interval = MAX_SWAP_INTERVAL;
    surface->swap_interval = interval;
}
