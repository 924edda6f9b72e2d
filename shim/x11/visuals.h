/* A screen's visuals, and the buffers that the X server's own GLX gives them. */
#ifndef GLVK_VISUALS_H
#define GLVK_VISUALS_H

#include <xcb/xcb.h>

#include "../bridge/config.h"

struct visual {
    xcb_visualid_t id;
    int depth;
    bool has_format;
    struct glvk_format format; /* samples is 0, or a power of two up to MAX_SAMPLES */
};

/* Returns the 8-bit TrueColor visuals of depth 24 and then those of depth 32, the root's first in its
 * depth. The caller frees them. It waits for the server, so call it without the lock. */
struct visual *list_visuals(xcb_connection_t *connection, int screen, int *count);

#endif
