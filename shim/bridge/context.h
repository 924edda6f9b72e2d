/* Contexts, as GLX, EGL and WGL all see them, and which is current. Callers hold the lock. */
#ifndef GLVK_CONTEXT_H
#define GLVK_CONTEXT_H

#include "callqueue.h"
#include "surface.h"

struct context {
    struct context *next;
    struct config config; /* its id is 0 for an EGL context without one */
    /* The EGL display that made the context. NULL for GLX and WGL. */
    const void *owner;
    struct es1_state *es1; /* NULL except for OpenGL ES 1.0 */
    bool is_es2;
    uint32_t number; /* never reused */
    struct surface *draw;
    struct surface *read;
    bool is_current;
    /* A destroyed context is not freed while it is current. */
    bool is_destroyed;
    /* An abandoned context is current to a thread that has ended, and has that many bytes in its call queue. */
    _Atomic bool is_abandoned;
    size_t abandoned_size;
    struct call_queue queue;
};

extern THREAD_LOCAL struct context *thread_context;
#define current_context THIS_THREAD(thread_context)

/* Returns NULL if there is no device or no memory. The context to share objects with may be NULL. */
struct context *context_create(const void *owner, const struct config *config, struct context *share);

/* Gives a new context its major version of OpenGL ES, which is 0 for OpenGL, and may make it a debug context. */
void context_set_kind(struct context *context, int es_version, bool debug);

void context_destroy(struct context *context);
void context_destroy_all(const void *owner);

/* Gives up the current context of a thread that is ending. It takes no lock, because on Windows such a thread holds
 * the loader lock. */
void context_abandon(struct context *context);

/* Moves a context that has no objects, and shares none, into the share group of another. It may suspend the lock. */
bool context_join(struct context *context, struct context *share);

/* Each returns the context that the application's handle names, or NULL. */
struct context *context_find(const void *owner, const void *pointer);
struct context *context_find_by_number(uint32_t number);

static inline bool context_is_bound_to(const struct context *context, const struct surface *surface) {
    return context->draw == surface || context->read == surface;
}

/* Reports whether a context is current to another thread. */
bool context_is_busy(const struct context *context);

/* Reports whether a surface is bound to a context that is current to another thread. */
bool surface_is_busy(const struct surface *surface);

/* The context may be NULL, and so may both surfaces. On failure nothing changes. It suspends the lock. */
bool context_make_current(struct context *context, struct surface *draw, struct surface *read);

/* Each reports whether glvk can make a context of a version. The user's settings can lower the highest version. */
bool version_is_supported(int major, int minor);
bool es2_is_supported(void);

#endif
