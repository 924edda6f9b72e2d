/* Starting the Go core, and calling it. */
#ifndef GLVK_CORE_H
#define GLVK_CORE_H

#include "floats.h"
#include "lock.h"

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

/* The first member of every command that the core runs. */
#define OPCODE _Alignas(8) uint32_t code

/* Shows the user one line. */
void report(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Starts Go and opens the device on the first call. On failure it reports why, once, and returns NULL. */
const struct glvk_device *core_start(void);

/* Returns NULL until the core has started. It takes no lock. */
const struct glvk_device *core_device(void);
bool core_has_started(void);
bool core_has_doctor(void);

/* The core's functions, which platform_start_core looks up. */
#define GLVK_MEMBER(result, name, ...) result (*name)(__VA_ARGS__);
struct core_functions {
    GLVK_CORE_FUNCTIONS(GLVK_MEMBER)
};
#undef GLVK_MEMBER
extern struct core_functions core;

/* The application's thread state, which a call into the core restores when it returns. */
struct saved_state {
    int error;
    int cancel_state;
    struct float_state floats;
};

bool core_enter(struct saved_state *saved);
void core_leave(const struct saved_state *saved);

/* Returns a number that differs for each of this thread's calls into the core, or 0 between them. */
uint64_t core_call_in_progress(void);

/* Runs a statement that calls the core, with or without the lock. The statement is skipped where Go cannot run: in a
 * forked child, in a signal handler that interrupted Go, and once the Vulkan driver's destructors have begun. */
#define IN_CORE(statement)        \
    do {                          \
        struct saved_state saved; \
        if (core_enter(&saved)) { \
            statement;            \
            core_leave(&saved);   \
        }                         \
    } while (0)

#endif
