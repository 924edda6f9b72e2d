/* Keeps the Go runtime away from the application's signals. The linker sends the runtime's calls of
 * sigaction and pthread_create here; the application's own calls are untouched. */
#define _GNU_SOURCE
#include <errno.h>
#include <pthread.h>
#include <semaphore.h>
#include <signal.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <time.h>
#include <ucontext.h>

#include "monitor.h"

int __real_sigaction(int number, const struct sigaction *action, struct sigaction *old);
int __real_pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*start)(void *), void *argument);

static struct sigaction one_shot_fault_action;

/* Go forwards the application's faults to the application's handler, but ignores SA_RESETHAND. */
static void forward_fault_once(int number, siginfo_t *info, void *context) {
    signal(number, SIG_DFL);
    if (one_shot_fault_action.sa_flags & SA_SIGINFO)
        one_shot_fault_action.sa_sigaction(number, info, context);
    else
        one_shot_fault_action.sa_handler(number);
}

/* Go gets SIGSEGV, which it needs to turn a bad pointer into a panic, and no other signal. */
int __wrap_sigaction(int number, const struct sigaction *action, struct sigaction *old) {
    if (number != SIGSEGV) return __real_sigaction(number, NULL, old);
    int result = __real_sigaction(number, action, old);
    if (result != 0 || !old) return result;
    bool has_handler = old->sa_handler != SIG_DFL && old->sa_handler != SIG_IGN;
    if (has_handler && (old->sa_flags & SA_RESETHAND)) {
        one_shot_fault_action = *old;
        old->sa_sigaction = forward_fault_once;
    }
    return result;
}

/* Each thread of the runtime starts with all signals blocked, and then unblocks a few, among them
 * SIGCHLD, SIGPROF and SIGRTMIN. A handler of the application would overflow the small stacks of such a
 * thread, and an application that blocks a signal to wait for it would lose it.
 *
 * So the thread first sends itself one of them, which stays pending until the runtime unblocks it. Its handler
 * then blocks them all again, by changing the mask that the thread resumes with. The signal is SIGPROF, because
 * debuggers pass it on and a profiler can miss a tick. One thread at a time replaces its handler. */
static sem_t sigprof_available;
static _Atomic pthread_t sigprof_user;
static struct sigaction saved_sigprof_action;

static void block_signals_on_return(int number, siginfo_t *info, void *context) {
    (void)info;
    if (!pthread_equal(pthread_self(), sigprof_user)) return;
    sigset_t *mask = &((ucontext_t *)context)->uc_sigmask;
    for (int other = 1; other < NSIG; other++)
        if (other != SIGSEGV) sigaddset(mask, other);
    __real_sigaction(number, &saved_sigprof_action, NULL);
    sem_post(&sigprof_available);
}

/* The wait has a timeout, because the semaphore is never posted if the application replaces the handler while another
 * thread is using it. */
static bool acquire_sigprof(void) {
    struct timespec deadline;
    clock_gettime(CLOCK_MONOTONIC, &deadline);
    deadline.tv_sec += 5;
    return sem_clockwait(&sigprof_available, CLOCK_MONOTONIC, &deadline) == 0;
}

/* Blocks all signals, in a way that outlasts the runtime's unblocking of some. */
static void block_signals_for_good(void) {
    struct sigaction action = {.sa_sigaction = block_signals_on_return,
                               .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_RESTART};
    sigfillset(&action.sa_mask);
    pthread_sigmask(SIG_SETMASK, &action.sa_mask, NULL);
    if (acquire_sigprof()) {
        sigprof_user = pthread_self();
        __real_sigaction(SIGPROF, &action, &saved_sigprof_action);
        pthread_kill(pthread_self(), SIGPROF);
    }
}

struct thread_start {
    void *(*function)(void *);
    void *argument;
    unsigned long timer_slack;
};

static void *start_runtime_thread(void *pointer) {
    struct thread_start start = *(struct thread_start *)pointer;
    free(pointer);
    prctl(PR_SET_TIMERSLACK, start.timer_slack);
    block_signals_for_good();
    return start.function(start.argument);
}

uintptr_t _cgo_wait_runtime_init_done(void);
void glvk_prepare_goroutine(void);

/* This must be a thread's first call into Go, where the runtime unblocks those signals too, before the
 * goroutine's stack has grown. The caller restores its mask. */
void glvk_attach_thread(void) {
    _cgo_wait_runtime_init_done(); /* the runtime's own threads need SIGPROF first */
    block_signals_for_good();
    glvk_prepare_goroutine();
}

static void prepare_semaphore(void) { sem_init(&sigprof_available, 0, 1); }

int __wrap_pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*function)(void *),
                          void *argument) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, prepare_semaphore);

    struct thread_start *start = malloc(sizeof *start);
    if (!start) return EAGAIN;
    *start = (struct thread_start){
        .function = function,
        .argument = argument,
        .timer_slack = glvk_next_timer_slack(),
    };
    int error = __real_pthread_create(thread, attributes, start_runtime_thread, start);
    if (error) free(start);
    return error;
}
