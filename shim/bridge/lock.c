#include "lock.h"

static THREAD_LOCAL struct {
    struct lock_state held;
    /* What the outermost unlock is to do. */
    int64_t sleep_nanoseconds;
    void *lost_display;
} thread;

void shim_resume_lock(struct lock_state state) {
    THIS_THREAD(thread).held = state;
    if (state.display) display_lock(state.display);
    if (state.depth > 0) platform_lock();
}

void shim_resume_lock_without_display(struct lock_state state) {
    state.display = NULL;
    shim_resume_lock(state);
}

struct lock_state shim_suspend_lock(void) {
    struct lock_state state = THIS_THREAD(thread).held;
    if (state.depth > 0) platform_unlock();
    if (state.display) display_unlock(state.display);
    THIS_THREAD(thread).held = (struct lock_state){0};
    return state;
}

/* Cancellation is disabled until the unlock, because it would leave the lock taken. The token is the old state. */
int shim_lock_with(void *display) {
    if (THIS_THREAD(thread).held.depth > 0) {
        THIS_THREAD(thread).held.depth++;
        return 0;
    }
    int cancel_state = platform_disable_cancellation();
    shim_resume_lock((struct lock_state){.depth = 1, .display = display});
    return cancel_state;
}

void shim_unlock(const int *token) {
    if (THIS_THREAD(thread).held.depth > 1) {
        THIS_THREAD(thread).held.depth--;
        return;
    }
    shim_suspend_lock();
    platform_restore_cancellation(*token);
    void *lost = THIS_THREAD(thread).lost_display;
    int64_t nanoseconds = THIS_THREAD(thread).sleep_nanoseconds;
    THIS_THREAD(thread).lost_display = NULL;
    THIS_THREAD(thread).sleep_nanoseconds = 0;
    if (lost) display_report_loss(lost);
    if (nanoseconds > 0) sleep_for(nanoseconds);
}

void *locked_display(void) { return THIS_THREAD(thread).held.display; }

void sleep_after_unlock(int64_t nanoseconds) {
    if (THIS_THREAD(thread).held.depth > 0)
        THIS_THREAD(thread).sleep_nanoseconds = nanoseconds;
    else
        sleep_for(nanoseconds);
}

void report_loss_after_unlock(void *display) { THIS_THREAD(thread).lost_display = display; }
