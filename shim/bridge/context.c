#include "context.h"

#include <stdlib.h>

#include "unmet.h"

THREAD_LOCAL struct context *thread_context;

static struct context *contexts;

/* Go may not run in a thread's destructor, so this only marks the context. Another thread releases it later, in
 * release_abandoned. */
void context_abandon(struct context *context) {
    context->abandoned_size = queue_writer.next - context->queue.commands;
    context->is_abandoned = true;
    current_context = NULL;
    call_queue_select(NULL);
}

static void free_context(struct context *context) {
    IN_CORE(core.destroy_context(context->queue.handle));
    struct context **link = &contexts;
    while (*link != context)
        link = &(*link)->next;
    *link = context->next;
    free(context->es1);
    free(context);
}

static glvk_handle handle_of(const struct surface *surface) { return surface ? surface->handle : 0; }

/* Updates a context that the core has unbound, and frees it if it was destroyed while it was current. */
static void finish_unbinding(struct context *context) {
    surface_release(context->draw);
    surface_release(context->read);
    context->draw = NULL;
    context->read = NULL;
    context->is_abandoned = false;
    context->is_current = false;
    if (context->is_destroyed) free_context(context);
}

static void release_abandoned(void) {
    struct context *next;
    for (struct context *context = contexts; context; context = next) {
        next = context->next;
        if (!context->is_abandoned) continue;
        IN_CORE(core.run(context->queue.handle, context->queue.commands, context->abandoned_size));
        IN_CORE(core.bind(context->queue.handle, 0, 0));
        finish_unbinding(context);
    }
}

static void mark_as_sharing(struct context *a, struct context *b) {
    a->queue.shares_objects = true;
    b->queue.shares_objects = true;
}

struct context *context_create(const void *owner, const struct config *config, struct context *share) {
    static uint32_t last_number;
    if (!core_start()) return NULL;
    struct context *context = malloc(sizeof *context);
    if (!context) return NULL;
    last_number++;
    *context = (struct context){
        .next = contexts,
        .owner = owner,
        .config = *config,
        .number = last_number,
    };
    if (share) call_queue_run();
    glvk_handle share_handle = share ? share->queue.handle : 0;
    IN_CORE(context->queue.handle = core.create_context(share_handle, config->format.double_buffered));
    if (share) mark_as_sharing(context, share);
    if (!context->queue.handle) {
        free(context);
        return NULL;
    }
    contexts = context;
    return context;
}

void context_set_kind(struct context *context, int es_version, bool debug) {
    context->is_es2 = es_version == 2;
    if (es_version || debug) IN_CORE(core.set_context_kind(context->queue.handle, es_version, debug));
}

/* Without a device the answer is yes, so that creating the context fails for the real reason. */
bool es2_is_supported(void) {
    const struct glvk_device *device = core_start();
    return !device || !device->has_old_version;
}

bool version_is_supported(int major, int minor) {
    if (minor < 0) return false;
    if (major == 1) return minor <= 5;
    /* The setting that hides OpenGL ES 2.0 hides OpenGL 2 as well. */
    if (major == 2) return minor <= 1 && es2_is_supported();
    return false;
}

static void destroy(struct context *context) {
    context->is_destroyed = true;
    if (!context->is_current) free_context(context);
}

void context_destroy(struct context *context) {
    destroy(context);
    release_abandoned();
}

void context_destroy_all(const void *owner) {
    struct context *next;
    for (struct context *context = contexts; context; context = next) {
        next = context->next;
        if (context->owner == owner) destroy(context);
    }
    release_abandoned();
}

/* A destroyed context remains valid only for the thread to which it is current. */
static bool is_valid(const struct context *context) { return !context->is_destroyed || context == current_context; }

struct context *context_find(const void *owner, const void *pointer) {
    for (struct context *context = contexts; context; context = context->next) {
        if (context == pointer && context->owner == owner) return is_valid(context) ? context : NULL;
    }
    return NULL;
}

struct context *context_find_by_number(uint32_t number) {
    for (struct context *context = contexts; context; context = context->next) {
        if (context->number == number) return is_valid(context) ? context : NULL;
    }
    return NULL;
}

bool context_is_busy(const struct context *context) {
    return context->is_current && !context->is_abandoned && context != current_context;
}

bool surface_is_busy(const struct surface *surface) {
    for (const struct context *context = contexts; context; context = context->next) {
        if (context_is_busy(context) && context_is_bound_to(context, surface)) return true;
    }
    return false;
}

bool context_make_current(struct context *context, struct surface *draw, struct surface *read) {
    if (draw) {
        if (!surface_realize(draw)) return false;
        if (!surface_realize(read)) return false;
    }
    if (context) forget_unmet_requests();
    release_abandoned();
    struct context *outgoing = current_context != context ? current_context : NULL;
    struct surface *old_draw = NULL;
    struct surface *old_read = NULL;
    if (context) {
        old_draw = context->draw;
        old_read = context->read;
        context->draw = surface_retain(draw);
        context->read = surface_retain(read);
        context->is_current = true;
    }

    /* Both contexts count as current while the lock is suspended, so that no other thread takes or frees either. */
    struct lock_state lock = shim_suspend_lock();
    call_queue_run();
    if (outgoing) IN_CORE(core.bind(outgoing->queue.handle, 0, 0));
    if (context) IN_CORE(core.bind(context->queue.handle, handle_of(draw), handle_of(read)));
    shim_resume_lock(lock);

    current_context = context;
    platform_watch_thread(context);
    call_queue_select(context ? &context->queue : NULL);
    surface_release(old_draw);
    surface_release(old_read);
    if (outgoing) finish_unbinding(outgoing);
    return true;
}

bool context_join(struct context *context, struct context *share) {
    release_abandoned();
    if (context_is_busy(context)) return false;

    /* The core joins only an unbound context, so a current one is released and then bound again. */
    bool was_current = context == current_context;
    struct surface *draw = surface_retain(context->draw);
    struct surface *read = surface_retain(context->read);
    if (was_current) context_make_current(NULL, NULL, NULL);
    call_queue_run();
    bool joined = false;
    IN_CORE(joined = core.join(context->queue.handle, share->queue.handle));
    if (joined) mark_as_sharing(context, share);
    if (was_current) context_make_current(context, draw, read);
    surface_release(draw);
    surface_release(read);
    return joined;
}
