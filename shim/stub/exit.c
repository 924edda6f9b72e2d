#define _GNU_SOURCE
#include "exit.h"

#include <dlfcn.h>
#include <stdatomic.h>
#include <stdlib.h>

#define EXPORT __attribute__((visibility("default")))

struct handler {
    struct handler *next;
    void (*_Atomic function)(void *); /* NULL once it has run */
    void *argument;
    void *library;
};

/* The latest comes first. Entries are never removed, so that the list needs no lock. */
static struct handler *_Atomic postponed;

static const struct exit_watcher *_Atomic watcher;

EXPORT void glvk_watch_exit_handlers(const struct exit_watcher *new_watcher) { watcher = new_watcher; }

EXPORT int __cxa_atexit(void (*function)(void *), void *argument, void *library) {
    static __typeof__(__cxa_atexit) *_Atomic next;
    bool is_postponed = watcher && library && watcher->belongs_to_driver(library);
    struct handler *handler = is_postponed ? malloc(sizeof *handler) : NULL;
    if (!handler) {
        if (!next) next = dlsym(RTLD_NEXT, "__cxa_atexit");
        return next(function, argument, library);
    }
    *handler = (struct handler){.next = postponed, .function = function, .argument = argument, .library = library};
    while (!atomic_compare_exchange_weak(&postponed, &handler->next, handler))
        continue;
    return 0;
}

static void run_postponed(void *library) {
    for (struct handler *handler = postponed; handler; handler = handler->next) {
        if (handler->library != library) continue;
        void (*function)(void *) = atomic_exchange(&handler->function, NULL);
        if (!function) continue;
        watcher->before_finalizing();
        function(handler->argument);
    }
}

EXPORT void __cxa_finalize(void *library) {
    static __typeof__(__cxa_finalize) *_Atomic next;
    run_postponed(library);
    if (!next) next = dlsym(RTLD_NEXT, "__cxa_finalize");
    next(library);
}

/* A driver may also have destructors that are not exit handlers. */
__attribute__((destructor)) static void announce_finalizing(void) {
    if (watcher) watcher->before_finalizing();
}
