#include "../bridge/callers.h"

#include <string.h>
#include <windows.h>

int platform_backtrace(void **addresses, int capacity) { return CaptureStackBackTrace(0, capacity, addresses, NULL); }

const char *platform_module_name(void *address, char buffer[static MODULE_PATH_SIZE]) {
    HMODULE module;
    DWORD flags = GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT;
    if (!GetModuleHandleExA(flags, address, &module)) return "";
    DWORD length = GetModuleFileNameA(module, buffer, MODULE_PATH_SIZE - 1);
    buffer[length] = '\0';
    const char *separator = strrchr(buffer, '\\');
    return separator ? separator + 1 : buffer;
}
