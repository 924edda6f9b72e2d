/* The thread functions of bridge/platform.h, for Windows. */
#include "../bridge/context.h"
#include "win32.h"

static SRWLOCK mutex = SRWLOCK_INIT;

/* Once the process is ending, the lock's holder may be a thread that ExitProcess has killed. */
void platform_lock(void) {
    if (!process_is_ending()) AcquireSRWLockExclusive(&mutex);
}

void platform_unlock(void) {
    if (!process_is_ending()) ReleaseSRWLockExclusive(&mutex);
}

int platform_error(void) { return GetLastError(); }
void platform_set_error(int error) { SetLastError(error); }

void sleep_for(int64_t nanoseconds) { Sleep((nanoseconds + MILLISECOND / 2) / MILLISECOND); }

void on_thread_end(void) {
    if (current_context) context_abandon(current_context);
}

/* There is nothing to register, since every thread that ends calls DllMain. */
void platform_watch_thread(struct context *context) { (void)context; }

/* Windows has no cancellation, no signal stacks and no display to lock. */
int platform_disable_cancellation(void) { return 0; }
void platform_restore_cancellation(int state) { (void)state; }
void platform_prepare_thread(void) {}
void display_lock(void *display) { (void)display; }
void display_unlock(void *display) { (void)display; }
void display_report_loss(void *display) { (void)display; }
