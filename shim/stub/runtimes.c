/* Replaces an application's old libstdc++ or libgcc_s with the system's.
 *
 * Many games bundle an old copy. The Vulkan driver would get that copy too, and needs a newer one; the newer one serves
 * both. Wrapper scripts and the application's search path decide which copy a process finds, so that is known only
 * inside the process. This therefore runs in each process before main, and does nothing unless the copy is older than
 * the system's. */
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
enum { RUNTIME_COUNT = sizeof runtimes / sizeof *runtimes };

/* This variable holds the LD_PRELOAD that a process had before it restarted itself. */
static const char saved_preload[] = "GLVK_SAVED_PRELOAD";

/* Returns the folders that the dynamic linker searches for the executable, the system's last. The caller frees them. */
static Dl_serinfo *search_path(void) {
    void *executable = dlopen(NULL, RTLD_LAZY);
    if (!executable) return NULL;
    Dl_serinfo size;
    if (dlinfo(executable, RTLD_DI_SERINFOSIZE, &size) != 0) return NULL;
    Dl_serinfo *folders = malloc(size.dls_size);
    if (!folders) return NULL;
    *folders = size;
    if (dlinfo(executable, RTLD_DI_SERINFO, folders) != 0) folders->dls_cnt = 0;
    return folders;
}

/* Finds the first and the last copy of a library that this process could load. */
static bool find_copies(const Dl_serinfo *folders, const char *name, char first[PATH_MAX], char last[PATH_MAX]) {
    bool found = false;
    for (unsigned i = 0; i < folders->dls_cnt; i++) {
        char path[PATH_MAX];
        snprintf(path, sizeof path, "%s/%s", folders->dls_serpath[i].dls_name, name);
        if (!has_own_elf_class(path)) continue;
        if (!found) strcpy(first, path);
        strcpy(last, path);
        found = true;
    }
    return found;
}

struct library_search {
    const char *name;
    const char *loaded_path;
};

static int match_library(struct dl_phdr_info *library, size_t size, void *pointer) {
    (void)size;
    struct library_search *search = pointer;
    const char *slash = strrchr(library->dlpi_name, '/');
    if (slash && strcmp(slash + 1, search->name) == 0) search->loaded_path = library->dlpi_name;
    return search->loaded_path != NULL;
}

/* Returns NULL if no library of that name is loaded. */
static const char *loaded_path(const char *name) {
    struct library_search search = {.name = name};
    dl_iterate_phdr(match_library, &search);
    return search.loaded_path;
}

/* Returns the process's arguments as the kernel gave them, which differ from main's if the dynamic linker was run by
 * name. They are never freed, since exec follows. */
static char **original_arguments(void) {
    enum { MAX_BYTES = 1 << 20 };
    FILE *file = fopen("/proc/self/cmdline", "re");
    if (!file) return NULL;
    char *text = malloc(MAX_BYTES);
    size_t size = text ? fread(text, 1, MAX_BYTES, file) : 0;
    fclose(file);
    if (size == 0 || size == MAX_BYTES) return NULL;

    char **arguments = calloc(size + 1, sizeof *arguments);
    if (!arguments) return NULL;
    size_t count = 0;
    for (size_t start = 0; start < size; start += strlen(text + start) + 1) {
        arguments[count] = text + start;
        count++;
    }
    return arguments;
}

/* Child processes must not inherit the replacements: they may have newer copies, or another ELF class. */
static void restore_preload(void) {
    setenv("LD_PRELOAD", getenv(saved_preload), 1);
    unsetenv(saved_preload);
}

/* A loaded library cannot be replaced, so the process executes itself again with the libraries preloaded. If that
 * fails, it goes on as it is. */
static void restart_with(const char *libraries) {
    char **arguments = original_arguments();
    if (!arguments) return;
    const char *old = getenv("LD_PRELOAD");
    if (!old) return;
    char executable[PATH_MAX] = "";
    if (readlink("/proc/self/exe", executable, sizeof executable - 1) < 0) return;
    char *preload;
    if (asprintf(&preload, "%s%s", old, libraries) < 0) return;
    if (setenv(saved_preload, old, 1) != 0) return;
    setenv("LD_PRELOAD", preload, 1);
    execv(executable, arguments);
    restore_preload();
}

/* If the stub is not preloaded, GLVND has loaded it long after main began, when it is too late to restart. */
static bool is_preloaded(void) {
    const char *preload = getenv("LD_PRELOAD");
    return preload && strstr(preload, "libGLX_glvk");
}

__attribute__((constructor)) static void prefer_newer_runtimes(void) {
    bool has_restarted = getenv(saved_preload) != NULL;
    if (has_restarted) restore_preload();
    if (!is_preloaded()) return;
    Dl_serinfo *folders = search_path();
    if (!folders) return;

    char replacements[RUNTIME_COUNT * (PATH_MAX + 1)] = "";
    for (int i = 0; i < RUNTIME_COUNT; i++) {
        char first_copy[PATH_MAX];
        char system_copy[PATH_MAX];
        if (!find_copies(folders, runtimes[i], first_copy, system_copy)) continue;
        const char *loaded = loaded_path(runtimes[i]);
        if (!is_older_library(loaded ? loaded : first_copy, system_copy)) continue;
        if (loaded) {
            strcat(replacements, ":");
            strcat(replacements, system_copy);
        } else {
            dlopen(system_copy, RTLD_LAZY | RTLD_LOCAL); /* whatever asks for the name later gets this copy */
        }
    }
    free(folders);
    if (replacements[0] && !has_restarted) restart_with(replacements);
}
