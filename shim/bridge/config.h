/* The framebuffer configurations that GLX, EGL and WGL offer, and the choice among them. */
#ifndef GLVK_CONFIG_H
#define GLVK_CONFIG_H

#include "core.h"

struct config {
    struct glvk_format format;
    int id, screen;
    bool has_windows;
    uint32_t visual; /* zero without an X server */
    int visual_depth;
    /* Configs share a visual where the server has too few. The visual then stands for the first. */
    bool owns_visual;
};

struct config_list {
    struct config *items;
    int count;
    bool is_settled; /* see settle_samples */
};

/* GLX's configs, which WGL has too, come with and without a back buffer and an accumulation buffer; EGL's do not. */
enum config_family { GLX_CONFIGS, EGL_CONFIGS };

/* Every Vulkan device can draw with four samples. Of the formats with other counts, a device may have any. */
enum { UNIVERSAL_SAMPLES = 4, MOST_SAMPLES = 16, MAX_FORMATS = 120 };

static inline bool is_universal(struct glvk_format format) { return format.samples == 0 || format.samples == UNIVERSAL_SAMPLES; }

/* Returns the nearest format that a family offers on windows of a depth. */
struct glvk_format offered_format(struct glvk_format format, enum config_family family, int depth);
bool same_format(struct glvk_format a, struct glvk_format b);

/* Lists what a family offers on windows of a depth, the universal ones first, and returns the count. */
int list_formats(struct glvk_format formats[MAX_FORMATS], enum config_family family, int depth);

/* Lists the configs of a window system without visuals, or of none. The caller frees the items. */
struct config_list list_plain_configs(enum config_family family, bool has_windows);

/* Takes out the configs whose sample count a device lacks, which may be NULL. One that owns a visual gets four samples.
 * A list is made before it, so that a program that only looks at visuals starts no device. Configs move. */
void settle_samples(struct config_list *list, const struct glvk_device *device);

bool list_holds(const struct config_list *list, const void *config);

static inline int alpha_bits(const struct config *config) { return config->format.alpha ? 8 : 0; }
static inline int color_bits(const struct config *config) { return 24 + alpha_bits(config); }
static inline int depth_bits(const struct config *config) { return config->format.depth ? 24 : 0; }
static inline int stencil_bits(const struct config *config) { return config->format.stencil ? 8 : 0; }

/* The greatest width or height of a pbuffer, or 0 without a device. */
int max_pbuffer_size(void);

/* GLX_DONT_CARE and EGL_DONT_CARE. */
enum { DONT_CARE = -1, MAX_CRITERIA = 48, MAX_SORT_KEYS = 10 };

struct criterion {
    const char *name;
    int attribute, wanted;
    enum { IGNORED, EXACT, AT_LEAST, MASK } match;
    bool is_asked;
};

#define CRITERION(attribute, initial, match) {#attribute, attribute, initial, match, false}

struct request {
    struct criterion criteria[MAX_CRITERIA]; /* ends with attribute 0 */
    bool (*get)(const struct config *config, int attribute, int *value);
    /* Fills in keys by which configs sort, smallest first. Ties go by id. */
    void (*rank)(const struct request *request, const struct config *config, int keys[MAX_SORT_KEYS]);
};

/* Returns false if the request has no such attribute. */
bool request_set(struct request *request, int attribute, int wanted);
int request_wanted(const struct request *request, int attribute);

/* Makes the request ignore all but one attribute, if that one is set. */
void request_prefer_only(struct request *request, int attribute);

/* Programs ask for 32 bits of depth to get the most that there is, which is 24. */
void request_settle_depth(struct request *request, int depth_attribute);

/* These note what a program has asked for in vain. Many go on to something else, so the user hears of it only if the program
 * ends without a context. Each request is noted once, and only the first few. */
void report_no_config(const char *function, const struct request *request);
void report_unknown_attribute(const char *function, int attribute, int wanted);
void report_no_version(const char *api, int major, int minor);

/* The first says that the program has gone on to draw. The second runs when it ends. */
void forget_refusals(void);
void tell_refusals(void);

/* Sums a config's sizes over those of the attributes for which the request asks a positive size. */
int requested_bits(const struct request *request, const struct config *config, const int *attributes, int count);

/* Returns the matching configs, best first, in an array that the caller frees; NULL if memory runs out. */
const struct config **choose_configs(const struct config_list *list, const struct request *request, int *count);

#endif
