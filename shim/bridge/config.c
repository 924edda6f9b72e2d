#include "config.h"

#include <stdlib.h>

struct glvk_format offered_format(struct glvk_format format, enum config_family family, int depth) {
    format.alpha |= depth == 32;
    format.double_buffered |= family == EGL_CONFIGS;
    format.accum &= family == GLX_CONFIGS;
    return format;
}

bool same_format(struct glvk_format a, struct glvk_format b) {
    return a.double_buffered == b.double_buffered && a.alpha == b.alpha && a.depth == b.depth && a.stencil == b.stencil &&
           a.accum == b.accum && a.samples == b.samples;
}

/* The richest formats come first, since they matter most where visuals are few. */
int list_formats(struct glvk_format formats[MAX_FORMATS], enum config_family family, int depth) {
    int count = 0;
    for (int i = 0; i < MAX_FORMATS; i++) {
        int ancillary = i / 16;
        struct glvk_format format = {
            .double_buffered = !(i & 1),
            .samples = i & 2 ? CONFIG_SAMPLES : 0,
            .alpha = !(i & 4),
            .accum = !(i & 8),
            .stencil = ancillary < 1,
            .depth = ancillary < 2,
            .srgb = family == GLX_CONFIGS, /* EGL has it for each surface */
        };
        if (same_format(format, offered_format(format, family, depth))) formats[count++] = format;
    }
    return count;
}

struct config_list list_plain_configs(enum config_family family, bool has_windows) {
    struct glvk_format formats[MAX_FORMATS];
    struct config_list list = {.items = calloc(MAX_FORMATS, sizeof *list.items)};
    if (list.items) list.count = list_formats(formats, family, 24);
    for (int i = 0; i < list.count; i++)
        list.items[i] = (struct config){.format = formats[i], .id = i + 1, .has_windows = has_windows, .visual_depth = 24};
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
