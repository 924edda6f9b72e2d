/* Handlers with large frames, installed "before" or "after" GL starts, under fast timers.
 * A second argument installs them with SA_ONSTACK, though the host has no signal stack. */
#include "../host.h"

#include <sys/time.h>
#include <time.h>

static volatile sig_atomic_t calls, strays;
static pid_t main_thread;

static void handle(int number) {
    volatile char frame[1 << 20];
    for (size_t i = 0; i < sizeof frame; i += 8192) frame[i] = number;
    calls++;
    strays += gettid() != main_thread;
}

static void start_timers(int flags) {
    const int numbers[] = {SIGALRM, SIGPROF, SIGRTMIN};
    struct sigaction action = {.sa_handler = handle, .sa_flags = flags};
    sigfillset(&action.sa_mask);
    for (int i = 0; i < COUNT(numbers); i++) CHECK(sigaction(numbers[i], &action, NULL) == 0);

    struct itimerval often = {{0, 200}, {0, 200}};
    timer_t timer;
    CHECK(setitimer(ITIMER_REAL, &often, NULL) == 0 && setitimer(ITIMER_PROF, &often, NULL) == 0);
    CHECK(timer_create(CLOCK_MONOTONIC, &(struct sigevent){.sigev_notify = SIGEV_SIGNAL, .sigev_signo = SIGRTMIN}, &timer) == 0);
    CHECK(timer_settime(timer, 0, &(struct itimerspec){{0, 300000}, {0, 300000}}, NULL) == 0);
}

int main(int argc, char **argv) {
    bool before = strcmp(argv[1], "before") == 0;
    int flags = SA_RESTART | (argc > 2 ? SA_ONSTACK : 0);
    main_thread = gettid();
    if (before) start_timers(flags);
    struct host host = start();
    if (!before) start_timers(flags);

    for (int frame = 0; frame < 100; frame++) draw_busy_frame(&host);
    CHECK(show(&host, GREEN, 0, 0) == GREEN);
    CHECK(calls > 0);
    CHECK(strays == 0);
}
