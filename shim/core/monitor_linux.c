#include "monitor.h"

#include <stdatomic.h>
#include <sys/prctl.h>

/* The first thread starts the runtime, whose first act is to start the monitor. */
enum { FIRST_THREAD, MONITOR_THREAD };
enum { MONITOR_SLACK = 4000000 };

/* The monitor starts threads too, which must not inherit its slack. */
unsigned long glvk_next_timer_slack(void) {
    static atomic_int threads_started;
    static atomic_int application_slack;
    int thread = atomic_fetch_add(&threads_started, 1);
    if (thread == FIRST_THREAD) application_slack = prctl(PR_GET_TIMERSLACK);
    return thread == MONITOR_THREAD ? MONITOR_SLACK : application_slack;
}
