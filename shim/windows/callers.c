#include "../bridge/callers.h"

#include <string.h>
#include <windows.h>

int platform_backtrace(void **addresses, int most) { return CaptureStackBackTrace(0, most, addresses, NULL); }

const char *platform_module_name(void *address, char buffer[static 260]) {
    HMODULE module;
    if (!GetModuleHandleExA(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT, address, &module)) return "";
    buffer[GetModuleFileNameA(module, buffer, 259)] = '\0';
    const char *separator = strrchr(buffer, '\\');
    return separator ? separator + 1 : buffer;
}
