#include "surface.h"

#include <X11/Xlibint.h>
#include <stdlib.h>
#include <string.h>

#include "context.h"

static struct surface *surfaces;

bool native_describe(Display *display, xcb_drawable_t id, struct native *native) {
    xcb_connection_t *connection = XGetXCBConnection(display);
    xcb_generic_error_t *errors[2] = {0};
    xcb_get_window_attributes_cookie_t asked = xcb_get_window_attributes(connection, id);
    xcb_get_geometry_reply_t *geometry = xcb_get_geometry_reply(connection, xcb_get_geometry(connection, id), &errors[0]);
    xcb_get_window_attributes_reply_t *window = xcb_get_window_attributes_reply(connection, asked, &errors[1]);
    bool exists = geometry != NULL;
    if (exists)
        *native = (struct native){display, id, {geometry->width, geometry->height}, geometry->depth,
                                  window ? window->visual : 0};
    free(geometry), free(window), free(errors[0]), free(errors[1]);
    return exists;
}

/* Buffers that only one side has do not matter (GLX 1.4, section 2.1), but the colour depth does. */
bool native_suits(const struct native *native, const struct config *config) {
    return native->depth == 24 || (native->depth == 32 && config->format.alpha);
}

static int on_close_display(Display *display, XExtCodes *codes) {
    (void)codes;
    xcb_connection_t *connection = XGetXCBConnection(display);
    LOCKED;
    for (struct surface *surface = surfaces; surface; surface = surface->next)
        if (surface->connection == connection) surface_detach(surface);
    return 0;
}

void watch_display(Display *display) {
    bool watched = false;
    XLockDisplay(display);
    for (_XExtension *extension = display->ext_procs; extension; extension = extension->next)
        watched |= extension->close_display == on_close_display;
    XExtCodes *codes = watched ? NULL : XAddExtension(display);
    if (codes) XESetCloseDisplay(display, codes->extension, on_close_display);
    XUnlockDisplay(display);
}

struct surface *surface_for_pbuffer(const struct config *config, struct size size) {
    struct surface *surface = malloc(sizeof *surface);
    if (!surface) return NULL;
    *surface = (struct surface){
        .next = surfaces, .references = 1, .kind = PBUFFER_SURFACE, .config = *config, .size = size, .swap_interval = 1};
    return surfaces = surface;
}

void surface_use_display(struct surface *surface, Display *display) {
    surface->display = display;
    surface->connection = XGetXCBConnection(display);
    surface->display_name = DisplayString(display);
}

struct surface *surface_for_native(const struct config *config, const struct native *native) {
    struct surface *surface = surface_for_pbuffer(config, native->size);
    if (!surface) return NULL;
    surface->kind = native->visual ? WINDOW_SURFACE : PIXMAP_SURFACE;
    surface_use_display(surface, native->display);
    surface->native = native->id;
    surface->native_depth = native->depth;
    return surface;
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

void surface_release(struct surface *surface) {
    if (!surface || --surface->references > 0) return;
    if (surface->handle) IN_CORE(core.destroy_drawable(surface->handle));
    struct surface **link = &surfaces;
    while (*link != surface) link = &(*link)->next;
    *link = surface->next;
    free(surface);
}

/* The core calls this from GL commands too, which hold no lock. */
static void show_in_pixmap(void *owner, struct glvk_picture picture) {
    const struct surface *surface = owner;
    Display *display = surface->display;
    if (!display) return;
    XLockDisplay(display);
    surface_show(owner, picture);
    XUnlockDisplay(display);
}

bool surface_realize(struct surface *surface) {
    if (surface->handle) return true;
    if (!core_start()) return false;
    struct glvk_drawable drawable = {
        .format = surface->config.format, .width = surface->size.width, .height = surface->size.height, .owner = surface};
    if (surface->kind == WINDOW_SURFACE && surface->connection) {
        drawable.display_name = surface->display_name;
        drawable.window = surface->native;
    } else if (surface->kind == PIXMAP_SURFACE) {
        /* The X pixmap is the one colour buffer. */
        drawable.format.double_buffered = false;
        drawable.format.samples = 0;
        drawable.show = show_in_pixmap;
    }
    IN_CORE(surface->handle = core.create_drawable(&drawable));
    surface_load_pixmap(surface);
    return surface->handle != 0;
}

void surface_detach(struct surface *surface) {
    if (surface->connection && surface->handle) IN_CORE(core.detach_window(surface->handle));
    surface->connection = NULL;
    surface->display = NULL;
}

/* Returns the connection on which to ask about a surface. It may be known on several to its server,
 * and only the one that this thread has locked is sure to answer. */
static xcb_connection_t *connection_for(const struct surface *surface) {
    Display *locked = locked_display();
    if (!surface->connection || !locked || strcmp(DisplayString(locked), surface->display_name) != 0) return surface->connection;
    return XGetXCBConnection(locked);
}

static bool follow_geometry(struct surface *surface, xcb_connection_t *connection, xcb_get_geometry_cookie_t asked) {
    xcb_generic_error_t *error = NULL;
    xcb_get_geometry_reply_t *geometry = xcb_get_geometry_reply(connection, asked, &error);
    free(error);
    if (!geometry) {
        /* A program that only draws would otherwise never learn that it has been killed. */
        if (connection == surface->connection && xcb_connection_has_error(connection)) report_loss_after_unlock(surface->display);
        surface_detach(surface);
        return false;
    }
    struct size size = {geometry->width, geometry->height};
    free(geometry);
    surface->bytes_read = xcb_total_read(surface->connection);
    if (size.width != surface->size.width || size.height != surface->size.height) {
        surface->size = size;
        for (int i = 0; i < REMEMBERED_VIEWPORTS; i++) surface->viewports[i] = 0;
        /* Commands that are still in the stream draw at the new size. */
        if (surface->handle) IN_CORE(core.resize(current_handle(), surface->handle, size.width, size.height));
    }
    return true;
}

bool surface_refresh(struct surface *surface) {
    if (surface->kind != WINDOW_SURFACE) return true;
    xcb_connection_t *connection = connection_for(surface);
    return connection && follow_geometry(surface, connection, xcb_get_geometry(connection, surface->native));
}

static bool has_had_traffic(struct surface *surface) {
    xcb_connection_t *connection = surface->connection;
    surface->has_looked = true;
    return connection && xcb_total_read(connection) != surface->bytes_read;
}

void surface_notice_traffic(struct surface *surface) {
    if (!has_had_traffic(surface)) return;
    LOCKED_WITH(surface->display);
    surface_refresh(surface);
}

/* A program that hears of a resize on another connection, or makes it itself, answers with a new viewport.
 * Those that it sets every frame cost no round trip to the server. */
void surface_notice_viewport(struct surface *surface, int x, int y, int width, int height) {
    uint64_t viewport = (uint64_t)(uint16_t)x << 48 | (uint64_t)(uint16_t)y << 32 | (uint64_t)(uint16_t)width << 16 | (uint16_t)height;
    for (int i = 0; i < REMEMBERED_VIEWPORTS; i++)
        if (surface->viewports[i] == viewport) return surface_notice_traffic(surface);
    LOCKED_WITH(surface->display);
    surface_refresh(surface);
    surface->viewports[surface->viewport_count++ % REMEMBERED_VIEWPORTS] = viewport;
}

void surface_swap(struct surface *surface) {
    if (!surface_realize(surface)) return;
    /* A frame with neither a clear nor a viewport may still be in the stream. */
    if (!surface->has_looked && has_had_traffic(surface)) surface_refresh(surface);
    surface->has_looked = false;

    /* The server answers while the frame is finished, so that asking seldom waits. The flush also
     * puts the host's requests, such as mapping the window, ahead of the picture. */
    xcb_connection_t *connection = surface->kind == WINDOW_SURFACE ? connection_for(surface) : NULL;
    xcb_get_geometry_cookie_t asked = {0};
    if (connection) {
        asked = xcb_get_geometry(connection, surface->native);
        xcb_flush(connection);
    }
    const xcb_connection_t *own = surface->connection;
    int64_t pause = 0;
    int interval = surface_retain(surface)->swap_interval;
    struct lock_state lock = shim_step_aside();
    stream_run();
    IN_CORE(pause = core.swap(current_handle(), surface->handle, interval));
    shim_step_back(lock, false);
    if (connection && surface->connection == own) follow_geometry(surface, connection, asked);
    surface_release(surface);
    if (pause > 0) sleep_after_unlock(pause);
}

void surface_set_swap_interval(struct surface *surface, int interval) {
    surface->swap_interval = interval < 0 ? 0 : interval > MAX_SWAP_INTERVAL ? MAX_SWAP_INTERVAL : interval;
}
