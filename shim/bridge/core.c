/* Starts the Go core on first use, and keeps the host's state from it. */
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

/* Cancellation waits until the core is left, because it cannot unwind Go's frames. */
static void save_host_state(struct host_state *host) {
    host->error = platform_error();
    host->cancel_state = platform_hold_cancellation();
    use_default_floats(&host->floats);
    OWN(thread).calls++;
    OWN(thread).in_core = true;
}

bool core_enter(struct host_state *host) {
    if (OWN(thread).in_core || phase != RUNNING || !platform_lets_core_run()) return false;
    save_host_state(host);
    platform_prepare_thread();
    return true;
}

void core_leave(const struct host_state *host) {
    OWN(thread).in_core = false;
    restore_floats(&host->floats);
    platform_allow_cancellation(host->cancel_state);
    platform_set_error(host->error);
}

uint64_t core_call_in_progress(void) { return OWN(thread).in_core ? OWN(thread).calls : 0; }

const struct glvk_device *core_device(void) { return phase == RUNNING ? &device : NULL; }

bool core_has_started(void) { return phase == RUNNING; }

bool core_has_doctor(void) { return phase == RUNNING && device.has_doctor; }

const struct glvk_device *core_start(void) {
    LOCKED;
    if (!platform_lets_core_run()) return NULL;
    if (phase == UNLOADED && !OWN(thread).in_core) {
        struct host_state host;
        save_host_state(&host);
        phase = platform_start_core(&device) ? RUNNING : FAILED;
        core_leave(&host);
    }
    return phase == RUNNING ? &device : NULL;
}
