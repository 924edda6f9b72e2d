/* What the bridge needs from an operating system. ../linux and ../windows each provide it.
 * What it needs from a window system is struct window_system, in surface.h. */
#ifndef GLVK_PLATFORM_H
#define GLVK_PLATFORM_H

#include "../core/abi.h"

/* PLATFORM_KEEPS_A_LOG says that messages go to a file, which troubles nobody while all is well.
 * Each thread has its own copy of a THREAD_LOCAL variable, which code for all systems reaches as OWN(name). */
#ifdef _WIN32
#include "../windows/tls.h"
enum { PLATFORM_KEEPS_A_LOG = true };
#else
enum { PLATFORM_KEEPS_A_LOG = false };
#define THREAD_LOCAL __thread __attribute__((tls_model("initial-exec")))
#define OWN(variable) variable
#define EXPORT __attribute__((visibility("default")))
#endif

/* Shows the user a message. Any thread may call it, with or without the lock. */
void platform_write_line(const char *line);

/* Loads the core, fills in its functions and has it open the device. On failure it says why. */
bool platform_start_core(struct glvk_device *device);

/* Reports whether Go can run now, which it cannot in a forked child or in a process that is ending. */
bool platform_lets_core_run(void);

/* Makes the thread fit to run Go, before each call. */
void platform_prepare_thread(void);

/* The thread's errno, or its last error on Windows. */
int platform_error(void);
void platform_set_error(int error);

/* Puts off the thread's cancellation, and returns what undoes that. */
int platform_hold_cancellation(void);
void platform_allow_cancellation(int state);

/* Has context_abandon called if the thread ends before it names another context, or NULL. */
struct context;
void platform_watch_thread(struct context *context);

/* The mutex of the shim's lock. */
void platform_lock(void);
void platform_unlock(void);

/* The host's own lock on a connection to its window system, and its way to learn that this has broken. */
void display_lock(void *display);
void display_unlock(void *display);
void display_report_loss(void *display);

enum { MILLISECOND = 1000000, SECOND = 1000000000 };

/* A deadline holds however often the host's signals interrupt. */
void sleep_for(int64_t nanoseconds);

#endif
