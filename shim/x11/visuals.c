#include "visuals.h"

#include <GL/glx.h>
#include <stdlib.h>
#include <sys/uio.h>
#include <xcb/xcbext.h>

/* The GLX protocol's GetVisualConfigs. */
enum { GET_VISUAL_CONFIGS = 14 };

/* Its reply. */
struct visual_configs {
    uint8_t type;
    uint8_t unused;
    uint16_t sequence;
    uint32_t length; /* of the properties, in words */
    uint32_t visual_count;
    uint32_t property_count;
    uint32_t padding[4];
    uint32_t properties[];
};

/* Each visual has these properties at these indices, and then pairs of an attribute and its value. */
enum { ID = 0, ALPHA = 6, ACCUM_RED = 7, DOUBLE_BUFFER = 11, DEPTH = 14, STENCIL = 15, FIRST_PAIR = 18 };

/* Returns NULL if the server has no GLX. */
static struct visual_configs *ask_server(xcb_connection_t *connection, int screen) {
    static xcb_extension_t glx = {.name = "GLX"};
    const xcb_query_extension_reply_t *extension = xcb_get_extension_data(connection, &glx);
    if (!extension || !extension->present) return NULL;

    /* XCB fills in the request's first word, and needs two unused parts before it. */
    uint32_t request[] = {0, screen};
    struct iovec parts[] = {[2] = {request, sizeof request}};
    xcb_protocol_request_t kind = {.count = 1, .ext = &glx, .opcode = GET_VISUAL_CONFIGS};
    unsigned sequence = xcb_send_request(connection, XCB_REQUEST_CHECKED, &parts[2], &kind);
    xcb_generic_error_t *error = NULL;
    struct visual_configs *reply = sequence ? xcb_wait_for_reply(connection, sequence, &error) : NULL;
    free(error);
    if (!reply) return NULL;
    bool is_complete = reply->property_count >= FIRST_PAIR &&
                       (uint64_t)reply->visual_count * reply->property_count <= reply->length;
    if (!is_complete) {
        free(reply);
        return NULL;
    }
    return reply;
}

static int covering_samples(uint32_t wanted) {
    uint32_t samples = 2;
    while (samples < wanted && samples < MAX_SAMPLES)
        samples *= 2;
    return samples;
}

/* Returns the smallest of glvk's formats that has all the buffers of a server's visual. */
static struct glvk_format covering_format(const uint32_t *properties, uint32_t count) {
    struct glvk_format format = {
        .double_buffered = properties[DOUBLE_BUFFER],
        .alpha = properties[ALPHA],
        .depth = properties[DEPTH] || properties[STENCIL],
        .stencil = properties[STENCIL],
        .accum = properties[ACCUM_RED],
    };
    for (uint32_t i = FIRST_PAIR; i + 1 < count; i += 2) {
        if (properties[i] == GLX_SAMPLES && properties[i + 1] > 0) format.samples = covering_samples(properties[i + 1]);
    }
    return format;
}

static struct visual describe(const struct visual_configs *server, xcb_visualid_t id, int depth) {
    for (uint32_t i = 0; server && i < server->visual_count; i++) {
        const uint32_t *properties = &server->properties[(size_t)i * server->property_count];
        if (properties[ID] != id) continue;
        return (struct visual){
            .id = id,
            .depth = depth,
            .has_format = true,
            .format = covering_format(properties, server->property_count),
        };
    }
    return (struct visual){.id = id, .depth = depth};
}

static bool is_rgb8(const xcb_visualtype_t *visual) {
    return visual->_class == XCB_VISUAL_CLASS_TRUE_COLOR && visual->red_mask == 0xff0000 &&
           visual->green_mask == 0xff00 && visual->blue_mask == 0xff;
}

static int list_depth(struct visual *visuals, const xcb_screen_t *root, int depth,
                      const struct visual_configs *server) {
    int count = 0;
    for (xcb_depth_iterator_t d = xcb_screen_allowed_depths_iterator(root); d.rem; xcb_depth_next(&d)) {
        if (d.data->depth != depth) continue;
        for (xcb_visualtype_iterator_t v = xcb_depth_visuals_iterator(d.data); v.rem; xcb_visualtype_next(&v)) {
            if (!is_rgb8(v.data)) continue;
            /* The root window's visual goes first, and the one that was there moves to the end. */
            int place = v.data->visual_id == root->root_visual ? 0 : count;
            if (place < count) visuals[count] = visuals[place];
            visuals[place] = describe(server, v.data->visual_id, depth);
            count++;
        }
    }
    return count;
}

struct visual *list_visuals(xcb_connection_t *connection, int screen, int *count) {
    *count = 0;
    const xcb_setup_t *setup = xcb_get_setup(connection);
    if (!setup) return NULL;
    xcb_screen_iterator_t roots = xcb_setup_roots_iterator(setup);
    for (int i = 0; i < screen; i++)
        xcb_screen_next(&roots);
    size_t capacity = 1; /* calloc may return NULL for none */
    for (xcb_depth_iterator_t d = xcb_screen_allowed_depths_iterator(roots.data); d.rem; xcb_depth_next(&d))
        capacity += d.data->visuals_len;
    struct visual *visuals = calloc(capacity, sizeof *visuals);
    if (!visuals) return NULL;

    struct visual_configs *server = ask_server(connection, screen);
    *count = list_depth(visuals, roots.data, 24, server);
    *count += list_depth(visuals + *count, roots.data, 32, server);
    free(server);
    return visuals;
}
