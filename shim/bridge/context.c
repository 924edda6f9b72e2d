#include "context.h"

#include <GL/gl.h>
#include <stdlib.h>

THREAD_LOCAL struct context *thread_context;
THREAD_LOCAL struct stream_room thread_stream;

static struct context *contexts;

uint64_t stream_run(void) {
    struct context *context = current;
    uint64_t result = 0;
    if (!context || stream.next == context->commands) return result;
    IN_CORE(result = core.run(context->handle, context->commands, stream.next - context->commands));
    stream.next = context->commands;
    if (context->debug.function) deliver_messages();
    return result;
}

void stream_run_for_doctor(void) {
    char *commands = current ? current->commands : NULL;
    IN_CORE(core.run_and_report(current_handle(), commands, stream.next - commands));
    stream.next = commands;
}

char *stream_restart(void *return_address, enum caller_detail detail) {
    static _Alignas(8) char discarded[STREAM_SIZE];
    if (current && core_has_doctor()) {
        if (stream.next - current->commands > STREAM_SIZE / 2) stream_run(); /* no command is nearly so long */
        return callers_append(stream.next, return_address, detail);
    }
    stream_run();
    return current ? current->commands : discarded;
}

void stream_raise(uint32_t error) {
    struct { OPCODE; uint32_t error; } *command = stream_reserve(sizeof *command, OWN_CALLER);
    command->code = 0;
    command->error = error;
    stream_defer();
}

/* Go may not run in a thread's destructor, so the next thread to come by does the releasing. */
void context_abandon(struct context *context) {
    context->abandoned_size = stream.next - context->commands;
    context->is_abandoned = true;
    current = NULL;
    stream = (struct stream_room){0};
}

static void free_context(struct context *context) {
    IN_CORE(core.destroy_context(context->handle));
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
        IN_CORE(core.run(context->handle, context->commands, context->abandoned_size));
        IN_CORE(core.bind(context->handle, 0, 0));
        let_go(context);
    }
}

struct context *context_create(const void *owner, const struct config *config, const struct context *share) {
    struct context *context = core_start() ? malloc(sizeof *context) : NULL;
    if (!context) return NULL;
    *context = (struct context){.next = contexts, .owner = owner, .config = *config};
    if (share) stream_run();
    IN_CORE(context->handle = core.create_context(share ? share->handle : 0, config->format.double_buffered));
    for (struct context *other = contexts; other; other = other->next)
        if (other == share) other->has_shared = context->has_shared = true;
    if (context->handle) return contexts = context;
    free(context);
    return NULL;
}

void context_set_kind(struct context *context, int es_version, bool debug) {
    context->is_es2 = es_version == 2;
    if (es_version || debug) IN_CORE(core.set_context_kind(context->handle, es_version, debug));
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
    if (old && old != context) IN_CORE(core.bind(old->handle, 0, 0));
    if (context) IN_CORE(core.bind(context->handle, handle_of(draw), handle_of(read)));
    shim_step_back(lock, true);

    current = context;
    platform_watch_thread(context);
    size_t room = core_has_doctor() ? 0 : STREAM_SIZE; /* see callers.h */
    stream = context ? (struct stream_room){context->commands, context->commands + room, 0, context->debug.is_synchronous}
                     : (struct stream_room){0};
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
    IN_CORE(joined = core.join(context->handle, share->handle));
    if (joined) context->has_shared = share->has_shared = true;
    if (is_mine) context_make_current(context, draw, read);
    surface_release(draw), surface_release(read);
    return joined;
}

static struct surface *current_window(void) {
    return current && current->draw && current->draw->kind == WINDOW_SURFACE ? current->draw : NULL;
}

void before_viewport(int x, int y, int width, int height) {
    if (current_window()) surface_notice_viewport(current->draw, x, y, width, height);
}

void before_clear(void) {
    if (current_window()) surface_notice_resize(current->draw);
}

void after_object_change(void) {
    if (!current || !current->has_shared) return;
    IN_CORE(core.run_and_publish(current->handle, current->commands, stream.next - current->commands));
    stream.next = current->commands;
    if (current->debug.function) deliver_messages();
}

/* A program with one buffer never swaps, so a flush ends its frame. */
void after_flush(void) {
    if (!current_window() || current->draw->config.format.double_buffered) return;
    LOCKED_WITH(current->draw->display);
    surface_refresh(current->draw);
}

void wait_for_gl(void) { GL(glFinish)(); }

void wait_for_native(void) {
    if (!current || !current->draw) return;
    LOCKED_WITH(current->draw->display);
    surface_refresh(current->draw);
    stream_run();
    surface_load_pixmap(current->draw);
}
