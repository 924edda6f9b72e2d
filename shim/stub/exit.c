#define _GNU_SOURCE
#include "exit.h"

#include <dlfcn.h>
#include <stdatomic.h>
#include <stdlib.h>

#define EXPORT __attribute__((visibility("default")))

/* The latest comes first. Entries are never removed, so that the list needs no lock. */
static struct handler {
    struct handler *next;
    void (*_Atomic function)(void *);
    void *argument, *library;
} *_Atomic held_back;

static const struct exit_watcher *_Atomic watcher;

EXPORT void glvk_watch_exit_handlers(const struct exit_watcher *new_watcher) { watcher = new_watcher; }

EXPORT int __cxa_atexit(void (*function)(void *), void *argument, void *library) {
    static __typeof__(__cxa_atexit) *_Atomic next;
    struct handler *handler = watcher && library && watcher->is_drivers(library) ? malloc(sizeof *handler) : NULL;
    if (!handler) {
        if (!next) next = dlsym(RTLD_NEXT, "__cxa_atexit");
        return next(function, argument, library);
    }
    *handler = (struct handler){held_back, function, argument, library};
    while (!atomic_compare_exchange_weak(&held_back, &handler->next, handler)) continue;
    return 0;
}

static void run_held_back(void *library) {
    for (struct handler *handler = held_back; handler; handler = handler->next) {
        void (*function)(void *) = handler->library == library ? atomic_exchange(&handler->function, NULL) : NULL;
        if (!function) continue;
        watcher->before_finalizing();
        function(handler->argument);
    }
}

EXPORT void __cxa_finalize(void *library) {
    static __typeof__(__cxa_finalize) *_Atomic next;
    run_held_back(library);
    if (!next) next = dlsym(RTLD_NEXT, "__cxa_finalize");
    next(library);
}

/* A driver may also have destructors that are no exit handlers. */
__attribute__((destructor)) static void announce_finalizing(void) {
    if (watcher) watcher->before_finalizing();
}
