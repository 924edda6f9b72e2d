#define _GNU_SOURCE
#include "faults.h"

#include <pthread.h>
#include <ucontext.h>

#include "../bridge/core.h"

/* A fault below this is a null pointer, which no handler can mend. */
enum { FIRST_PAGE_END = 4096 };

/* A collector on another thread may protect a page again before the access is repeated. */
enum { MOST_OFFERS = 4 };

static struct sigaction host_action, go_action;

static THREAD_LOCAL struct {
    uint64_t call;
    void *address;
    int offers;
} last_fault;

/* A handler that returns without mending a fault brings it back at once. */
static bool is_worth_offering(const siginfo_t *info) {
    uint64_t call = core_call_in_progress();
    if (!call || info->si_code <= 0 || (uintptr_t)info->si_addr < FIRST_PAGE_END) return false;
    if (last_fault.call != call || last_fault.address != info->si_addr) last_fault.offers = 0;
    last_fault.call = call;
    last_fault.address = info->si_addr;
    return last_fault.offers++ < MOST_OFFERS;
}

static void call_host(int number, siginfo_t *info, ucontext_t *context) {
    sigset_t mask;
    sigorset(&mask, &context->uc_sigmask, &host_action.sa_mask);
    if (!(host_action.sa_flags & SA_NODEFER)) sigaddset(&mask, number);
    if (host_action.sa_flags & SA_RESETHAND) signal(number, SIG_DFL);
    pthread_sigmask(SIG_SETMASK, &mask, NULL);
    if (host_action.sa_flags & SA_SIGINFO)
        host_action.sa_sigaction(number, info, context);
    else
        host_action.sa_handler(number);
}

/* Go itself passes on the faults that happen outside the core. */
static void on_fault(int number, siginfo_t *info, void *context) {
    if (is_worth_offering(info))
        call_host(number, info, context);
    else
        go_action.sa_sigaction(number, info, context);
}

void offer_faults_to(const struct sigaction *host) {
    if (host->sa_handler == SIG_DFL || host->sa_handler == SIG_IGN || sigaction(SIGSEGV, NULL, &go_action) != 0) return;
    if (go_action.sa_handler == host->sa_handler) return; /* a sanitizer lets nobody replace its handler */
    host_action = *host;
    struct sigaction action = go_action;
    action.sa_sigaction = on_fault;
    sigaction(SIGSEGV, &action, NULL);
}
