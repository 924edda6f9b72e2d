/* Loads the Go core, and undoes the changes that Go's start makes to the process. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <pthread.h>
#include <stdlib.h>
#include <sys/resource.h>

#include "../bridge/core.h"
#include "../stub/sibling.h"
#include "attach.h"
#include "faults.h"
#include "libraries.h"
#include "lifetime.h"

static bool find_core_functions(void *library) {
#define GLVK_FIND(result, name, ...)           \
    core.name = dlsym(library, "glvk_" #name); \
    if (!core.name) return false;
    GLVK_CORE_FUNCTIONS(GLVK_FIND)
#undef GLVK_FIND
    return true;
}

static bool load_core(void) {
    void *library = open_sibling("libglvk-core.so");
    bool loaded = library && find_core_functions(library);
    if (!loaded) report("the driver cannot load: %s", dlerror());
    return loaded;
}

static bool load_and_open_device(struct glvk_device *device) {
    struct rlimit open_files;
    getrlimit(RLIMIT_NOFILE, &open_files);
    struct sigaction fault_action;
    sigaction(SIGSEGV, NULL, &fault_action);

    if (!init_signal_stacks()) return false;
    if (!load_core()) return false;
    attach_thread();
    setrlimit(RLIMIT_NOFILE, &open_files); /* Go raises it, which breaks applications that use select. */
    forward_faults_to(&fault_action);
    bool opened = core.open_device(device, platform_write_line);
    atexit(begin_exit);
    return opened;
}

/* The threads that Go and the Vulkan driver start here inherit blocked signals and masked floating-point traps. */
bool platform_start_core(struct glvk_device *device) {
    sigset_t mask = block_signals();
    begin_loading_driver();
    postpone_driver_destructors();
    bool started = load_and_open_device(device);
    end_loading_driver();
    pthread_sigmask(SIG_SETMASK, &mask, NULL);
    return started;
}
