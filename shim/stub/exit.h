/* Exit handlers run in the reverse order of their registration, and a Vulkan driver registers its
 * destructors late. So it would be destroyed before the application's handlers run, which may use GL.
 *
 * Where the stub is preloaded, it interposes __cxa_atexit and postpones the handlers of the libraries that came with
 * the driver. Each runs when the dynamic linker finalizes its library, which is after the application's handlers. */
#ifndef GLVK_EXIT_H
#define GLVK_EXIT_H

#include <stdbool.h>

struct exit_watcher {
    /* Reports whether a handler that the calling thread registers for a library is the driver's. */
    bool (*belongs_to_driver)(const void *library);
    /* Runs before such handlers do, and when the libraries begin to be finalized. */
    void (*before_finalizing)(void);
};

/* The watcher lasts as long as the process. The shim looks this up in the global scope, where only a
 * preloaded stub is. */
void glvk_watch_exit_handlers(const struct exit_watcher *watcher);

#endif
