/* The framebuffer configurations that GLX, EGL and WGL offer. */
#ifndef GLVK_CONFIG_H
#define GLVK_CONFIG_H

#include "core.h"

struct config {
    struct glvk_format format;
    int id;
    int screen;
    bool has_windows;
    uint32_t visual; /* zero without an X server */
    int visual_depth;
    /* Configs share a visual where the server has too few. A query by visual then finds the first, which owns it. */
    bool owns_visual;
};

struct config_list {
    struct config *items;
    int count;
    bool is_filtered; /* see filter_configs */
};

/* GLX's configs, which WGL uses too, come with and without a back buffer and an accumulation buffer. EGL's always have
 * the first and never the second. */
enum config_family { GLX_CONFIGS, EGL_CONFIGS };

/* Vulkan guarantees four samples. A device may support any subset of the other counts. */
enum { GUARANTEED_SAMPLES = 4, MAX_SAMPLES = 16 };

enum { MAX_FORMATS = 120 };

/* Reports whether every device supports a format. */
static inline bool is_guaranteed(struct glvk_format format) {
    return format.samples == 0 || format.samples == GUARANTEED_SAMPLES;
}

/* Returns the nearest format that a family offers on visuals of a depth. */
struct glvk_format offered_format(struct glvk_format format, enum config_family family, int visual_depth);

/* Compares the buffers and the sample count, but not sRGB. */
bool same_format(struct glvk_format a, struct glvk_format b);

/* Lists the formats that a family offers on visuals of a depth, the guaranteed ones first, and returns the count. */
int list_formats(struct glvk_format formats[MAX_FORMATS], enum config_family family, int visual_depth);

/* Lists the configs for Wayland, Windows or no window system. The caller frees the items. */
struct config_list list_configs_without_visuals(enum config_family family, bool has_windows);

/* Removes the configs whose sample count the device lacks; with a NULL device, all that are not guaranteed. A config
 * that owns a visual stays, and gets four samples. The others move and are renumbered.
 *
 * This is separate from listing, so that an application that only looks at visuals starts no device. */
void filter_configs(struct config_list *list, const struct glvk_device *device);

/* Reports whether a pointer from the application is one of a list's configs. */
bool list_holds(const struct config_list *list, const void *config);

static inline int alpha_bits(const struct config *config) { return config->format.alpha ? 8 : 0; }
static inline int color_bits(const struct config *config) { return 24 + alpha_bits(config); }
static inline int depth_bits(const struct config *config) { return config->format.depth ? 24 : 0; }
static inline int stencil_bits(const struct config *config) { return config->format.stencil ? 8 : 0; }

/* The bits of each colour channel of the accumulation buffer, and of its alpha. */
static inline int accum_bits(const struct config *config) { return config->format.accum ? 16 : 0; }
static inline int accum_alpha_bits(const struct config *config) {
    return config->format.alpha ? accum_bits(config) : 0;
}

/* An application that asks for the largest pbuffer must be able to use it, and one at a device's limit on image size
 * takes a gigabyte for each buffer. */
enum { PBUFFER_SIZE_CAP = 8192 };

/* Returns the greatest width or height of a pbuffer, or 0 without a device. */
int max_pbuffer_size(void);

#endif
