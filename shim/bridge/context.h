/* Contexts, as GLX, EGL and WGL all see them, and which is current. Callers hold the lock. */
#ifndef GLVK_CONTEXT_H
#define GLVK_CONTEXT_H

#include "stream.h"
#include "surface.h"

struct context {
    struct context *next;
    struct config config; /* its id is 0 for an EGL context without one */
    /* The EGL display that made the context. NULL for GLX and WGL. */
    const void *owner;
    struct es1_state *es1; /* NULL but for OpenGL ES 1.0 */
    bool is_es2;
    uint32_t number; /* which no other context has had */
    struct surface *draw, *read;
    /* A destroyed context lives on while it is current. An abandoned one is current to a thread that
     * has ended, leaving that many bytes of commands. */
    bool is_current, is_destroyed;
    _Atomic bool is_abandoned;
    size_t abandoned_size;
    struct channel channel;
};

extern THREAD_LOCAL struct context *thread_context;
#define current OWN(thread_context)

/* Returns NULL if there is no device or no memory. */
struct context *context_create(const void *owner, const struct config *config, const struct context *share);
/* Gives a new context its major version of OpenGL ES, which is 0 for OpenGL, and may make it a debug context. */
void context_set_kind(struct context *context, int es_version, bool debug);
void context_destroy(struct context *context);
void context_destroy_all(const void *owner);

/* Lets go of the context of a thread that is ending. It takes no lock, since on Windows the thread holds the loader's. */
void context_abandon(struct context *context);

/* Makes a context that has no objects, and shares none, share those of another. It lets go of the lock for a while. */
bool context_join(struct context *context, struct context *share);

/* Returns the context that a pointer from the host names, or NULL. The second goes by its number. */
struct context *context_find(const void *owner, const void *pointer);
struct context *context_numbered(uint32_t number);

/* Reports whether a context, or one bound to a surface, is current to another thread. */
bool context_is_busy(const struct context *context);
bool surface_is_busy(const struct surface *surface);

/* The context may be NULL, and so may both surfaces. On failure nothing changes.
 * It lets go of the lock for a while. */
bool context_make_current(struct context *context, struct surface *draw, struct surface *read);

/* Each reports whether glvk can make a context of a version, which the user's settings can lower. */
bool version_is_supported(int major, int minor);
bool es2_is_supported(void);

#endif
