/* Pairs glvk's formats with a screen's visuals.
 *
 * Visual IDs pass between processes, and the other process may run on the system's driver. So a visual keeps
 * the buffers that the server's GLX gives it, and glvk's other formats get the visuals that are left. */
#include <stdlib.h>

#include "visuals.h"
#include "x11.h"

static bool any_has_format(const struct visual *visuals, int count, struct glvk_format format) {
    for (int i = 0; i < count; i++) {
        if (visuals[i].has_format && same_format(visuals[i].format, format)) return true;
    }
    return false;
}

/* Reports whether a format differs from a base only by alpha, accumulation or samples that it adds. An application that
 * chose a visual for the format then still draws on the system's driver, where that visual has the base. */
static bool is_refinement(struct glvk_format format, struct glvk_format base) {
    base.alpha |= format.alpha;
    base.accum |= format.accum;
    if (format.samples) base.samples = format.samples;
    return same_format(format, base);
}

/* Finds a visual that can take a format: one that the server does not describe, or else a duplicate. */
static struct visual *available_visual(struct visual *visuals, int count, struct glvk_format format) {
    for (int i = 0; i < count; i++) {
        if (!visuals[i].has_format) return &visuals[i];
    }
    for (int i = count - 1; i > 0; i--) {
        if (!is_refinement(format, visuals[i].format)) continue;
        bool is_duplicate = any_has_format(visuals, i, visuals[i].format);
        if (is_duplicate) return &visuals[i];
    }
    return NULL;
}

static void set_format(struct visual *visual, struct glvk_format format) {
    visual->format = format;
    visual->has_format = true;
}

static void assign_formats(struct visual *visuals, int count, const struct glvk_format *formats, int format_count) {
    for (int i = 0; i < format_count; i++) {
        if (any_has_format(visuals, count, formats[i])) continue;
        struct visual *visual = available_visual(visuals, count, formats[i]);
        if (visual) set_format(visual, formats[i]);
    }
    for (int i = 0; i < count; i++) {
        if (!visuals[i].has_format) set_format(&visuals[i], formats[i % format_count]);
    }
}

/* A format with no visual of its own shares the first that has its back, depth and stencil buffers. */
static const struct visual *shared_visual(const struct visual *visuals, int count, struct glvk_format format) {
    for (const struct visual *visual = visuals; visual < visuals + count; visual++) {
        if (visual->format.double_buffered != format.double_buffered) continue;
        if (visual->format.depth >= format.depth && visual->format.stencil >= format.stencil) return visual;
    }
    return visuals;
}

static void append(struct config_list *list, int screen, struct glvk_format format, const struct visual *visual) {
    list->items[list->count] = (struct config){
        .format = format,
        .id = list->count + 1,
        .screen = screen,
        .has_windows = true,
        .visual = visual->id,
        .visual_depth = visual->depth,
        .owns_visual = same_format(format, visual->format),
    };
    list->count++;
}

/* Gives a config to every visual of one depth, and to every format. */
static void append_depth(struct config_list *list, int screen, enum config_family family, struct visual *visuals,
                         int count) {
    if (count == 0) return;
    struct config *items = realloc(list->items, (list->count + count + MAX_FORMATS) * sizeof *items);
    if (!items) return;
    list->items = items;
    struct glvk_format formats[MAX_FORMATS];
    int format_count = list_formats(formats, family, visuals->depth);
    for (int i = 0; i < count; i++)
        visuals[i].format = offered_format(visuals[i].format, family, visuals->depth);
    assign_formats(visuals, count, formats, format_count);

    for (int i = 0; i < count; i++)
        append(list, screen, visuals[i].format, &visuals[i]);
    for (int i = 0; i < format_count; i++) {
        if (any_has_format(visuals, count, formats[i])) continue;
        append(list, screen, formats[i], shared_visual(visuals, count, formats[i]));
    }
}

struct config_list list_configs(xcb_connection_t *connection, int screen, enum config_family family) {
    int count;
    struct visual *visuals = list_visuals(connection, screen, &count);
    int opaque_count = 0;
    while (opaque_count < count && visuals[opaque_count].depth == 24)
        opaque_count++;

    /* A compositor makes windows of depth 32 translucent, so their configs sort last. */
    struct config_list list = {0};
    append_depth(&list, screen, family, visuals, opaque_count);
    append_depth(&list, screen, family, visuals + opaque_count, count - opaque_count);
    free(visuals);
    if (list.count == 0) report("screen %d has no TrueColor visual of depth 24 or 32", screen);
    return list;
}
