/* Moves pixels between the core and X pixmaps, whose rows run from the top and whose pixels are
 * 32-bit ARGB words. */
#include <stdlib.h>

#include "../bridge/context.h"
#include "x11.h"

/* Fills in where R, G, B and A lie among the bytes of the server's pixels. */
static const int *channel_offsets(xcb_connection_t *connection) {
    static const int least_first[4] = {2, 1, 0, 3}, most_first[4] = {1, 2, 3, 0};
    return xcb_get_setup(connection)->image_byte_order == XCB_IMAGE_ORDER_LSB_FIRST ? least_first : most_first;
}

static uint8_t *row_from_top(struct glvk_picture picture, int y) {
    return picture.pixels + (size_t)(picture.height - 1 - y) * picture.width * 4;
}

/* Requests are checked and their answers dropped, since the host may have freed the pixmap. */
static void put_picture(xcb_connection_t *connection, xcb_drawable_t pixmap, int depth, struct glvk_picture picture) {
    const int *offsets = channel_offsets(connection);
    uint8_t *row = malloc(picture.width * 4);
    if (!row) return;
    xcb_gcontext_t gc = xcb_generate_id(connection);
    xcb_discard_reply(connection, xcb_create_gc_checked(connection, gc, pixmap, 0, NULL).sequence);
    for (int y = 0; y < picture.height; y++) {
        const uint8_t *source = row_from_top(picture, y);
        for (int i = 0; i < picture.width * 4; i++) row[(i & ~3) + offsets[i & 3]] = source[i];
        xcb_void_cookie_t put = xcb_put_image_checked(connection, XCB_IMAGE_FORMAT_Z_PIXMAP, pixmap, gc, picture.width,
                                                      1, 0, y, 0, depth, picture.width * 4, row);
        xcb_discard_reply(connection, put.sequence);
    }
    free(xcb_request_check(connection, xcb_free_gc_checked(connection, gc)));
    free(row);
}

void pixmap_show(struct surface *surface, struct glvk_picture picture) {
    Display *display = surface->display;
    if (!display) return;
    XLockDisplay(display);
    put_picture(XGetXCBConnection(display), surface->native, surface->native_depth, picture);
    XUnlockDisplay(display);
}

bool surface_copy_to(struct surface *surface, const struct native *pixmap) {
    struct glvk_picture picture = surface_new_picture(surface);
    bool read = false;
    stream_run();
    if (picture.pixels && surface_realize(surface))
        IN_CORE(read = core.read_color(current_handle(), surface->handle, &picture));
    if (read) put_picture(XGetXCBConnection(pixmap->display), pixmap->id, pixmap->depth, picture);
    free(picture.pixels);
    return read;
}

bool pixmap_read(struct surface *surface, struct glvk_picture picture) {
    xcb_connection_t *connection = ((struct x11_surface *)surface)->connection;
    struct size size = surface->size;
    xcb_generic_error_t *error = NULL;
    xcb_get_image_cookie_t asked =
        xcb_get_image(connection, XCB_IMAGE_FORMAT_Z_PIXMAP, surface->native, 0, 0, size.width, size.height, ~0u);
    xcb_get_image_reply_t *image = xcb_get_image_reply(connection, asked, &error);
    bool is_whole = image && (size_t)xcb_get_image_data_length(image) == (size_t)size.width * size.height * 4;
    if (is_whole) {
        const int *offsets = channel_offsets(connection);
        const uint8_t *source = xcb_get_image_data(image);
        bool opaque = surface->native_depth < 32;
        for (int y = 0; y < size.height; y++, source += size.width * 4) {
            uint8_t *row = row_from_top(picture, y);
            for (int i = 0; i < size.width * 4; i++)
                row[i] = opaque && (i & 3) == 3 ? 0xff : source[(i & ~3) + offsets[i & 3]];
        }
    }
    free(image), free(error);
    return is_whole;
}
