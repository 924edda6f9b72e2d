/* The way into the Go core, and the lock that lets one thread at a time use the shim. */
#ifndef GLVK_CORE_H
#define GLVK_CORE_H

#include <fenv.h>

#include "../core/abi.h"

#define EXPORT __attribute__((visibility("default")))
#define THREAD_LOCAL __thread __attribute__((tls_model("initial-exec")))
#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

/* Writes one line to stderr. */
void report(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* The lock nests. Its holder may use XCB but not Xlib, since the host may hold XLockDisplay while it
 * waits for this lock. LOCKED holds it until the end of the block. */
int shim_lock(void);
void shim_unlock(const int *token);
#define LOCKED __attribute__((cleanup(shim_unlock))) const int lock_token = shim_lock()

/* Makes the thread sleep once it has let go of the lock, so that others draw meanwhile. */
void sleep_after_unlock(int64_t nanoseconds);

/* Starts Go and opens the device on the first call. On failure it says why, once, and returns NULL. */
const struct glvk_device *core_start(void);

#define GLVK_MEMBER(result, name, ...) result (*name)(__VA_ARGS__);
extern struct core_functions {
    GLVK_CORE_FUNCTIONS(GLVK_MEMBER)
} core;
#undef GLVK_MEMBER

/* What a call into the core puts back when it returns. */
struct host_state {
    int error_number;
    bool has_float_environment;
    fenv_t float_environment;
};

bool core_enter(struct host_state *host);
void core_leave(const struct host_state *host);

/* Runs a statement that calls the core, with the lock held. It is skipped where Go cannot run: in a
 * forked child, in a signal handler that interrupted Go, and once the process exits. */
#define IN_CORE(statement)         \
    do {                           \
        struct host_state host;    \
        if (core_enter(&host)) {   \
            statement;             \
            core_leave(&host);     \
        }                          \
    } while (0)

#endif
