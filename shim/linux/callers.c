#define _GNU_SOURCE
#include "../bridge/callers.h"

#include <dlfcn.h>
#include <execinfo.h>
#include <string.h>

int platform_backtrace(void **addresses, int capacity) { return backtrace(addresses, capacity); }

const char *platform_module_name(void *address, char buffer[static MODULE_PATH_SIZE]) {
    (void)buffer;
    Dl_info module;
    if (!dladdr(address, &module) || !module.dli_fname) return "";
    return basename(module.dli_fname);
}
