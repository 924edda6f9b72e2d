#include "callers.h"

#include <string.h>
#include <strings.h>

#include "core.h"

/* How the names of the modules start that lie between a program and glvk, or above its main. */
static const char *const libraries[] = {
    "libglvk", "libGLX_glvk", "libGL.", "libGLX.", "libEGL.", "libOpenGL.", "libGLdispatch.", "libGLESv1_CM.", "libGLESv2.",
    "libGLU.", "libglut.", "libc.", "opengl32.", "glu32.", "glut32.", "freeglut.", "libfreeglut.", "kernel32.", "ntdll.",
};

static bool is_in_library(void *address) {
    /* Each entry is an address, shifted up, with the answer in its lowest bit. */
    static _Atomic uint64_t answers[4096];
    _Atomic uint64_t *entry = &answers[(uintptr_t)address % (sizeof answers / sizeof *answers)];
    uint64_t key = (uint64_t)(uintptr_t)address << 1, answer = *entry;
    if ((answer & ~(uint64_t)1) == key) return answer & 1;

    char buffer[260];
    const char *name = platform_module_name(address, buffer);
    bool found = false;
    for (size_t i = 0; i < sizeof libraries / sizeof *libraries; i++) found |= strncasecmp(name, libraries[i], strlen(libraries[i])) == 0;
    *entry = key | found;
    return found;
}

/* Leaves the callers as they are if the stack cannot be unwound as far as the program. */
static void find_own_callers(uint64_t *callers, void *nearest) {
    enum { SHIM_FRAMES = 5, DEEPEST = 64 };
    void *addresses[DEEPEST];
    int count = platform_backtrace(addresses, is_in_library(nearest) ? DEEPEST : SHIM_FRAMES + CALLER_DEPTH), i = 0;
    while (i < count && addresses[i] != nearest) i++;
    while (i < count && is_in_library(addresses[i])) i++;
    for (int depth = 0; depth < CALLER_DEPTH && i < count && !is_in_library(addresses[i]); depth++, i++) callers[depth] = (uintptr_t)addresses[i];
}

char *callers_append(char *place, void *return_address, enum caller_detail detail) {
    struct { OPCODE; uint32_t error; uint64_t callers[CALLER_DEPTH]; } command = {.callers = {(uintptr_t)return_address}};
    if (detail != NEAREST_CALLER) {
        int error = platform_error();
        if (detail == OWN_CALLERS || is_in_library(return_address)) find_own_callers(command.callers, return_address);
        platform_set_error(error);
    }
    return (char *)memcpy(place, &command, sizeof command) + sizeof command;
}
