/* X11 as a window system of the bridge. */
#include <stdlib.h>
#include <string.h>

#include "x11.h"
#include "xlibint.h"

void display_lock(void *display) { XLockDisplay(display); }
void display_unlock(void *display) { XUnlockDisplay(display); }
void display_report_loss(void *display) { XSync(display, False); }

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
    LOCKED;
    surface_detach_all(display);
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

static void describe(const struct surface *surface, struct glvk_window *described) {
    const struct x11_surface *window = (const struct x11_surface *)surface;
    *described = (struct glvk_window){.system = GLVK_X11, .display_name = window->display_name, .id = surface->native};
}

/* Returns the connection on which to ask about a surface. It may be known on several to its server,
 * and only the one that this thread has locked is sure to answer. */
static xcb_connection_t *connection_for(const struct x11_surface *window) {
    Display *locked = locked_display();
    return locked && strcmp(DisplayString(locked), window->display_name) == 0 ? XGetXCBConnection(locked) : window->connection;
}

static bool await_size(struct x11_surface *window, xcb_connection_t *connection, xcb_get_geometry_cookie_t asked, struct size *size) {
    xcb_generic_error_t *error = NULL;
    xcb_get_geometry_reply_t *geometry = xcb_get_geometry_reply(connection, asked, &error);
    free(error);
    if (!geometry) {
        /* A program that only draws would otherwise never learn that it has been killed. */
        if (connection == window->connection && xcb_connection_has_error(connection)) report_loss_after_unlock(window->base.display);
        return false;
    }
    *size = (struct size){geometry->width, geometry->height};
    free(geometry);
    window->bytes_read = xcb_total_read(window->connection);
    return true;
}

static bool measure(struct surface *surface, struct size *size) {
    struct x11_surface *window = (struct x11_surface *)surface;
    xcb_connection_t *connection = connection_for(window);
    return await_size(window, connection, xcb_get_geometry(connection, surface->native), size);
}

static bool has_had_traffic(struct surface *surface) {
    const struct x11_surface *window = (struct x11_surface *)surface;
    xcb_connection_t *connection = window->connection;
    return connection && xcb_total_read(connection) != window->bytes_read;
}

/* The server answers while the frame is finished, so that asking seldom waits. The flush also
 * puts the host's requests, such as mapping the window, ahead of the picture. */
static void swap(struct surface *surface) {
    struct x11_surface *window = (struct x11_surface *)surface;
    xcb_connection_t *connection = connection_for(window), *own = window->connection;
    xcb_get_geometry_cookie_t asked = xcb_get_geometry(connection, surface->native);
    xcb_flush(connection);
    surface_present(surface, surface->swap_interval);
    if (window->connection != own) return;
    struct size size;
    if (await_size(window, connection, asked, &size))
        surface_resize(surface, size);
    else
        surface_detach(surface);
}

static void detach(struct surface *surface) { ((struct x11_surface *)surface)->connection = NULL; }

void surface_use_display(struct surface *surface, Display *display) {
    struct x11_surface *drawable = (struct x11_surface *)surface;
    surface->display = display;
    drawable->connection = XGetXCBConnection(display);
    drawable->display_name = DisplayString(display);
}

struct surface *surface_for_native(const struct config *config, const struct native *native) {
    static const struct window_system x11 = {describe, measure, has_had_traffic, swap, pixmap_show, pixmap_read, detach};
    struct surface model = {.kind = native->visual ? WINDOW_SURFACE : PIXMAP_SURFACE, .config = *config, .size = native->size,
                            .system = &x11, .native = native->id, .native_depth = native->depth};
    struct surface *surface = surface_create(sizeof(struct x11_surface), &model);
    if (surface) surface_use_display(surface, native->display);
    return surface;
}
