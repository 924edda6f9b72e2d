/* Dispositions and the mask stay as they were, and a signal that the host blocks waits for it. */
#include "../host.h"

static void handle(int number) { (void)number; }

int main(void) {
    struct sigaction before[NSIG] = {0};
    sigset_t blocked, mask;
    sigemptyset(&blocked);
    sigaddset(&blocked, SIGCHLD);
    sigaddset(&blocked, SIGURG);
    sigprocmask(SIG_SETMASK, &blocked, NULL);
    signal(SIGINT, handle);
    signal(SIGPIPE, SIG_IGN);
    for (int number = 1; number < NSIG; number++) sigaction(number, NULL, &before[number]);

    struct host host = start();
    for (int frame = 0; frame < 20; frame++) draw_busy_frame(&host);
    glFinish();

    sigprocmask(SIG_SETMASK, NULL, &mask);
    for (int number = 1; number < NSIG; number++) {
        struct sigaction after = {0};
        sigaction(number, NULL, &after);
        CHECK(sigismember(&mask, number) == sigismember(&blocked, number));
        if (number == SIGSEGV) continue;
        /* A thread of the core borrows SIGPROF for a moment as it starts. */
        while (number == SIGPROF && after.sa_handler != SIG_DFL) sigaction(number, NULL, &after);
        CHECK(after.sa_handler == before[number].sa_handler);
        CHECK((after.sa_flags & SA_ONSTACK) == (before[number].sa_flags & SA_ONSTACK));
    }

    pid_t child = fork();
    if (child == 0) _exit(0);
    CHECK(exit_status(child) == 0);
    sigpending(&mask);
    CHECK(sigismember(&mask, SIGCHLD) && !sigismember(&mask, SIGURG));
}
