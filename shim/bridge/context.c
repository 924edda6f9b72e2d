#include "context.h"

#include <stdlib.h>

THREAD_LOCAL struct context *thread_context;

static struct context *contexts;

/* Go may not run in a thread's destructor, so the next thread to come by does the releasing. */
void context_abandon(struct context *context) {
    context->abandoned_size = stream.next - context->channel.commands;
    context->is_abandoned = true;
    current = NULL;
    stream_connect(NULL);
}

static void free_context(struct context *context) {
    IN_CORE(core.destroy_context(context->channel.handle));
    struct context **link = &contexts;
    while (*link != context) link = &(*link)->next;
    *link = context->next;
    free(context->es1);
    free(context);
}

static glvk_handle handle_of(const struct surface *surface) { return surface ? surface->handle : 0; }

/* Follows the core's unbinding of a context. */
static void let_go(struct context *context) {
    surface_release(context->draw), surface_release(context->read);
    context->draw = context->read = NULL;
    context->is_current = context->is_abandoned = false;
    if (context->is_destroyed) free_context(context);
}

static void release_abandoned(void) {
    for (struct context *context = contexts, *next; context; context = next) {
        next = context->next;
        if (!context->is_abandoned) continue;
        IN_CORE(core.run(context->channel.handle, context->channel.commands, context->abandoned_size));
        IN_CORE(core.bind(context->channel.handle, 0, 0));
        let_go(context);
    }
}

struct context *context_create(const void *owner, const struct config *config, const struct context *share) {
    struct context *context = core_start() ? malloc(sizeof *context) : NULL;
    if (!context) return NULL;
    static uint32_t last_number;
    *context = (struct context){.next = contexts, .owner = owner, .config = *config, .number = ++last_number};
    if (share) stream_run();
    IN_CORE(context->channel.handle = core.create_context(share ? share->channel.handle : 0, config->format.double_buffered));
    for (struct context *other = contexts; other; other = other->next)
        if (other == share) other->channel.has_shared = context->channel.has_shared = true;
    if (context->channel.handle) return contexts = context;
    free(context);
    return NULL;
}

void context_set_kind(struct context *context, int es_version, bool debug) {
    context->is_es2 = es_version == 2;
    if (es_version || debug) IN_CORE(core.set_context_kind(context->channel.handle, es_version, debug));
}

/* Without a device, making the context fails for that reason instead. */
bool es2_is_supported(void) {
    const struct glvk_device *device = core_start();
    return !device || !device->has_old_version;
}

bool version_is_supported(int major, int minor) {
    return minor >= 0 && (major == 1 ? minor <= 5 : major == 2 && minor <= 1 && es2_is_supported());
}

void context_destroy(struct context *context) {
    context->is_destroyed = true;
    if (!context->is_current) free_context(context);
    release_abandoned();
}

void context_destroy_all(const void *owner) {
    for (struct context *context = contexts, *next; context; context = next) {
        next = context->next;
        if (context->owner != owner) continue;
        context->is_destroyed = true;
        if (!context->is_current) free_context(context);
    }
    release_abandoned();
}

struct context *context_find(const void *owner, const void *pointer) {
    for (struct context *context = contexts; context; context = context->next)
        if (context == pointer && context->owner == owner)
            return !context->is_destroyed || context == current ? context : NULL;
    return NULL;
}

struct context *context_numbered(uint32_t number) {
    struct context *context = contexts;
    while (context && context->number != number) context = context->next;
    return context ? context_find(context->owner, context) : NULL;
}

bool context_is_busy(const struct context *context) {
    return context->is_current && !context->is_abandoned && context != current;
}

bool surface_is_busy(const struct surface *surface) {
    for (const struct context *context = contexts; context; context = context->next)
        if (context_is_busy(context) && (context->draw == surface || context->read == surface)) return true;
    return false;
}

bool context_make_current(struct context *context, struct surface *draw, struct surface *read) {
    if (draw && !(surface_realize(draw) && surface_realize(read))) return false;
    if (context) forget_refusals();
    release_abandoned();
    struct context *old = current;
    struct surface *old_draw = NULL, *old_read = NULL;
    if (context) {
        old_draw = context->draw, old_read = context->read;
        context->draw = surface_retain(draw), context->read = surface_retain(read);
        context->is_current = true;
    }

    /* Both contexts count as current meanwhile, so that no other thread takes or frees either. */
    struct lock_state lock = shim_step_aside();
    stream_run();
    if (old && old != context) IN_CORE(core.bind(old->channel.handle, 0, 0));
    if (context) IN_CORE(core.bind(context->channel.handle, handle_of(draw), handle_of(read)));
    shim_step_back(lock, true);

    current = context;
    platform_watch_thread(context);
    stream_connect(context ? &context->channel : NULL);
    surface_release(old_draw), surface_release(old_read);
    if (old && old != context) let_go(old);
    return true;
}

bool context_join(struct context *context, struct context *share) {
    release_abandoned();
    if (context_is_busy(context)) return false;
    bool is_mine = context == current, joined = false;
    struct surface *draw = surface_retain(context->draw), *read = surface_retain(context->read);
    if (is_mine) context_make_current(NULL, NULL, NULL);
    stream_run();
    IN_CORE(joined = core.join(context->channel.handle, share->channel.handle));
    if (joined) context->channel.has_shared = share->channel.has_shared = true;
    if (is_mine) context_make_current(context, draw, read);
    surface_release(draw), surface_release(read);
    return joined;
}
