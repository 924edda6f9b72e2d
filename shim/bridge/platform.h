/* What the bridge needs from an operating system. ../linux and ../windows each provide it.
 * What it needs from a window system is struct window_system, in surface.h. */
#ifndef GLVK_PLATFORM_H
#define GLVK_PLATFORM_H

#include "../core/abi.h"

/* PLATFORM_KEEPS_A_LOG says that messages go to a file, which the user reads only after a failure.
 *
 * Each thread has its own copy of a THREAD_LOCAL variable. Portable code reaches it as THIS_THREAD(name). */
#ifdef _WIN32
#include "../windows/tls.h"
enum { PLATFORM_KEEPS_A_LOG = true };
#else
enum { PLATFORM_KEEPS_A_LOG = false };
#define THREAD_LOCAL __thread __attribute__((tls_model("initial-exec")))
#define THIS_THREAD(variable) variable
#define EXPORT __attribute__((visibility("default")))
#endif

/* Shows the user a message. Any thread may call it, with or without the lock. */
void platform_write_line(const char *line);

/* Loads the core, looks up its functions and has it open the device. On failure it reports why. */
bool platform_start_core(struct glvk_device *device);

/* Reports whether Go can run now, which it cannot in a forked child or in a process that is ending. */
bool platform_lets_core_run(void);

/* Prepares the thread to run Go. It precedes each call into the core. */
void platform_prepare_thread(void);

/* The thread's errno, or its last error on Windows. */
int platform_error(void);
void platform_set_error(int error);

/* The first returns the thread's old cancellation state, which the second takes. */
int platform_disable_cancellation(void);
void platform_restore_cancellation(int state);

/* Sets the context that context_abandon gets if this thread ends. NULL is none. */
struct context;
void platform_watch_thread(struct context *context);

/* The mutex of the shim's lock. */
void platform_lock(void);
void platform_unlock(void);

/* The application's own lock on a connection to its window system. */
void display_lock(void *display);
void display_unlock(void *display);

/* Runs the application's handler for a broken connection. */
void display_report_loss(void *display);

/* In nanoseconds. */
enum { MILLISECOND = 1000000, SECOND = 1000000000 };

/* Sleeps for the whole time, however often signals interrupt. */
void sleep_for(int64_t nanoseconds);

#endif
