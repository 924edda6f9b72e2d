/* Loads the Go core. ../core/isolation_windows.c keeps Go from changing the process. */
#include <stdio.h>

#include "win32.h"

BYTE *NTAPI RtlGetCurrentPeb(void);
BOOL NTAPI RtlIsCriticalSectionLockedByThread(CRITICAL_SECTION *section);

/* Parts of the process environment block. */
enum { FLAGS_OFFSET = 3, IS_LONG_PATH_AWARE = 0x80, LOADER_LOCK_OFFSET = sizeof(void *) == 8 ? 0x110 : 0xa0 };

/* Why the core has failed to start, until the user has been shown that. */
static const char *_Atomic failure;

static bool holds_loader_lock(void) {
    CRITICAL_SECTION *loader_lock = *(CRITICAL_SECTION **)(RtlGetCurrentPeb() + LOADER_LOCK_OFFSET);
    return RtlIsCriticalSectionLockedByThread(loader_lock);
}

bool platform_lets_core_run(void) {
    if (process_is_ending()) return false;
    if (core_has_started()) return true;
    /* Go starts on a new thread, and no thread can start while this one is in a DllMain. */
    if (holds_loader_lock()) {
        report("the first OpenGL context cannot be made while a DLL is being loaded");
        return false;
    }
    return true;
}

/* Returns the module that holds an address, and keeps FreeLibrary from unloading it. Both of glvk's DLLs need that:
 * Go's threads cannot be stopped, and they call opengl32.dll. */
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

static bool load_core(void) {
    free_thread_slot();
    WCHAR path[PATH_CAPACITY];
    if (!path_beside(pin(&core), L"glvk-core.dll", path)) return false;
    HMODULE library = pin(LoadLibraryW(path));
    if (!library) return false;
    HANDLE *error_output = (HANDLE *)(void *)GetProcAddress(library, "glvk_error_output");
    if (error_output) *error_output = log_file();
#define GLVK_FIND(result, name, ...)                            \
    core.name = (void *)GetProcAddress(library, "glvk_" #name); \
    if (!core.name) return false;
    GLVK_CORE_FUNCTIONS(GLVK_FIND)
#undef GLVK_FIND
    return true;
}

static bool load_and_open_device(struct glvk_device *device) {
    if (load_core()) return core.open_device(device, platform_write_line);
    snprintf(device->failure, sizeof device->failure,
             "glvk-core.dll cannot load: copy it beside opengl32.dll, from the same folder of glvk");
    report("%s", device->failure);
    return false;
}

bool platform_start_core(struct glvk_device *device) {
    /* Go makes the process aware of long paths, and old applications have short buffers, so the flag is restored. */
    BYTE *flags = RtlGetCurrentPeb() + FLAGS_OFFSET;
    BYTE long_paths = *flags & IS_LONG_PATH_AWARE;
    bool started = load_and_open_device(device);
    *flags = (*flags & ~IS_LONG_PATH_AWARE) | long_paths;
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
