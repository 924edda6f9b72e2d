/* Many games bring an old libstdc++ or libgcc_s, which would also serve the Vulkan driver and be too old for it. The newer
 * copy serves both. Which copy a process finds is known only inside it, since wrapper scripts and the program's own
 * search path decide. So this runs in each process before main, and does nothing unless that copy is older than the system's. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <limits.h>
#include <link.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "versions.h"

static const char *const runtimes[] = {"libstdc++.so.6", "libgcc_s.so.1"};

/* Holds the LD_PRELOAD that a process had before it restarted itself. */
static const char saved_preload[] = "GLVK_SAVED_PRELOAD";

/* Returns the folders that the dynamic linker searches for the program, the system's last. The caller frees them. */
static Dl_serinfo *search_path(void) {
    void *program = dlopen(NULL, RTLD_LAZY);
    Dl_serinfo size, *folders = program && dlinfo(program, RTLD_DI_SERINFOSIZE, &size) == 0 ? malloc(size.dls_size) : NULL;
    if (!folders) return NULL;
    *folders = size;
    if (dlinfo(program, RTLD_DI_SERINFO, folders) != 0) folders->dls_cnt = 0;
    return folders;
}

/* Finds the first copy of a library that suits this process, and the last. */
static bool find_copies(const Dl_serinfo *folders, const char *name, char first[PATH_MAX], char last[PATH_MAX]) {
    bool found = false;
    for (unsigned i = 0; i < folders->dls_cnt; i++) {
        char path[PATH_MAX];
        snprintf(path, sizeof path, "%s/%s", folders->dls_serpath[i].dls_name, name);
        if (!is_library_of_own_width(path)) continue;
        if (!found) strcpy(first, path);
        strcpy(last, path);
        found = true;
    }
    return found;
}

struct wanted_library {
    const char *name, *loaded_path;
};

static int note_if_wanted(struct dl_phdr_info *library, size_t size, void *pointer) {
    (void)size;
    struct wanted_library *wanted = pointer;
    const char *slash = strrchr(library->dlpi_name, '/');
    if (slash && strcmp(slash + 1, wanted->name) == 0) wanted->loaded_path = library->dlpi_name;
    return wanted->loaded_path != NULL;
}

/* Returns the process's arguments as the kernel gave them, which differ from main's if the dynamic linker was run by name. */
static char **original_arguments(void) {
    enum { MOST_BYTES = 1 << 20 };
    FILE *file = fopen("/proc/self/cmdline", "re");
    char *text = file ? malloc(MOST_BYTES) : NULL;
    size_t size = text ? fread(text, 1, MOST_BYTES, file) : 0;
    if (file) fclose(file);
    char **arguments = size > 0 && size < MOST_BYTES ? calloc(size + 1, sizeof *arguments) : NULL;
    for (size_t start = 0, count = 0; arguments && start < size; start += strlen(text + start) + 1) arguments[count++] = text + start;
    return arguments;
}

/* The program's children may have newer copies, or another width. */
static void restore_preload(void) {
    setenv("LD_PRELOAD", getenv(saved_preload), 1);
    unsetenv(saved_preload);
}

/* A library that is loaded cannot be replaced, so the process starts again. If that fails, it goes on as it is. */
static void restart_with(const char *libraries) {
    char program[PATH_MAX] = "", *preload, **arguments = original_arguments();
    const char *old = getenv("LD_PRELOAD");
    if (!old || !arguments || readlink("/proc/self/exe", program, sizeof program - 1) < 0) return;
    if (asprintf(&preload, "%s%s", old, libraries) < 0 || setenv(saved_preload, old, 1) != 0) return;
    setenv("LD_PRELOAD", preload, 1);
    execv(program, arguments);
    restore_preload();
}

/* Otherwise GLVND has loaded this library, long after main began. */
static bool is_preloaded(void) {
    const char *preload = getenv("LD_PRELOAD");
    return preload && strstr(preload, "libGLX_glvk");
}

__attribute__((constructor)) static void prefer_newer_runtimes(void) {
    bool has_restarted = getenv(saved_preload) != NULL;
    if (has_restarted) restore_preload();
    Dl_serinfo *folders = is_preloaded() ? search_path() : NULL;
    char replacements[2 * (PATH_MAX + 1)] = "";
    for (size_t i = 0; folders && i < sizeof runtimes / sizeof *runtimes; i++) {
        char first[PATH_MAX], systems[PATH_MAX];
        struct wanted_library wanted = {runtimes[i], NULL};
        dl_iterate_phdr(note_if_wanted, &wanted);
        if (!find_copies(folders, runtimes[i], first, systems)) continue;
        if (!is_older_library(wanted.loaded_path ? wanted.loaded_path : first, systems)) continue;
        if (wanted.loaded_path)
            strcat(strcat(replacements, ":"), systems);
        else
            dlopen(systems, RTLD_LAZY | RTLD_LOCAL); /* whatever asks for the name later gets this one */
    }
    free(folders);
    if (replacements[0] && !has_restarted) restart_with(replacements);
}
