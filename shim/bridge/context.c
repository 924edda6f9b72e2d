#include "context.h"

#include <GL/gl.h>
#include <pthread.h>
#include <stdlib.h>

THREAD_LOCAL struct context *current;
THREAD_LOCAL struct stream stream;

static struct context *contexts;
static pthread_key_t current_key;

uint64_t stream_run(void) {
    struct context *context = current;
    uint64_t result = 0;
    if (!context || stream.next == context->commands) return result;
    LOCKED;
    IN_CORE(result = core.run(context->handle, context->commands, stream.next - context->commands));
    stream.next = context->commands;
    return result;
}

char *stream_restart(void) {
    static _Alignas(8) char discarded[STREAM_SIZE];
    stream_run();
    return current ? current->commands : discarded;
}

void stream_raise(uint32_t error) {
    struct { OPCODE; uint32_t error; } *command = stream_reserve(sizeof *command);
    command->code = 0;
    command->error = error;
}

/* Go may not run in a thread's destructor, so the next thread to come by does the releasing. */
static void abandon(void *pointer) {
    struct context *context = pointer;
    LOCKED;
    context->is_abandoned = true;
    context->abandoned_size = stream.next - context->commands;
    current = NULL;
    stream = (struct stream){0};
}

__attribute__((constructor)) static void watch_thread_exits(void) { pthread_key_create(&current_key, abandon); }

static void free_context(struct context *context) {
    IN_CORE(core.destroy_context(context->handle));
    struct context **link = &contexts;
    while (*link != context) link = &(*link)->next;
    *link = context->next;
    free(context->es1);
    free(context);
}

static void bind(struct context *context, struct surface *draw, struct surface *read) {
    struct surface *old_draw = context->draw, *old_read = context->read;
    context->draw = surface_retain(draw);
    context->read = surface_retain(read);
    IN_CORE(core.bind(context->handle, draw ? draw->handle : 0, read ? read->handle : 0));
    surface_release(old_draw);
    surface_release(old_read);
}

static void release(struct context *context) {
    bind(context, NULL, NULL);
    context->is_current = context->is_abandoned = false;
    if (context->is_destroyed) free_context(context);
}

static void release_abandoned(void) {
    for (struct context *context = contexts, *next; context; context = next) {
        next = context->next;
        if (!context->is_abandoned) continue;
        IN_CORE(core.run(context->handle, context->commands, context->abandoned_size));
        release(context);
    }
}

struct context *context_create(const void *owner, const struct config *config, const struct context *share) {
    struct context *context = core_start() ? aligned_alloc(_Alignof(struct context), sizeof *context) : NULL;
    if (!context) return NULL;
    *context = (struct context){.next = contexts, .owner = owner, .config = *config};
    IN_CORE(context->handle = core.create_context(share ? share->handle : 0));
    for (struct context *other = contexts; other; other = other->next)
        if (other == share) other->has_shared = context->has_shared = true;
    if (context->handle) return contexts = context;
    free(context);
    return NULL;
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
    stream_run();
    release_abandoned();
    /* The old context may hold the last references to the new surfaces. */
    surface_retain(draw), surface_retain(read);
    if (current && current != context) release(current);

    current = context;
    pthread_setspecific(current_key, context);
    stream = context ? (struct stream){context->commands, context->commands + STREAM_SIZE} : (struct stream){0};
    if (context) {
        context->is_current = true;
        bind(context, draw, read);
    }
    surface_release(draw), surface_release(read);
    return true;
}

void before_viewport(int x, int y, int width, int height) {
    if (!current || !current->draw || current->draw->kind != WINDOW_SURFACE) return;
    LOCKED;
    surface_notice_viewport(current->draw, (struct viewport){x, y, width, height});
}

void before_clear(void) {
    if (!current || !current->draw || current->draw->kind != WINDOW_SURFACE) return;
    LOCKED;
    surface_notice_traffic(current->draw);
}

void after_object_change(void) {
    if (!current || !current->has_shared) return;
    LOCKED;
    stream_run();
    IN_CORE(core.publish(current->handle));
}

/* A program with one buffer never swaps, so a flush ends its frame. */
void after_flush(void) {
    if (!current || !current->draw || current->draw->config.format.double_buffered) return;
    LOCKED;
    surface_refresh(current->draw);
}

void wait_for_gl(void) { GL(glFinish)(); }

void wait_for_native(void) {
    LOCKED;
    if (!current || !current->draw) return;
    surface_refresh(current->draw);
    stream_run();
    surface_load_pixmap(current->draw);
}
