#include "config.h"

#include <stdlib.h>

/* Every Vulkan device can draw with four samples. */
enum { MAX_FORMATS = 48, SAMPLES = 4 };

/* The richest formats come first, since they matter most where visuals are few. */
static int list_formats(struct glvk_format formats[MAX_FORMATS], enum config_family family, bool need_alpha) {
    int count = 0;
    for (int i = 0; i < MAX_FORMATS; i++) {
        int ancillary = i / 16;
        struct glvk_format format = {
            .double_buffered = !(i & 1),
            .samples = i & 2 ? SAMPLES : 0,
            .alpha = !(i & 4),
            .accum = !(i & 8),
            .stencil = ancillary < 1,
            .depth = ancillary < 2,
        };
        bool offered = family == GLX_CONFIGS || (format.double_buffered && !format.accum);
        if (offered && (format.alpha || !need_alpha)) formats[count++] = format;
    }
    return count;
}

static bool is_rgb8(const xcb_visualtype_t *visual) {
    return visual->_class == XCB_VISUAL_CLASS_TRUE_COLOR && visual->red_mask == 0xff0000 &&
           visual->green_mask == 0xff00 && visual->blue_mask == 0xff;
}

/* Gives every format a visual and every visual a format, repeating whichever are fewer. */
static void append_configs(struct config_list *list, int screen, enum config_family family, int depth,
                           const xcb_visualid_t *visuals, int visual_count) {
    struct glvk_format formats[MAX_FORMATS];
    int format_count = list_formats(formats, family, depth == 32);
    int count = visual_count > format_count ? visual_count : format_count;
    struct config *items = realloc(list->items, (list->count + count) * sizeof *items);
    if (!items) return;
    list->items = items;
    for (int i = 0; i < count; i++, list->count++)
        items[list->count] = (struct config){.format = formats[i % format_count],
                                             .id = list->count + 1,
                                             .screen = screen,
                                             .visual = visuals[i % visual_count],
                                             .visual_depth = depth,
                                             .owns_visual = i < visual_count};
}

static void append_depth(struct config_list *list, const xcb_screen_t *root, int screen, enum config_family family,
                         int depth) {
    for (xcb_depth_iterator_t d = xcb_screen_allowed_depths_iterator(root); d.rem; xcb_depth_next(&d)) {
        if (d.data->depth != depth || d.data->visuals_len == 0) continue;
        xcb_visualid_t visuals[d.data->visuals_len];
        int count = 0;
        for (xcb_visualtype_iterator_t v = xcb_depth_visuals_iterator(d.data); v.rem; xcb_visualtype_next(&v)) {
            if (!is_rgb8(v.data)) continue;
            visuals[count++] = v.data->visual_id;
            if (v.data->visual_id == root->root_visual) {
                visuals[count - 1] = visuals[0];
                visuals[0] = root->root_visual;
            }
        }
        if (count > 0) append_configs(list, screen, family, depth, visuals, count);
    }
}

struct config_list list_configs(xcb_connection_t *connection, int screen, enum config_family family) {
    struct config_list list = {0};
    if (!connection) {
        append_configs(&list, screen, family, 24, &(xcb_visualid_t){0}, 1);
        return list;
    }
    xcb_screen_iterator_t roots = xcb_setup_roots_iterator(xcb_get_setup(connection));
    for (int i = 0; i < screen; i++) xcb_screen_next(&roots);
    /* A compositor makes windows of depth 32 translucent, so their configs sort last. */
    append_depth(&list, roots.data, screen, family, 24);
    append_depth(&list, roots.data, screen, family, 32);
    if (list.count == 0) report("screen %d has no TrueColor visual of depth 24 or 32", screen);
    return list;
}

bool list_holds(const struct config_list *list, const void *config) {
    uintptr_t offset = (uintptr_t)config - (uintptr_t)list->items;
    return offset < list->count * sizeof *list->items && offset % sizeof *list->items == 0;
}

/* A program that asks for the largest pbuffer must be able to use it, and one at a device's limit on
 * image size takes a gigabyte for each buffer. */
int max_pbuffer_size(void) {
    enum { PRACTICAL_SIZE = 8192 };
    const struct glvk_device *device = core_start();
    if (!device) return 0;
    return device->max_size < PRACTICAL_SIZE ? device->max_size : PRACTICAL_SIZE;
}
