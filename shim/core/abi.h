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
    bool double_buffered, alpha, depth, stencil, accum;
    int samples;
    /* Drawing can encode colours as sRGB. OpenGL ES has no switch for that, and does with always_srgb. */
    bool srgb, always_srgb;
};

struct glvk_device {
    char vendor[32], renderer[320]; /* as glGetString gives them */
    unsigned vendor_id, device_id, megabytes;
    bool accelerated, unified_memory;
    int max_size;
    unsigned sample_counts; /* above 1, each as its own bit */
    bool has_doctor, ignores_swap_interval;
    bool has_old_version; /* OpenGL 1.5, and no OpenGL ES 2.0 */
    char failure[512]; /* why no device opens */
};

/* A message of KHR_debug. Whether or not there is one, the core says if the program wants them synchronously. */
struct glvk_message {
    uint32_t source, type, id, severity;
    bool are_synchronous;
    char text[GLVK_MAX_DEBUG_MESSAGE_LENGTH];
};

/* Pixels are R, G, B, A bytes, bottom row first. */
struct glvk_picture {
    uint8_t *pixels;
    int width, height;
};

enum glvk_window_system { GLVK_NO_WINDOW, GLVK_X11, GLVK_WAYLAND, GLVK_WIN32 };

struct glvk_window {
    enum glvk_window_system system;
    const char *display_name; /* of an X server */
    uintptr_t connection;     /* a wl_display */
    uintptr_t id;             /* an XID, a wl_surface or an HWND */
    bool needs_gdi;           /* and must have no swapchain */
};

/* The image of the bound texture that gets a pbuffer's picture. The first two are GL enums. */
struct glvk_texture {
    uint32_t target, buffer;
    int level;
    bool alpha;
};

typedef void (*glvk_line_writer)(const char *line);

/* A drawable hands its front buffer to show, or else presents it to its window if it has one. */
struct glvk_drawable {
    struct glvk_format format;
    int width, height;
    struct glvk_window window;
    void (*show)(void *owner, struct glvk_picture picture);
    void *owner;
};

#ifdef __linux__
/* Package vk has the second, in C. */
#define GLVK_SYSTEM_FUNCTIONS(F) F(void, attach_thread, void) F(void, drain_devices, void)
#else
#define GLVK_SYSTEM_FUNCTIONS(F)
#endif

/* The functions that the core exports, each with the prefix glvk_. Any threads may call them at
 * once, but each context is used by one at a time, and no handle is in use while it is destroyed.
 * Those that take a context and a drawable accept no context, and then use a spare one.
 * The commands of run_and_publish change objects that other contexts share. After those of
 * run_and_report, whose context may be none, the doctor of every context reports.
 * A context that is bound to nothing may join the share group of another, if it has no objects to lose.
 * The result of swap is the nanoseconds that the thread should then sleep. */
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
    F(void, detach_window, glvk_handle drawable, bool leaves_picture)                                \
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
