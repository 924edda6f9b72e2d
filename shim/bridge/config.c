#include "config.h"

#include <stdlib.h>

struct glvk_format offered_format(struct glvk_format format, enum config_family family, int visual_depth) {
    format.alpha |= visual_depth == 32;
    format.double_buffered |= family == EGL_CONFIGS;
    format.accum &= family == GLX_CONFIGS;
    format.srgb = family == GLX_CONFIGS; /* in EGL it is an attribute of the surface */
    return format;
}

bool same_format(struct glvk_format a, struct glvk_format b) {
    return a.double_buffered == b.double_buffered && a.alpha == b.alpha && a.depth == b.depth &&
           a.stencil == b.stencil && a.accum == b.accum && a.samples == b.samples;
}

enum { NO_SAMPLE_COUNT = -1 };

/* Appends every combination of buffers, with either of two sample counts, and returns the new count. Formats with
 * more buffers come first, so that they get the visuals of a server that has few. */
static int append_formats(struct glvk_format *formats, int count, enum config_family family, int visual_depth,
                          const int samples[2]) {
    /* The bits of a variant's number. There is no stencil without depth, so the last variants have only NO_DEPTH. */
    enum {
        SINGLE_BUFFERED = 1,
        SECOND_SAMPLE_COUNT = 2,
        NO_ALPHA = 4,
        NO_ACCUM = 8,
        NO_STENCIL = 16,
        NO_DEPTH = 32,
    };
    for (int variant = 0; variant < (NO_DEPTH | NO_STENCIL); variant++) {
        struct glvk_format format = {
            .double_buffered = !(variant & SINGLE_BUFFERED),
            .samples = variant & SECOND_SAMPLE_COUNT ? samples[1] : samples[0],
            .alpha = !(variant & NO_ALPHA),
            .accum = !(variant & NO_ACCUM),
            .stencil = !(variant & (NO_STENCIL | NO_DEPTH)),
            .depth = !(variant & NO_DEPTH),
        };
        if (format.samples == NO_SAMPLE_COUNT) continue;
        struct glvk_format offered = offered_format(format, family, visual_depth);
        if (!same_format(format, offered)) continue;
        formats[count] = offered;
        count++;
    }
    return count;
}

int list_formats(struct glvk_format formats[MAX_FORMATS], enum config_family family, int visual_depth) {
    static const int sample_counts[][2] = {{0, GUARANTEED_SAMPLES}, {8, 2}, {MAX_SAMPLES, NO_SAMPLE_COUNT}};
    int count = 0;
    for (int i = 0; i < COUNT(sample_counts); i++)
        count = append_formats(formats, count, family, visual_depth, sample_counts[i]);
    return count;
}

static bool device_supports(const struct glvk_device *device, struct glvk_format format) {
    if (is_guaranteed(format)) return true;
    return device && (device->sample_counts & format.samples);
}

void filter_configs(struct config_list *list, const struct glvk_device *device) {
    int kept = 0;
    for (int i = 0; i < list->count; i++) {
        struct config config = list->items[i];
        if (!device_supports(device, config.format)) {
            if (!config.owns_visual) continue;
            config.format.samples = GUARANTEED_SAMPLES;
        }
        config.id = kept + 1;
        list->items[kept] = config;
        kept++;
    }
    list->count = kept;
    list->is_filtered = true;
}

struct config_list list_configs_without_visuals(enum config_family family, bool has_windows) {
    struct config_list list = {.items = calloc(MAX_FORMATS, sizeof *list.items)};
    if (!list.items) return list;
    struct glvk_format formats[MAX_FORMATS];
    list.count = list_formats(formats, family, 24);
    for (int i = 0; i < list.count; i++) {
        list.items[i] = (struct config){
            .format = formats[i],
            .id = i + 1,
            .has_windows = has_windows,
            .visual_depth = 24,
        };
    }
    return list;
}

bool list_holds(const struct config_list *list, const void *config) {
    uintptr_t offset = (uintptr_t)config - (uintptr_t)list->items;
    return offset < list->count * sizeof *list->items && offset % sizeof *list->items == 0;
}

int max_pbuffer_size(void) {
    const struct glvk_device *device = core_start();
    if (!device) return 0;
    return device->max_size < PBUFFER_SIZE_CAP ? device->max_size : PBUFFER_SIZE_CAP;
}
