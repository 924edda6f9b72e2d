/* Facts about the process. */
#include "win32.h"

BOOLEAN NTAPI RtlDllShutdownInProgress(void);

bool process_is_ending(void) { return RtlDllShutdownInProgress(); }

bool path_beside(HMODULE module, const WCHAR *name, WCHAR path[PATH_CAPACITY]) {
    DWORD length = GetModuleFileNameW(module, path, PATH_CAPACITY);
    if (length == 0 || length + wcslen(name) >= PATH_CAPACITY) return false;
    WCHAR *slash = wcsrchr(path, L'\\');
    if (!slash) return false;
    wcscpy(slash + 1, name);
    return true;
}
