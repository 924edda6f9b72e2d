/* What the C side of the shim and the Go core both know. */
#ifndef GLVK_ABI_H
#define GLVK_ABI_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "constants_gen.h"

/* Names a context or a drawable of the core. Zero is none. */
typedef uint32_t glvk_handle;

/* The buffers of a drawable. Colour has 8 bits a channel, depth 24, stencil 8, accumulation 16. */
struct glvk_format {
    bool double_buffered;
    bool alpha;
    bool depth;
    bool stencil;
    bool accum;
    int samples;
    bool srgb;        /* colours are encoded as sRGB while GL_FRAMEBUFFER_SRGB is enabled */
    bool always_srgb; /* for OpenGL ES, which has no such switch */
};

struct glvk_device {
    /* As glGetString gives them. */
    char vendor[32];
    char renderer[320];

    char report[4096]; /* lines for a bug report */

    unsigned vendor_id;
    unsigned device_id;
    unsigned megabytes;
    bool accelerated;
    bool unified_memory;
    int max_size;           /* of an image */
    unsigned sample_counts; /* the supported counts above 1, ORed together */

    /* The user's settings. */
    bool has_doctor;
    bool ignores_swap_interval;
    bool has_old_version; /* OpenGL 1.5, and no OpenGL ES 2.0 */

    char failure[512]; /* why no device opens */
};

/* A message of KHR_debug. The core sets are_synchronous even if there is no message. */
struct glvk_message {
    uint32_t source;
    uint32_t type;
    uint32_t id;
    uint32_t severity;
    bool are_synchronous;
    char text[GLVK_MAX_DEBUG_MESSAGE_LENGTH];
};

/* Pixels are R, G, B, A bytes, bottom row first. */
struct glvk_picture {
    uint8_t *pixels;
    int width;
    int height;
};

enum glvk_window_system { GLVK_NO_WINDOW, GLVK_X11, GLVK_WAYLAND, GLVK_WIN32 };

struct glvk_window {
    enum glvk_window_system system;
    const char *display_name; /* of an X server */
    uintptr_t connection;     /* a wl_display */
    uintptr_t id;             /* an XID, a wl_surface or an HWND */
    bool needs_gdi;           /* and must have no swapchain */
};

/* The image of the bound texture that gets a pbuffer's picture. */
struct glvk_texture {
    uint32_t target; /* a GL enum */
    uint32_t buffer; /* GL_FRONT or GL_BACK, of the pbuffer */
    int level;
    bool alpha;
};

typedef void (*glvk_line_writer)(const char *line);

/* A drawable with a show function passes its front buffer to that. Any other presents to its window, if it has one. */
struct glvk_drawable {
    struct glvk_format format;
    int width;
    int height;
    struct glvk_window window;
    void (*show)(void *owner, struct glvk_picture picture);
    void *owner;
};

#ifdef __linux__
/* signals_linux.c defines attach_thread, and the C of package vk defines drain_devices. */
#define GLVK_SYSTEM_FUNCTIONS(F) F(void, attach_thread, void) F(void, drain_devices, void)
#else
#define GLVK_SYSTEM_FUNCTIONS(F)
#endif

/* The functions that the core exports, each with the prefix glvk_.
 *
 * Any threads may call them at once, but each context is used by one thread at a time, and no handle is in use while it
 * is destroyed. A function that takes both a context and a drawable accepts 0 for the context, and then uses a helper.
 *
 *   join             moves an unbound context that has no objects into the share group of another
 *   run              runs the commands of a call queue, and returns the result of the last
 *   run_and_publish  is run, for commands that change objects which other contexts share
 *   run_and_report   is run, after which the doctor of every context reports; the context may be 0
 *   swap             returns the nanoseconds for which the thread should then sleep */
#define GLVK_CORE_FUNCTIONS(F)                                                                       \
    GLVK_SYSTEM_FUNCTIONS(F)                                                                         \
    F(bool, open_device, struct glvk_device *device, glvk_line_writer write_line)                    \
    F(glvk_handle, create_context, glvk_handle share, bool double_buffered)                          \
    F(void, set_context_kind, glvk_handle context, int es_version, bool debug)                       \
    F(bool, next_message, glvk_handle context, struct glvk_message *message)                         \
    F(void, destroy_context, glvk_handle context)                                                    \
    F(bool, join, glvk_handle context, glvk_handle share)                                            \
    F(void, copy_context, glvk_handle from, glvk_handle to, uint32_t mask)                           \
    F(void, bind, glvk_handle context, glvk_handle draw, glvk_handle read)                           \
    F(uint64_t, run, glvk_handle context, void *commands, size_t size)                               \
    F(void, run_and_publish, glvk_handle context, void *commands, size_t size)                       \
    F(void, run_and_report, glvk_handle context, void *commands, size_t size)                        \
    F(glvk_handle, create_drawable, struct glvk_drawable *drawable)                                  \
    F(void, destroy_drawable, glvk_handle drawable)                                                  \
    F(void, detach_window, glvk_handle drawable, bool keeps_picture)                                 \
    F(void, resize, glvk_handle context, glvk_handle drawable, int width, int height)                \
    F(int64_t, swap, glvk_handle context, glvk_handle drawable, int interval)                        \
    F(bool, read_color, glvk_handle context, glvk_handle drawable, struct glvk_picture *picture)     \
    F(void, write_front, glvk_handle context, glvk_handle drawable, struct glvk_picture *picture)    \
    F(void, bind_texture, glvk_handle context, glvk_handle drawable, struct glvk_texture *texture)   \
    F(void, release_texture, glvk_handle drawable)

#define GLVK_DECLARE(result, name, ...) result glvk_##name(__VA_ARGS__);
GLVK_CORE_FUNCTIONS(GLVK_DECLARE)
#undef GLVK_DECLARE

#endif
