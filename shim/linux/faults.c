#define _GNU_SOURCE
#include "faults.h"

#include <pthread.h>
#include <ucontext.h>

#include "../bridge/core.h"

/* A fault below this address is a null pointer, which no handler can fix. */
enum { FIRST_PAGE_END = 4096 };

/* One attempt is not enough: a collector on another thread may protect a page again before the access is repeated. */
enum { MAX_ATTEMPTS = 4 };

static struct sigaction application_action;
static struct sigaction go_action;

static THREAD_LOCAL struct {
    uint64_t call;
    void *address;
    int attempts;
} last_fault;

/* If the application's handler returns without fixing a fault, the fault recurs at once. So after a few attempts at one
 * address in one call, Go gets it. */
static bool should_forward(const siginfo_t *info) {
    uint64_t call = core_call_in_progress();
    if (!call) return false;
    if (info->si_code <= 0) return false; /* sent by a process, and no real fault */
    if ((uintptr_t)info->si_addr < FIRST_PAGE_END) return false;
    if (last_fault.call != call || last_fault.address != info->si_addr) last_fault.attempts = 0;
    last_fault.call = call;
    last_fault.address = info->si_addr;
    last_fault.attempts++;
    return last_fault.attempts <= MAX_ATTEMPTS;
}

/* Calls the handler as the kernel would. */
static void call_application_handler(int number, siginfo_t *info, ucontext_t *context) {
    sigset_t mask;
    sigorset(&mask, &context->uc_sigmask, &application_action.sa_mask);
    if (!(application_action.sa_flags & SA_NODEFER)) sigaddset(&mask, number);
    if (application_action.sa_flags & SA_RESETHAND) signal(number, SIG_DFL);
    pthread_sigmask(SIG_SETMASK, &mask, NULL);
    if (application_action.sa_flags & SA_SIGINFO)
        application_action.sa_sigaction(number, info, context);
    else
        application_action.sa_handler(number);
}

/* Go itself passes on the faults that happen outside the core. */
static void on_fault(int number, siginfo_t *info, void *context) {
    if (should_forward(info))
        call_application_handler(number, info, context);
    else
        go_action.sa_sigaction(number, info, context);
}

void forward_faults_to(const struct sigaction *action) {
    if (action->sa_handler == SIG_DFL || action->sa_handler == SIG_IGN) return;
    if (sigaction(SIGSEGV, NULL, &go_action) != 0) return;
    if (go_action.sa_handler == action->sa_handler) return; /* a sanitizer does not let its handler be replaced */
    application_action = *action;
    struct sigaction own_action = go_action;
    own_action.sa_sigaction = on_fault;
    sigaction(SIGSEGV, &own_action, NULL);
}
