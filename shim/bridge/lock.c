#include "lock.h"

static THREAD_LOCAL struct {
    struct lock_state held;
    int64_t sleep_nanoseconds;
    void *lost_display;
} thread;

void shim_step_back(struct lock_state state, bool with_display) {
    if (!with_display) state.display = NULL;
    OWN(thread).held = state;
    if (state.display) display_lock(state.display);
    if (state.depth > 0) platform_lock();
}

struct lock_state shim_step_aside(void) {
    struct lock_state state = OWN(thread).held;
    if (state.depth > 0) platform_unlock();
    if (state.display) display_unlock(state.display);
    OWN(thread).held = (struct lock_state){0};
    return state;
}

/* Cancellation waits for the unlock, because it would leave the lock taken. */
int shim_lock_with(void *display) {
    if (OWN(thread).held.depth > 0) {
        OWN(thread).held.depth++;
        return 0;
    }
    int cancel_state = platform_hold_cancellation();
    shim_step_back((struct lock_state){1, display}, true);
    return cancel_state;
}

void shim_unlock(const int *token) {
    if (OWN(thread).held.depth > 1) {
        OWN(thread).held.depth--;
        return;
    }
    shim_step_aside();
    platform_allow_cancellation(*token);
    void *lost = OWN(thread).lost_display;
    int64_t nanoseconds = OWN(thread).sleep_nanoseconds;
    OWN(thread).lost_display = NULL;
    OWN(thread).sleep_nanoseconds = 0;
    if (lost) display_report_loss(lost);
    if (nanoseconds > 0) sleep_for(nanoseconds);
}

void *locked_display(void) { return OWN(thread).held.display; }

void sleep_after_unlock(int64_t nanoseconds) {
    if (OWN(thread).held.depth > 0)
        OWN(thread).sleep_nanoseconds = nanoseconds;
    else
        sleep_for(nanoseconds);
}

void report_loss_after_unlock(void *display) { OWN(thread).lost_display = display; }
