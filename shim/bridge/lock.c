#include <X11/Xlib.h>
#include <errno.h>
#include <pthread.h>
#include <time.h>

#include "core.h"

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;

static THREAD_LOCAL struct {
    struct lock_state held;
    int64_t sleep_nanoseconds;
    Display *lost_display;
} thread;

void shim_step_back(struct lock_state state, bool with_display) {
    if (!with_display) state.display = NULL;
    thread.held = state;
    if (state.display) XLockDisplay(state.display);
    if (state.depth > 0) pthread_mutex_lock(&mutex);
}

struct lock_state shim_step_aside(void) {
    struct lock_state state = thread.held;
    if (state.depth > 0) pthread_mutex_unlock(&mutex);
    if (state.display) XUnlockDisplay(state.display);
    thread.held = (struct lock_state){0};
    return state;
}

/* Cancellation waits for the unlock, because it would leave the lock taken. */
int shim_lock_with(Display *display) {
    int cancel_state = 0;
    if (thread.held.depth > 0) {
        thread.held.depth++;
    } else {
        pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancel_state);
        shim_step_back((struct lock_state){1, display}, true);
    }
    return cancel_state;
}

void shim_unlock(const int *token) {
    if (thread.held.depth > 1) {
        thread.held.depth--;
        return;
    }
    shim_step_aside();
    pthread_setcancelstate(*token, NULL);
    Display *lost = thread.lost_display;
    int64_t nanoseconds = thread.sleep_nanoseconds;
    thread.lost_display = NULL;
    thread.sleep_nanoseconds = 0;
    if (lost) XSync(lost, False);
    if (nanoseconds > 0) sleep_for(nanoseconds);
}

Display *locked_display(void) { return thread.held.display; }

void sleep_after_unlock(int64_t nanoseconds) {
    if (thread.held.depth > 0)
        thread.sleep_nanoseconds = nanoseconds;
    else
        sleep_for(nanoseconds);
}

void report_loss_after_unlock(Display *display) { thread.lost_display = display; }

void sleep_for(int64_t nanoseconds) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    int64_t end = now.tv_nsec + nanoseconds;
    struct timespec deadline = {now.tv_sec + end / SECOND, end % SECOND};
    while (clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &deadline, NULL) == EINTR) continue;
}

/* Only the forking thread lives on in the child, so the lock's holder is gone. */
static void after_fork_in_child(void) { mutex = (pthread_mutex_t)PTHREAD_MUTEX_INITIALIZER; }

__attribute__((constructor)) static void watch_forks(void) { pthread_atfork(NULL, NULL, after_fork_in_child); }
