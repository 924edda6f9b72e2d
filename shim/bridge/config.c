#include "config.h"

#include <stdlib.h>

struct glvk_format offered_format(struct glvk_format format, enum config_family family, int depth) {
    format.alpha |= depth == 32;
    format.double_buffered |= family == EGL_CONFIGS;
    format.accum &= family == GLX_CONFIGS;
    format.srgb = family == GLX_CONFIGS; /* EGL has it for each surface */
    return format;
}

bool same_format(struct glvk_format a, struct glvk_format b) {
    return a.double_buffered == b.double_buffered && a.alpha == b.alpha && a.depth == b.depth && a.stencil == b.stencil &&
           a.accum == b.accum && a.samples == b.samples;
}

/* Appends the formats with either of two sample counts. The richest come first, since they matter most where visuals are few. */
static int append_formats(struct glvk_format *formats, int count, enum config_family family, int depth, const int samples[2]) {
    for (int i = 0; i < 48; i++) {
        int ancillary = i / 16;
        struct glvk_format format = {
            .double_buffered = !(i & 1),
            .samples = samples[i >> 1 & 1],
            .alpha = !(i & 4),
            .accum = !(i & 8),
            .stencil = ancillary < 1,
            .depth = ancillary < 2,
        };
        struct glvk_format offered = offered_format(format, family, depth);
        if (format.samples >= 0 && same_format(format, offered)) formats[count++] = offered;
    }
    return count;
}

int list_formats(struct glvk_format formats[MAX_FORMATS], enum config_family family, int depth) {
    enum { NONE = -1 };
    static const int pairs[][2] = {{0, UNIVERSAL_SAMPLES}, {8, 2}, {MOST_SAMPLES, NONE}};
    int count = 0;
    for (int i = 0; i < COUNT(pairs); i++) count = append_formats(formats, count, family, depth, pairs[i]);
    return count;
}

void settle_samples(struct config_list *list, const struct glvk_device *device) {
    int kept = 0;
    for (int i = 0; i < list->count; i++) {
        struct config config = list->items[i];
        bool is_lacking = !is_universal(config.format) && !(device && device->sample_counts & config.format.samples);
        if (is_lacking && !config.owns_visual) continue;
        if (is_lacking) config.format.samples = UNIVERSAL_SAMPLES;
        config.id = kept + 1;
        list->items[kept++] = config;
    }
    list->count = kept;
    list->is_settled = true;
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
