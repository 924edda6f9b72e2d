/* Opens a library that lies beside the one that includes this file. */
#ifndef GLVK_SIBLING_H
#define GLVK_SIBLING_H

#include <dlfcn.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

/* $ORIGIN would name the wrong folder in a process where a sanitizer or an overlay wraps dlopen. */
static void *open_sibling(const char *name) {
    Dl_info self;
    const char *slash = dladdr((void *)open_sibling, &self) ? strrchr(self.dli_fname, '/') : NULL;
    if (!slash) return dlopen(name, RTLD_NOW | RTLD_LOCAL);
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%.*s/%s", (int)(slash - self.dli_fname), self.dli_fname, name);
    return dlopen(path, RTLD_NOW | RTLD_LOCAL);
}

#endif
