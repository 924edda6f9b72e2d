/* Starts the Go core on first use, and saves and restores the application's thread state around each call into it. */
#include "core.h"

#include <stdarg.h>
#include <stdio.h>

struct core_functions core;

static struct glvk_device device;

static _Atomic enum { UNLOADED, FAILED, RUNNING } phase;

static THREAD_LOCAL struct {
    bool in_core;
    uint64_t calls;
} thread;

void report(const char *format, ...) {
    char line[1024];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    platform_write_line(line);
}

/* Cancellation is disabled inside the core, because it cannot unwind Go's frames. */
static void save_state(struct saved_state *saved) {
    saved->error = platform_error();
    saved->cancel_state = platform_disable_cancellation();
    use_default_floats(&saved->floats);
    THIS_THREAD(thread).calls++;
    THIS_THREAD(thread).in_core = true;
}

bool core_enter(struct saved_state *saved) {
    if (THIS_THREAD(thread).in_core) return false;
    if (phase != RUNNING) return false;
    if (!platform_lets_core_run()) return false;
    save_state(saved);
    platform_prepare_thread();
    return true;
}

void core_leave(const struct saved_state *saved) {
    THIS_THREAD(thread).in_core = false;
    restore_floats(&saved->floats);
    platform_restore_cancellation(saved->cancel_state);
    platform_set_error(saved->error);
}

uint64_t core_call_in_progress(void) { return THIS_THREAD(thread).in_core ? THIS_THREAD(thread).calls : 0; }

const struct glvk_device *core_device(void) { return phase == RUNNING ? &device : NULL; }

bool core_has_started(void) { return phase == RUNNING; }

bool core_has_doctor(void) { return phase == RUNNING && device.has_doctor; }

const struct glvk_device *core_start(void) {
    LOCKED;
    if (!platform_lets_core_run()) return NULL;
    if (phase == UNLOADED && !THIS_THREAD(thread).in_core) {
        struct saved_state saved;
        save_state(&saved);
        phase = platform_start_core(&device) ? RUNNING : FAILED;
        core_leave(&saved);
    }
    return core_device();
}
