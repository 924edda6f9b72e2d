/* Copies pixels between the core and X pixmaps, whose rows run from the top and whose pixels are
 * 32-bit ARGB words. */
#include <stdlib.h>

#include "../bridge/context.h"
#include "x11.h"

enum { CHANNELS = 4, ALPHA_CHANNEL = 3 };

/* Returns where R, G, B and A lie among the bytes of the server's pixels. */
static const int *channel_offsets(xcb_connection_t *connection) {
    static const int lsb_first[CHANNELS] = {2, 1, 0, 3};
    static const int msb_first[CHANNELS] = {1, 2, 3, 0};
    return xcb_get_setup(connection)->image_byte_order == XCB_IMAGE_ORDER_LSB_FIRST ? lsb_first : msb_first;
}

static uint8_t *row_from_top(struct glvk_picture picture, int y) {
    return picture.pixels + (size_t)(picture.height - 1 - y) * picture.width * CHANNELS;
}

/* The application may have freed the pixmap. So the requests are the checked kind, whose errors can be discarded. */
static void put_picture(xcb_connection_t *connection, xcb_drawable_t pixmap, int depth, struct glvk_picture picture) {
    const int *offsets = channel_offsets(connection);
    int row_size = picture.width * CHANNELS;
    uint8_t *row = malloc(row_size);
    if (!row) return;
    xcb_gcontext_t gc = xcb_generate_id(connection);
    xcb_discard_reply(connection, xcb_create_gc_checked(connection, gc, pixmap, 0, NULL).sequence);
    for (int y = 0; y < picture.height; y++) {
        const uint8_t *source = row_from_top(picture, y);
        for (int pixel = 0; pixel < row_size; pixel += CHANNELS) {
            for (int channel = 0; channel < CHANNELS; channel++)
                row[pixel + offsets[channel]] = source[pixel + channel];
        }
        xcb_void_cookie_t put = xcb_put_image_checked(connection, XCB_IMAGE_FORMAT_Z_PIXMAP, pixmap, gc, picture.width,
                                                      1, 0, y, 0, depth, row_size, row);
        xcb_discard_reply(connection, put.sequence);
    }
    /* Checking the last request waits until the server has drawn the picture. */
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

bool surface_copy_to(struct surface *surface, const struct x11_drawable *pixmap) {
    struct glvk_picture picture = surface_new_picture(surface);
    call_queue_run();
    if (!picture.pixels) return false;
    bool was_read = false;
    if (surface_realize(surface)) IN_CORE(was_read = core.read_color(current_handle(), surface->handle, &picture));
    if (was_read) put_picture(XGetXCBConnection(pixmap->display), pixmap->id, pixmap->depth, picture);
    free(picture.pixels);
    return was_read;
}

static void copy_from_server(struct glvk_picture picture, const uint8_t *source, const int *offsets, bool is_opaque) {
    int row_size = picture.width * CHANNELS;
    for (int y = 0; y < picture.height; y++) {
        uint8_t *row = row_from_top(picture, y);
        for (int pixel = 0; pixel < row_size; pixel += CHANNELS) {
            for (int channel = 0; channel < CHANNELS; channel++)
                row[pixel + channel] = source[pixel + offsets[channel]];
            if (is_opaque) row[pixel + ALPHA_CHANNEL] = 0xff;
        }
        source += row_size;
    }
}

bool pixmap_read(struct surface *surface, struct glvk_picture picture) {
    xcb_connection_t *connection = ((struct x11_surface *)surface)->connection;
    struct size size = surface->size;
    xcb_generic_error_t *error = NULL;
    xcb_get_image_cookie_t cookie = xcb_get_image(connection, XCB_IMAGE_FORMAT_Z_PIXMAP, surface->native, 0, 0,
                                                  size.width, size.height, ~0u);
    xcb_get_image_reply_t *image = xcb_get_image_reply(connection, cookie, &error);
    bool is_whole = image && (size_t)xcb_get_image_data_length(image) == (size_t)size.width * size.height * CHANNELS;
    if (is_whole)
        copy_from_server(picture, xcb_get_image_data(image), channel_offsets(connection), surface->native_depth < 32);
    free(image);
    free(error);
    return is_whole;
}
