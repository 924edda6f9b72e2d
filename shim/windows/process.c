/* Loads the Go core. What keeps Go from changing the process is in core/guest_windows.c. */
#include <stdio.h>

#include "win32.h"

BYTE *NTAPI RtlGetCurrentPeb(void);
BOOLEAN NTAPI RtlDllShutdownInProgress(void);
BOOL NTAPI RtlIsCriticalSectionLockedByThread(CRITICAL_SECTION *section);

/* Parts of the process environment block. */
enum { FLAGS_OFFSET = 3, IS_LONG_PATH_AWARE = 0x80, LOADER_LOCK_OFFSET = sizeof(void *) == 8 ? 0x110 : 0xa0 };

static const char *_Atomic failure;

bool process_is_ending(void) { return RtlDllShutdownInProgress(); }

/* Go starts on a new thread, and none starts while this one is in a DllMain. */
static bool would_wait_for_itself(void) {
    if (!RtlIsCriticalSectionLockedByThread(*(CRITICAL_SECTION **)(RtlGetCurrentPeb() + LOADER_LOCK_OFFSET))) return false;
    report("the first OpenGL context cannot be made while a DLL is being loaded");
    return true;
}

bool platform_lets_core_run(void) { return !process_is_ending() && (core_has_started() || !would_wait_for_itself()); }

bool path_beside(HMODULE module, const WCHAR *name, WCHAR path[LONGEST_PATH]) {
    DWORD length = GetModuleFileNameW(module, path, LONGEST_PATH);
    WCHAR *slash = length > 0 && length + wcslen(name) < LONGEST_PATH ? wcsrchr(path, L'\\') : NULL;
    if (slash) wcscpy(slash + 1, name);
    return slash != NULL;
}

/* Go's threads cannot be stopped, and they call this DLL. So FreeLibrary must leave both loaded. */
static HMODULE pin(const void *address) {
    HMODULE module = NULL;
    GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN, address, &module);
    return module;
}

static DWORD reserved_slot = TLS_OUT_OF_INDEXES;

void reserve_thread_slot(void) { reserved_slot = TlsAlloc(); }

void free_thread_slot(void) {
    if (reserved_slot != TLS_OUT_OF_INDEXES) TlsFree(reserved_slot);
    reserved_slot = TLS_OUT_OF_INDEXES;
}

static bool load_core(struct glvk_device *device) {
    WCHAR path[LONGEST_PATH];
    free_thread_slot();
    HMODULE library = path_beside(pin(&core), L"glvk-core.dll", path) ? pin(LoadLibraryW(path)) : NULL;
    HANDLE *error_output = library ? (HANDLE *)(void *)GetProcAddress(library, "glvk_error_output") : NULL;
    if (error_output) *error_output = log_file();
    bool loaded = library != NULL;
#define GLVK_LOAD(result, name, ...) loaded = loaded && (core.name = (void *)GetProcAddress(library, "glvk_" #name));
    GLVK_CORE_FUNCTIONS(GLVK_LOAD)
#undef GLVK_LOAD
    if (loaded) return true;
    snprintf(device->failure, sizeof device->failure, "glvk-core.dll cannot load: copy it beside opengl32.dll, from the same folder of glvk");
    report("%s", device->failure);
    return false;
}

bool platform_start_core(struct glvk_device *device) {
    BYTE *flags = RtlGetCurrentPeb() + FLAGS_OFFSET, long_paths = *flags & IS_LONG_PATH_AWARE;
    bool started = load_core(device) && core.open_device(device, platform_write_line);
    *flags = (*flags & ~IS_LONG_PATH_AWARE) | long_paths; /* Go sets it, and old programs have short buffers. */
    if (started)
        report("version " GLVK_VERSION " draws with %s", device->renderer);
    else
        failure = device->failure;
    return started;
}

void alert_of_failure(void) {
    const char *cause = __atomic_exchange_n(&failure, NULL, __ATOMIC_RELAXED);
    if (!cause) return;
    char text[1024];
    WCHAR wide[COUNT(text)];
    snprintf(text, sizeof text, "This program draws with glvk, which cannot start:\n\n%s.", cause);
    MultiByteToWideChar(CP_UTF8, 0, text, -1, wide, COUNT(wide));
    MessageBoxW(NULL, wide, L"glvk", MB_ICONERROR | MB_TOPMOST | MB_SETFOREGROUND);
}
