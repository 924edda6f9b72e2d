/* glXUseXFont: has the server draw each glyph, and compiles the result as a glBitmap. */
#include <stdlib.h>

#include "../bridge/fontlists.h"
#include "call.h"

/* Returns NULL for a glyph that the font does not define. */
static const xcb_charinfo_t *glyph_metrics(const xcb_query_font_reply_t *font, int glyph) {
    bool has_rows = font->max_byte1 != 0;
    int row = has_rows ? glyph >> 8 : 0;
    int column = has_rows ? glyph & 0xff : glyph;
    if (row < font->min_byte1 || row > font->max_byte1) return NULL;
    if (column < font->min_char_or_byte2 || column > font->max_char_or_byte2) return NULL;
    if (font->char_infos_len == 0) return &font->max_bounds;
    int columns = font->max_char_or_byte2 - font->min_char_or_byte2 + 1;
    return &xcb_query_font_char_infos(font)[(row - font->min_byte1) * columns + column - font->min_char_or_byte2];
}

/* A pixmap of depth 1 that is large enough for any glyph of the font. */
struct canvas {
    Display *x;
    Pixmap pixmap;
    GC gc;
};

/* Returns rows of bits, bottom first and padded to bytes, that the caller frees. */
static GLubyte *draw_glyph(const struct canvas *canvas, int glyph, const xcb_charinfo_t *metrics, int width,
                           int height) {
    XSetForeground(canvas->x, canvas->gc, 0);
    XFillRectangle(canvas->x, canvas->pixmap, canvas->gc, 0, 0, width, height);
    XSetForeground(canvas->x, canvas->gc, 1);
    XDrawString16(canvas->x, canvas->pixmap, canvas->gc, -metrics->left_side_bearing, metrics->ascent,
                  &(XChar2b){glyph >> 8, glyph & 0xff}, 1);
    XImage *image = XGetImage(canvas->x, canvas->pixmap, 0, 0, width, height, 1, XYPixmap);
    if (!image) return NULL;

    int stride = (width + 7) / 8;
    GLubyte *bits = calloc(height, stride);
    for (int y = 0; bits && y < height; y++) {
        for (int x = 0; x < width; x++) {
            if (XGetPixel(image, x, height - 1 - y)) bits[y * stride + x / 8] |= 0x80 >> x % 8;
        }
    }
    XDestroyImage(image);
    return bits;
}

static void compile_glyph(const struct canvas *canvas, int glyph, const xcb_charinfo_t *metrics) {
    int width = metrics->right_side_bearing - metrics->left_side_bearing;
    int height = metrics->ascent + metrics->descent;
    GLubyte *bits = width > 0 && height > 0 ? draw_glyph(canvas, glyph, metrics, width, height) : NULL;
    if (!bits) {
        width = 0;
        height = 0;
    }
    GL(glBitmap)(width, height, -metrics->left_side_bearing, metrics->descent, metrics->character_width, 0, bits);
    free(bits);
}

/* Returns NULL after raising the error if the lists cannot be made. */
static xcb_query_font_reply_t *checked_font(Display *x, Font id) {
    CALL(x, X_GLXUseXFont);
    if (list_is_open()) {
        fail_glx(&call, GLXBadContextState, None);
        return NULL;
    }
    xcb_connection_t *connection = XGetXCBConnection(x);
    xcb_generic_error_t *error = NULL;
    xcb_query_font_reply_t *font = xcb_query_font_reply(connection, xcb_query_font(connection, id), &error);
    if (!font) fail(&call, BadFont, id);
    free(error);
    return font;
}

static void use_x_font(Font id, int first, int count, int list_base) {
    Display *x = current_display;
    if (!current_context || !x) return;
    xcb_query_font_reply_t *font = checked_font(x, id);
    if (!font) return;
    int width = font->max_bounds.right_side_bearing - font->min_bounds.left_side_bearing;
    int height = font->max_bounds.ascent + font->max_bounds.descent;
    struct canvas canvas = {.x = x};
    canvas.pixmap = XCreatePixmap(x, DefaultRootWindow(x), width > 0 ? width : 1, height > 0 ? height : 1, 1);
    canvas.gc = XCreateGC(x, canvas.pixmap, GCFont, &(XGCValues){.font = id});

    push_default_unpacking(1);
    for (int i = 0; i < count; i++) {
        const xcb_charinfo_t *metrics = glyph_metrics(font, first + i);
        GL(glNewList)(list_base + i, GL_COMPILE);
        if (metrics) compile_glyph(&canvas, first + i, metrics);
        GL(glEndList)();
    }
    GL(glPopClientAttrib)();

    XFreeGC(x, canvas.gc);
    XFreePixmap(x, canvas.pixmap);
    free(font);
}

FUNCTION_TABLE(glx_font_functions, {"glXUseXFont", use_x_font});
