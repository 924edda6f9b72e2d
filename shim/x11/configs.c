/* Visual IDs travel between processes, and the other one may be on the system's driver. So a visual has
 * the buffers that the server's GLX gives it, and glvk's other formats take what visuals are left. */
#include <stdlib.h>

#include "visuals.h"
#include "x11.h"

static struct visual *first_with(struct visual *visuals, int count, struct glvk_format format) {
    for (struct visual *visual = visuals; visual < visuals + count; visual++)
        if (visual->has_format && same_format(visual->format, format)) return visual;
    return NULL;
}

/* A program that chose a visual for the first format still draws on the system's driver, where it has the second. */
static bool only_refines(struct glvk_format format, struct glvk_format base) {
    base.alpha |= format.alpha;
    base.accum |= format.accum;
    if (format.samples) base.samples = format.samples;
    return same_format(format, base);
}

/* Finds a visual that can take a format: one that the server does not describe, or else a duplicate. */
static struct visual *spare_visual(struct visual *visuals, int count, struct glvk_format format) {
    for (int i = 0; i < count; i++)
        if (!visuals[i].has_format) return &visuals[i];
    for (int i = count - 1; i > 0; i--)
        if (only_refines(format, visuals[i].format) && first_with(visuals, i, visuals[i].format)) return &visuals[i];
    return NULL;
}

static void assign_formats(struct visual *visuals, int count, const struct glvk_format *formats, int format_count) {
    for (int i = 0; i < format_count; i++) {
        struct visual *spare = first_with(visuals, count, formats[i]) ? NULL : spare_visual(visuals, count, formats[i]);
        if (spare) spare->format = formats[i], spare->has_format = true;
    }
    for (int i = 0; i < count; i++)
        if (!visuals[i].has_format) visuals[i].format = formats[i % format_count], visuals[i].has_format = true;
}

/* A format with no visual of its own borrows the first that has its back, depth and stencil buffers. */
static const struct visual *borrowed_visual(const struct visual *visuals, int count, struct glvk_format format) {
    for (const struct visual *visual = visuals; visual < visuals + count; visual++)
        if (visual->format.double_buffered == format.double_buffered && visual->format.depth >= format.depth &&
            visual->format.stencil >= format.stencil)
            return visual;
    return visuals;
}

static void append(struct config_list *list, int screen, struct glvk_format format, const struct visual *visual) {
    list->items[list->count] = (struct config){.format = format,
                                               .id = list->count + 1,
                                               .screen = screen,
                                               .has_windows = true,
                                               .visual = visual->id,
                                               .visual_depth = visual->depth,
                                               .owns_visual = same_format(format, visual->format)};
    list->count++;
}

/* Gives a config to every visual of one depth, and to every format. */
static void append_depth(struct config_list *list, int screen, enum config_family family, struct visual *visuals, int count) {
    struct config *items = count ? realloc(list->items, (list->count + count + MAX_FORMATS) * sizeof *items) : NULL;
    if (!items) return;
    list->items = items;
    struct glvk_format formats[MAX_FORMATS];
    int format_count = list_formats(formats, family, visuals->depth);
    for (int i = 0; i < count; i++) visuals[i].format = offered_format(visuals[i].format, family, visuals->depth);
    assign_formats(visuals, count, formats, format_count);

    for (int i = 0; i < count; i++) append(list, screen, visuals[i].format, &visuals[i]);
    for (int i = 0; i < format_count; i++)
        if (!first_with(visuals, count, formats[i])) append(list, screen, formats[i], borrowed_visual(visuals, count, formats[i]));
}

struct config_list list_configs(xcb_connection_t *connection, int screen, enum config_family family) {
    struct config_list list = {0};
    int count, opaque = 0;
    struct visual *visuals = list_visuals(connection, screen, &count);
    while (opaque < count && visuals[opaque].depth == 24) opaque++;
    /* A compositor makes windows of depth 32 translucent, so their configs sort last. */
    append_depth(&list, screen, family, visuals, opaque);
    append_depth(&list, screen, family, visuals + opaque, count - opaque);
    free(visuals);
    if (list.count == 0) report("screen %d has no TrueColor visual of depth 24 or 32", screen);
    return list;
}
