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
    int count;
    int capacity;
    bool is_incomplete; /* because memory ran out */
};

/* Flattens what GetGlyphOutline gives as GGO_NATIVE, to within a deviation. The scale is the size of its unit. */
struct outline flatten_outline(const void *native, size_t size, double scale, double deviation);

/* Returns the number of corners in the contour that starts at one. */
static inline int contour_length(const struct corner *first) {
    int count = 1;
    while (!first[count - 1].ends_contour)
        count++;
    return count;
}

#endif
