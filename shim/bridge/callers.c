#include "callers.h"

#include <string.h>
#include <strings.h>

#include "core.h"

/* The name prefixes of the modules that lie between an application and glvk, or that call its main. */
static const char *const libraries[] = {
    "libglvk",       "libGLX_glvk", "libGL.",       "libGLX.",   "libEGL.", "libOpenGL.", "libGLdispatch.",
    "libGLESv1_CM.", "libGLESv2.",  "libGLU.",      "libglut.",  "libc.",   "opengl32.",  "glu32.",
    "glut32.",       "freeglut.",   "libfreeglut.", "kernel32.", "ntdll.",
};

static bool is_library_name(const char *name) {
    for (int i = 0; i < COUNT(libraries); i++) {
        if (strncasecmp(name, libraries[i], strlen(libraries[i])) == 0) return true;
    }
    return false;
}

static bool is_in_library(void *address) {
    /* A direct-mapped cache. Each entry is an address shifted left by one, with the answer in the lowest bit. */
    static _Atomic uint64_t cache[4096];
    _Atomic uint64_t *entry = &cache[(uintptr_t)address % COUNT(cache)];
    uint64_t key = (uint64_t)(uintptr_t)address << 1;
    uint64_t cached = *entry;
    if ((cached & ~(uint64_t)1) == key) return cached & 1;

    char buffer[MODULE_PATH_SIZE];
    bool answer = is_library_name(platform_module_name(address, buffer));
    *entry = key | answer;
    return answer;
}

/* Leaves the callers as they are if the stack cannot be unwound as far as the application. */
static void find_application_callers(uint64_t *callers, void *return_address) {
    enum { SHIM_FRAMES = 5, MAX_FRAMES = 64 };
    void *addresses[MAX_FRAMES];
    int wanted = is_in_library(return_address) ? MAX_FRAMES : SHIM_FRAMES + GLVK_CALLER_DEPTH;
    int count = platform_backtrace(addresses, wanted);

    int frame = 0;
    while (frame < count && addresses[frame] != return_address)
        frame++;
    while (frame < count && is_in_library(addresses[frame]))
        frame++;
    for (int depth = 0; depth < GLVK_CALLER_DEPTH && frame + depth < count; depth++) {
        void *address = addresses[frame + depth];
        if (is_in_library(address)) break;
        callers[depth] = (uintptr_t)address;
    }
}

char *callers_append(char *place, void *return_address, enum caller_detail detail) {
    /* The pseudo command: opcode 0, here with no error. See shim/internal/callqueue/layout.go. */
    struct {
        OPCODE;
        uint32_t error;
        uint64_t callers[GLVK_CALLER_DEPTH];
    } command = {.callers = {(uintptr_t)return_address}};
    if (detail != DIRECT_CALLER) {
        int error = platform_error();
        bool needs_unwinding = detail == APPLICATION_STACK || is_in_library(return_address);
        if (needs_unwinding) find_application_callers(command.callers, return_address);
        platform_set_error(error);
    }
    memcpy(place, &command, sizeof command);
    return place + sizeof command;
}
