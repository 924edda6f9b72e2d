/* The bridge's needs of threads, from Windows. */
#include "../bridge/context.h"
#include "win32.h"

static SRWLOCK mutex = SRWLOCK_INIT;

/* The holder may be among the threads that ExitProcess has ended. */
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
    if (current) context_abandon(current);
}

/* Every thread that ends calls DllMain. */
void platform_watch_thread(struct context *context) { (void)context; }

/* Windows has no cancellation, no signal stacks and no display to lock. */
int platform_hold_cancellation(void) { return 0; }
void platform_allow_cancellation(int state) { (void)state; }
void platform_prepare_thread(void) {}
void display_lock(void *display) { (void)display; }
void display_unlock(void *display) { (void)display; }
void display_report_loss(void *display) { (void)display; }
