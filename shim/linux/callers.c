#define _GNU_SOURCE
#include "../bridge/callers.h"

#include <dlfcn.h>
#include <execinfo.h>
#include <string.h>

int platform_backtrace(void **addresses, int most) { return backtrace(addresses, most); }

const char *platform_module_name(void *address, char buffer[static 260]) {
    (void)buffer;
    Dl_info module;
    return dladdr(address, &module) && module.dli_fname ? basename(module.dli_fname) : "";
}
