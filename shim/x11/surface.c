/* X11 as a window system of the bridge. */
#include <stdlib.h>
#include <string.h>

#include "x11.h"
#include "xlibint.h"

void display_lock(void *display) { XLockDisplay(display); }
void display_unlock(void *display) { XUnlockDisplay(display); }
void display_report_loss(void *display) { XSync(display, False); }

static bool query_drawable(Display *display, xcb_drawable_t id, struct x11_drawable *drawable) {
    if (!display) return false;
    xcb_connection_t *connection = XGetXCBConnection(display);
    xcb_get_window_attributes_cookie_t window_cookie = xcb_get_window_attributes(connection, id);
    xcb_get_geometry_cookie_t geometry_cookie = xcb_get_geometry(connection, id);
    xcb_generic_error_t *geometry_error = NULL;
    xcb_generic_error_t *window_error = NULL;
    xcb_get_geometry_reply_t *geometry = xcb_get_geometry_reply(connection, geometry_cookie, &geometry_error);
    xcb_get_window_attributes_reply_t *window = xcb_get_window_attributes_reply(connection, window_cookie,
                                                                                &window_error);
    bool exists = geometry != NULL;
    if (exists) {
        *drawable = (struct x11_drawable){
            .display = display,
            .id = id,
            .size = {geometry->width, geometry->height},
            .depth = geometry->depth,
            .visual = window ? window->visual : 0,
        };
    }
    free(geometry);
    free(window);
    free(geometry_error);
    free(window_error);
    return exists;
}

bool query_window(Display *display, xcb_drawable_t id, struct x11_drawable *window) {
    return query_drawable(display, id, window) && window->visual != 0;
}

bool query_pixmap(Display *display, xcb_drawable_t id, struct x11_drawable *pixmap) {
    return query_drawable(display, id, pixmap) && pixmap->visual == 0;
}

/* Buffers that only one side has do not matter (GLX 1.4, section 2.1), but the colour depth does. */
bool depth_suits(int depth, const struct config *config) {
    return depth == 24 || (depth == 32 && config->format.alpha);
}

static int on_close_display(Display *display, XExtCodes *codes) {
    (void)codes;
    LOCKED;
    surface_detach_all(display);
    return 0;
}

static bool is_watched(const Display *display) {
    for (const _XExtension *extension = display->ext_procs; extension; extension = extension->next) {
        if (extension->close_display == on_close_display) return true;
    }
    return false;
}

void watch_display(Display *display) {
    XLockDisplay(display);
    if (!is_watched(display)) {
        XExtCodes *codes = XAddExtension(display);
        if (codes) XESetCloseDisplay(display, codes->extension, on_close_display);
    }
    XUnlockDisplay(display);
}

static void describe(const struct surface *surface, struct glvk_window *description) {
    const struct x11_surface *window = (const struct x11_surface *)surface;
    *description = (struct glvk_window){
        .system = GLVK_X11,
        .display_name = window->display_name,
        .id = surface->native,
    };
}

/* Returns the connection on which to ask about a window. The application may use it on several connections to one
 * server, and only the one that this thread has locked is sure not to block. */
static xcb_connection_t *connection_for(const struct x11_surface *window) {
    Display *locked = locked_display();
    bool is_same_server = locked && strcmp(DisplayString(locked), window->display_name) == 0;
    return is_same_server ? XGetXCBConnection(locked) : window->connection;
}

static bool await_size(struct x11_surface *window, xcb_connection_t *connection, xcb_get_geometry_cookie_t cookie,
                       struct size *size) {
    xcb_generic_error_t *error = NULL;
    xcb_get_geometry_reply_t *geometry = xcb_get_geometry_reply(connection, cookie, &error);
    free(error);
    if (!geometry) {
        /* An application that only draws would otherwise never learn that the server has closed its connection. */
        bool is_lost = connection == window->connection && xcb_connection_has_error(connection);
        if (is_lost) report_loss_after_unlock(window->base.display);
        return false;
    }
    *size = (struct size){geometry->width, geometry->height};
    free(geometry);
    window->bytes_read = xcb_total_read(window->connection);
    return true;
}

static bool query_size(struct surface *surface, struct size *size) {
    struct x11_surface *window = (struct x11_surface *)surface;
    xcb_connection_t *connection = connection_for(window);
    return await_size(window, connection, xcb_get_geometry(connection, surface->native), size);
}

static bool may_have_resized(struct surface *surface) {
    const struct x11_surface *window = (struct x11_surface *)surface;
    xcb_connection_t *connection = window->connection;
    return connection && xcb_total_read(connection) != window->bytes_read;
}

/* The request for the size goes out before the frame is presented, so its reply has usually arrived afterwards. The
 * flush also puts the application's requests, such as mapping the window, ahead of the picture. */
static void swap(struct surface *surface) {
    struct x11_surface *window = (struct x11_surface *)surface;
    xcb_connection_t *connection = connection_for(window);
    xcb_connection_t *connection_before = window->connection;
    xcb_get_geometry_cookie_t cookie = xcb_get_geometry(connection, surface->native);
    xcb_flush(connection);
    surface_present(surface, surface->swap_interval);
    /* The display may have been closed while the lock was suspended. */
    if (window->connection != connection_before) return;
    struct size size;
    if (await_size(window, connection, cookie, &size))
        surface_resize(surface, size);
    else
        surface_detach(surface);
}

static void detach(struct surface *surface) { ((struct x11_surface *)surface)->connection = NULL; }

static const struct window_system x11 = {
    .describe = describe,
    .query_size = query_size,
    .may_have_resized = may_have_resized,
    .swap = swap,
    .show = pixmap_show,
    .read = pixmap_read,
    .detach = detach,
};

void surface_use_display(struct surface *surface, Display *display) {
    struct x11_surface *drawable = (struct x11_surface *)surface;
    surface->display = display;
    drawable->connection = XGetXCBConnection(display);
    drawable->display_name = DisplayString(display);
}

struct surface *surface_for_x11(const struct config *config, const struct x11_drawable *drawable) {
    struct surface initial = {
        .kind = drawable->visual ? WINDOW_SURFACE : PIXMAP_SURFACE,
        .config = *config,
        .size = drawable->size,
        .system = &x11,
        .native = drawable->id,
        .native_depth = drawable->depth,
    };
    struct surface *surface = surface_create(sizeof(struct x11_surface), &initial);
    if (surface) surface_use_display(surface, drawable->display);
    return surface;
}
