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

struct surface *surface_for_native(const struct config *config, const struct native *native) {
    struct surface *surface = surface_for_pbuffer(config, native->size);
    if (!surface) return NULL;
    surface->kind = native->visual ? WINDOW_SURFACE : PIXMAP_SURFACE;
    surface->connection = XGetXCBConnection(native->display);
    surface->display_name = DisplayString(native->display);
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
        drawable.show = surface_show;
    }
    IN_CORE(surface->handle = core.create_drawable(&drawable));
    surface_load_pixmap(surface);
    return surface->handle != 0;
}

void surface_detach(struct surface *surface) {
    if (surface->connection && surface->handle) IN_CORE(core.detach_window(surface->handle));
    surface->connection = NULL;
}

static bool follow_geometry(struct surface *surface, xcb_get_geometry_cookie_t asked) {
    xcb_generic_error_t *error = NULL;
    xcb_get_geometry_reply_t *geometry = xcb_get_geometry_reply(surface->connection, asked, &error);
    free(error);
    if (!geometry) {
        surface_detach(surface);
        return false;
    }
    struct size size = {geometry->width, geometry->height};
    free(geometry);
    surface->bytes_read = xcb_total_read(surface->connection);
    if (size.width != surface->size.width || size.height != surface->size.height) {
        surface->size = size;
        surface->viewport_count = 0;
        stream_run();
        if (surface->handle) IN_CORE(core.resize(current_handle(), surface->handle, size.width, size.height));
    }
    return true;
}

bool surface_refresh(struct surface *surface) {
    if (surface->kind != WINDOW_SURFACE) return true;
    return surface->connection && follow_geometry(surface, xcb_get_geometry(surface->connection, surface->native));
}

void surface_notice_traffic(struct surface *surface) {
    if (surface->connection && xcb_total_read(surface->connection) != surface->bytes_read) surface_refresh(surface);
}

/* A program answers a resize with a new viewport. Those that it sets every frame cost no
 * round trip to the server. */
void surface_notice_viewport(struct surface *surface, struct viewport viewport) {
    surface_notice_traffic(surface);
    for (unsigned i = 0; i < surface->viewport_count && i < REMEMBERED_VIEWPORTS; i++)
        if (memcmp(&surface->viewports[i], &viewport, sizeof viewport) == 0) return;
    surface_refresh(surface);
    surface->viewports[surface->viewport_count++ % REMEMBERED_VIEWPORTS] = viewport;
}

void surface_swap(struct surface *surface) {
    if (surface->kind == PIXMAP_SURFACE || !surface_realize(surface)) return;
    /* The server answers while the frame is finished, so that asking seldom waits. The flush also
     * puts the host's requests, such as mapping the window, ahead of the picture. */
    xcb_connection_t *connection = surface->connection;
    xcb_get_geometry_cookie_t asked = {0};
    if (connection) {
        asked = xcb_get_geometry(connection, surface->native);
        xcb_flush(connection);
    }
    stream_run();
    IN_CORE(sleep_after_unlock(core.swap(current_handle(), surface->handle, surface->swap_interval)));
    if (connection) follow_geometry(surface, asked);
}

void surface_set_swap_interval(struct surface *surface, int interval) {
    surface->swap_interval = interval < 0 ? 0 : interval > MAX_SWAP_INTERVAL ? MAX_SWAP_INTERVAL : interval;
}
