/* The way into the Go core. */
#ifndef GLVK_CORE_H
#define GLVK_CORE_H

#include "floats.h"
#include "lock.h"

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

/* The first member of every command that the core runs. */
#define OPCODE _Alignas(8) uint32_t code

/* Shows the user one line. */
void report(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Starts Go and opens the device on the first call. On failure it says why, once, and returns NULL. */
const struct glvk_device *core_start(void);
/* Returns NULL until the core has started. It takes no lock. */
const struct glvk_device *core_device(void);
bool core_has_started(void);
bool core_has_doctor(void);

#define GLVK_MEMBER(result, name, ...) result (*name)(__VA_ARGS__);
extern struct core_functions {
    GLVK_CORE_FUNCTIONS(GLVK_MEMBER)
} core;
#undef GLVK_MEMBER

/* What a call into the core puts back when it returns. */
struct host_state {
    int error, cancel_state;
    struct float_state floats;
};

bool core_enter(struct host_state *host);
void core_leave(const struct host_state *host);

/* Returns a number that differs for each of this thread's calls into the core, or 0 between them. */
uint64_t core_call_in_progress(void);

/* Runs a statement that calls the core, with or without the lock. It is skipped where Go cannot run: in a
 * forked child, in a handler that interrupted Go, and once the driver's destructors have begun. */
#define IN_CORE(statement)         \
    do {                           \
        struct host_state host;    \
        if (core_enter(&host)) {   \
            statement;             \
            core_leave(&host);     \
        }                          \
    } while (0)

#endif
