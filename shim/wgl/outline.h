/* A TrueType glyph as closed chains of straight lines, in ems. */
#ifndef GLVK_OUTLINE_H
#define GLVK_OUTLINE_H

#include "shim_wgl.h"

struct corner {
    GLdouble at[3];
    bool ends_contour;
};

/* The filled side lies to the right of each edge. The caller frees the corners. */
struct outline {
    struct corner *corners;
    int count, room;
    bool is_incomplete; /* for want of memory */
};

/* Flattens what GetGlyphOutline gives as GGO_NATIVE, to within a deviation. The scale is the size of its unit. */
struct outline flatten_outline(const void *native, size_t size, double scale, double deviation);

/* Returns the number of corners in the contour that starts at one. */
static inline int contour_length(const struct corner *first) {
    int count = 1;
    while (!first[count - 1].ends_contour) count++;
    return count;
}

/* Draws an outline as a solid that reaches from z = 0 back to -depth, or with no depth as its face. */
bool fill_outline(const struct outline *outline, double depth);

#endif
