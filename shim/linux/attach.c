#define _GNU_SOURCE
#include "attach.h"

#include <pthread.h>
#include <sys/mman.h>

#include "../bridge/core.h"
#include "lifetime.h"

enum { SIGNAL_STACK_SIZE = 8 << 20 };

static pthread_key_t signal_stack_key;
static THREAD_LOCAL bool is_attached;

sigset_t block_signals(void) {
    sigset_t all;
    sigfillset(&all);
    sigset_t old;
    pthread_sigmask(SIG_SETMASK, &all, &old);
    return old;
}

static void free_signal_stack(void *memory) {
    stack_t stack;
    bool is_installed = sigaltstack(NULL, &stack) == 0 && stack.ss_sp == memory;
    if (is_installed) sigaltstack(&(stack_t){.ss_flags = SS_DISABLE}, NULL);
    munmap(memory, SIGNAL_STACK_SIZE);
}

bool init_signal_stacks(void) { return pthread_key_create(&signal_stack_key, free_signal_stack) == 0; }

/* Go gives a thread that has no signal stack a small one, on which the application's handlers would then run. */
static void provide_signal_stack(void) {
    stack_t stack;
    if (sigaltstack(NULL, &stack) != 0) return;
    if (!(stack.ss_flags & SS_DISABLE)) return;
    void *memory = mmap(NULL, SIGNAL_STACK_SIZE, PROT_READ | PROT_WRITE,
                        MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_STACK, -1, 0);
    if (memory == MAP_FAILED) return;
    sigaltstack(&(stack_t){.ss_sp = memory, .ss_size = SIGNAL_STACK_SIZE}, NULL);
    pthread_setspecific(signal_stack_key, memory);
}

/* No signal may arrive until the thread's Go stack has room for the application's handlers. Restoring the mask also
 * undoes Go's change to it. */
void attach_thread(void) {
    sigset_t mask = block_signals();
    provide_signal_stack();
    watch_main_thread_exit();
    core.attach_thread();
    is_attached = true;
    pthread_sigmask(SIG_SETMASK, &mask, NULL);
}

void platform_prepare_thread(void) {
    if (!is_attached) attach_thread();
}
