#define _GNU_SOURCE
#include "lifetime.h"

#include <dlfcn.h>
#include <pthread.h>
#include <stdatomic.h>
#include <unistd.h>

#include "../bridge/callqueue.h"
#include "../bridge/unmet.h"
#include "../stub/exit.h"
#include "libraries.h"

static _Atomic enum { NORMAL, EXITING, FORKED } phase;
static _Atomic bool exit_has_begun;
static bool are_destructors_postponed;
static THREAD_LOCAL bool thread_knows_of_exit;

static bool is_running(void) { return core_has_started() && phase == NORMAL; }

/* The destructors of the Vulkan driver and its layers run next, so nothing may call the driver any more. */
static void stop_for_exit(void) {
    if (!is_running() || !exit_has_begun) return;
    thread_knows_of_exit = true;
    phase = EXITING;
    core.drain_devices();
}

void begin_exit(void) {
    if (!is_running()) return;
    if (atomic_exchange(&exit_has_begun, true)) return;
    /* The doctor reports at a swap or a flush, and an application may end before either. */
    if (core_has_doctor()) call_queue_run_for_doctor();
    if (!are_destructors_postponed) stop_for_exit();
}

static bool in_same_library(void *a, void *b) {
    Dl_info first;
    Dl_info second;
    if (!dladdr(a, &first) || !dladdr(b, &second)) return false;
    return first.dli_fbase == second.dli_fbase;
}

void postpone_driver_destructors(void) {
    static const struct exit_watcher watcher = {.belongs_to_driver = came_with_driver,
                                                .before_finalizing = stop_for_exit};
    __typeof__(&glvk_watch_exit_handlers) watch = dlsym(RTLD_DEFAULT, "glvk_watch_exit_handlers");
    if (!watch) return;
    /* Another library, such as a sanitizer, may interpose __cxa_atexit ahead of the stub and not pass calls on. */
    if (!in_same_library(watch, dlsym(RTLD_DEFAULT, "__cxa_atexit"))) return;
    are_destructors_postponed = true;
    watch(&watcher);
}

static void on_main_thread_end(void *unused) {
    (void)unused;
    begin_exit();
}

/* A Vulkan driver may register destructors at any time, and the latest runs first. The only code that always runs
 * before them is the main thread's thread-local destructors, and those run only at exit. */
void watch_main_thread_exit(void) {
    extern int __cxa_thread_atexit_impl(void (*destructor)(void *), void *argument, void *library);
    extern void *__dso_handle;
    if (gettid() == getpid()) __cxa_thread_atexit_impl(on_main_thread_end, NULL, &__dso_handle);
}

static void report_fork(void) {
    static _Atomic bool reported;
    if (!atomic_exchange(&reported, true))
        report("OpenGL does nothing in a child that was forked after its parent used it; call exec first");
}

/* A thread that sees its calls fail while another thread exits might crash, or exit with another status. So it first
 * sleeps, to let the process end. It sleeps only once, because an exit handler may be waiting to join it. */
static void wait_for_exit(void) {
    if (!thread_knows_of_exit) sleep_after_unlock(SECOND);
    thread_knows_of_exit = true;
}

bool platform_lets_core_run(void) {
    if (phase == NORMAL) return true;
    if (phase == FORKED) report_fork();
    if (phase == EXITING) wait_for_exit();
    return false;
}

/* Only the forking thread exists in the child, so Go's scheduler is gone. */
static void after_fork_in_child(void) {
    forget_unmet_requests(); /* the parent reports them */
    if (is_running()) phase = FORKED;
}

__attribute__((constructor)) static void watch_forks(void) { pthread_atfork(NULL, NULL, after_fork_in_child); }

__attribute__((destructor)) static void on_process_end(void) { report_unmet_requests(); }
