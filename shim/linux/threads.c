/* The thread functions of bridge/platform.h, for POSIX. */
#include <errno.h>
#include <pthread.h>
#include <time.h>

#include "../bridge/context.h"

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static pthread_key_t current_key;

void platform_lock(void) { pthread_mutex_lock(&mutex); }
void platform_unlock(void) { pthread_mutex_unlock(&mutex); }

int platform_error(void) { return errno; }
void platform_set_error(int error) { errno = error; }

int platform_disable_cancellation(void) {
    int state;
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &state);
    return state;
}

void platform_restore_cancellation(int state) { pthread_setcancelstate(state, NULL); }

void platform_watch_thread(struct context *context) { pthread_setspecific(current_key, context); }

void sleep_for(int64_t nanoseconds) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    int64_t end = now.tv_nsec + nanoseconds;
    struct timespec deadline = {.tv_sec = now.tv_sec + end / SECOND, .tv_nsec = end % SECOND};
    while (clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &deadline, NULL) == EINTR)
        continue;
}

static void on_thread_end(void *context) { context_abandon(context); }

/* Only the forking thread exists in the child, so no other thread would ever release the lock. */
static void after_fork_in_child(void) { mutex = (pthread_mutex_t)PTHREAD_MUTEX_INITIALIZER; }

__attribute__((constructor)) static void watch_threads(void) {
    pthread_key_create(&current_key, on_thread_end);
    pthread_atfork(NULL, NULL, after_fork_in_child);
}
