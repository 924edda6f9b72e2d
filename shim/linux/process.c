/* Loads the Go core, and undoes what Go and the host would do to each other. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/uio.h>
#include <unistd.h>

#include "../bridge/context.h"
#include "../stub/exit.h"
#include "../stub/sibling.h"
#include "faults.h"
#include "libraries.h"

enum { SIGNAL_STACK_SIZE = 8 << 20 };

static _Atomic enum { USUAL, EXITING, FORKED } phase;
static _Atomic bool exit_has_begun;
static bool driver_outlasts_handlers; /* see stub/exit.h */
static bool has_doctor;
static pthread_key_t signal_stack_key;

static THREAD_LOCAL struct {
    bool attached, knows_of_exit;
} thread;

/* This passes by stdio, whose lock the host may hold. */
void platform_write_line(const char *line) {
    struct iovec parts[] = {{"glvk: ", strlen("glvk: ")}, {(char *)line, strlen(line)}, {"\n", 1}};
    if (writev(STDERR_FILENO, parts, COUNT(parts)) < 0) return; /* there is nowhere else to say so */
}

static bool is_running(void) { return core_has_started() && phase == USUAL; }

static sigset_t block_signals(void) {
    sigset_t all, old;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &old);
    return old;
}

static void free_signal_stack(void *memory) {
    stack_t stack;
    if (sigaltstack(NULL, &stack) == 0 && stack.ss_sp == memory) sigaltstack(&(stack_t){.ss_flags = SS_DISABLE}, NULL);
    munmap(memory, SIGNAL_STACK_SIZE);
}

/* Go gives a thread without a signal stack a small one, on which the host's handlers would then run. */
static void provide_signal_stack(void) {
    stack_t stack;
    if (sigaltstack(NULL, &stack) != 0 || !(stack.ss_flags & SS_DISABLE)) return;
    void *memory = mmap(NULL, SIGNAL_STACK_SIZE, PROT_READ | PROT_WRITE,
                        MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_STACK, -1, 0);
    if (memory == MAP_FAILED) return;
    sigaltstack(&(stack_t){.ss_sp = memory, .ss_size = SIGNAL_STACK_SIZE}, NULL);
    pthread_setspecific(signal_stack_key, memory);
}

/* The destructors of the Vulkan driver and its layers follow, so nothing may call them any more. */
static void stop_for_exit(void) {
    if (!is_running() || !exit_has_begun) return;
    thread.knows_of_exit = true;
    phase = EXITING;
    core.drain_devices();
}

/* The doctor reports at a swap or a flush, and a program may end before either. */
static void begin_exit(void) {
    if (!is_running() || atomic_exchange(&exit_has_begun, true)) return;
    if (has_doctor) stream_run_for_doctor();
    if (!driver_outlasts_handlers) stop_for_exit();
}

static void on_main_thread_end(void *unused) {
    (void)unused;
    begin_exit();
}

static void postpone_driver_destructors(void) {
    static const struct exit_watcher watcher = {came_with_driver, stop_for_exit};
    __typeof__(&glvk_watch_exit_handlers) watch = dlsym(RTLD_DEFAULT, "glvk_watch_exit_handlers");
    /* If the name leads to another library first, such as a sanitizer, that may not pass calls on. */
    Dl_info stub, first;
    driver_outlasts_handlers = watch && dladdr(watch, &stub) && dladdr(dlsym(RTLD_DEFAULT, "__cxa_atexit"), &first) &&
                               stub.dli_fbase == first.dli_fbase;
    if (driver_outlasts_handlers) watch(&watcher);
}

/* A driver registers destructors at any time, and the latest runs first. Only the main thread's
 * thread-local destructors, which exit alone runs, come before them all. */
static void watch_main_thread_exit(void) {
    extern int __cxa_thread_atexit_impl(void (*destructor)(void *), void *argument, void *library);
    extern void *__dso_handle;
    if (gettid() == getpid()) __cxa_thread_atexit_impl(on_main_thread_end, NULL, &__dso_handle);
}

/* No signal may arrive until the thread's Go stack has room for the host's handlers. Putting the
 * mask back also undoes Go's change to it. */
static void attach_thread(void) {
    sigset_t mask = block_signals();
    provide_signal_stack();
    watch_main_thread_exit();
    core.attach_thread();
    thread.attached = true;
    pthread_sigmask(SIG_SETMASK, &mask, NULL);
}

static void report_fork(void) {
    static _Atomic bool reported;
    if (!atomic_exchange(&reported, true))
        report("OpenGL does nothing in a child that was forked after its parent used it; call exec first");
}

/* A thread that saw its calls fail while another exits might crash, or exit with another status. So it
 * first gives the process time to end, but not for good: an exit handler may be waiting to join it. */
static void outwait_exit(void) {
    if (!thread.knows_of_exit) sleep_after_unlock(SECOND);
    thread.knows_of_exit = true;
}

bool platform_lets_core_run(void) {
    if (phase == USUAL) return true;
    if (phase == FORKED) report_fork();
    if (phase == EXITING) outwait_exit();
    return false;
}

void platform_prepare_thread(void) {
    if (!thread.attached) attach_thread();
}

/* Only the forking thread lives on in the child, so Go's scheduler is gone. */
static void after_fork_in_child(void) {
    forget_refusals(); /* they are the parent's to tell */
    if (is_running()) phase = FORKED;
}

__attribute__((constructor)) static void watch_forks(void) { pthread_atfork(NULL, NULL, after_fork_in_child); }

__attribute__((destructor)) static void on_process_end(void) { tell_refusals(); }

static bool load_core(void) {
    void *library = open_sibling("libglvk-core.so");
    bool loaded = library != NULL;
#define GLVK_LOAD(result, name, ...) loaded = loaded && (core.name = dlsym(library, "glvk_" #name));
    GLVK_CORE_FUNCTIONS(GLVK_LOAD)
#undef GLVK_LOAD
    if (!loaded) report("the driver cannot load: %s", dlerror());
    return loaded;
}

/* The threads that Go and the Vulkan driver start here inherit blocked signals and masked traps. */
bool platform_start_core(struct glvk_device *device) {
    struct rlimit open_files;
    struct sigaction fault_action;
    sigset_t mask = block_signals();
    getrlimit(RLIMIT_NOFILE, &open_files);
    sigaction(SIGSEGV, NULL, &fault_action);
    begin_loading_driver();
    postpone_driver_destructors();

    bool started = pthread_key_create(&signal_stack_key, free_signal_stack) == 0 && load_core();
    if (started) {
        attach_thread();
        setrlimit(RLIMIT_NOFILE, &open_files); /* Go raises it, which breaks hosts that use select. */
        offer_faults_to(&fault_action);
        started = core.open_device(device, platform_write_line);
        has_doctor = device->has_doctor;
        atexit(begin_exit);
    }
    end_loading_driver();
    pthread_sigmask(SIG_SETMASK, &mask, NULL);
    return started;
}
