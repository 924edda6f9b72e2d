/* Keeps the Go runtime from changing its host. The linker sends the runtime's calls of these functions here
 * (host_windows.go). C code reaches the real ones, because windows.h declares them as imports. */
#include <stdbool.h>
#include <windows.h>

/* The error mode, crash reports, the crash filter, priority boosts and Ctrl+C are the host's to decide. */
UINT WINAPI __wrap_SetErrorMode(UINT mode) { return GetErrorMode(); }
HRESULT WINAPI __wrap_WerSetFlags(DWORD flags) { return S_OK; }
void *WINAPI __wrap_SetUnhandledExceptionFilter(void *filter) { return NULL; }
BOOL WINAPI __wrap_SetProcessPriorityBoost(HANDLE process, BOOL disable) { return TRUE; }
BOOL WINAPI __wrap_SetConsoleCtrlHandler(void *handler, BOOL add) { return TRUE; }

/* Without timers of high resolution, Go would raise the resolution of the whole system's clock. */
HANDLE WINAPI __wrap_CreateWaitableTimerExW(SECURITY_ATTRIBUTES *security, const WCHAR *name, DWORD flags, DWORD access) {
    HANDLE timer = CreateWaitableTimerExW(security, name, flags, access);
    return timer ? timer : CreateWaitableTimerExW(security, name, 0, access);
}

/* On Windows, Go takes up a host's thread anew in every call, and asks the kernel for a handle and for the stack's
 * bounds. That would cost more than a stream of vertices does. The handle serves only to preempt and profile,
 * and the runtime does without one. It asks for the bounds by having a variable describe its own address. */
BOOL WINAPI __wrap_DuplicateHandle(HANDLE from, HANDLE handle, HANDLE to, HANDLE *copy, DWORD access, BOOL inherit, DWORD options) {
    if (handle != GetCurrentThread()) return DuplicateHandle(from, handle, to, copy, access, inherit, options);
    *copy = NULL;
    return TRUE;
}

SIZE_T WINAPI __wrap_VirtualQuery(const void *address, MEMORY_BASIC_INFORMATION *region, SIZE_T size) {
    ULONG_PTR low, high;
    GetCurrentThreadStackLimits(&low, &high);
    if (address != region || (ULONG_PTR)address - low >= high - low) return VirtualQuery(address, region, size);
    *region = (MEMORY_BASIC_INFORMATION){.AllocationBase = (void *)low};
    return sizeof *region;
}

static BOOL CALLBACK note_window(HWND window, LPARAM has_window) {
    *(bool *)has_window = true;
    return FALSE;
}

/* A Vulkan driver may send a message to a window while it presents, and the window's thread may meanwhile be
 * waiting for the device's queue. So a long wait answers the messages that other threads send. */
DWORD WINAPI __wrap_WaitForSingleObject(HANDLE object, DWORD milliseconds) {
    enum { PATIENCE_MS = 250 };
    if (milliseconds != INFINITE) return WaitForSingleObject(object, milliseconds);
    DWORD result;
    while ((result = WaitForSingleObject(object, PATIENCE_MS)) == WAIT_TIMEOUT) {
        bool has_window = false;
        EnumThreadWindows(GetCurrentThreadId(), note_window, (LPARAM)&has_window);
        if (!has_window) return WaitForSingleObject(object, INFINITE);
        PeekMessageW(&(MSG){0}, NULL, 0, 0, PM_NOREMOVE | PM_QS_SENDMESSAGE);
    }
    return result;
}

#ifndef _WIN64
/* Go begins by reserving 512 MB in case it needs them, or else 256, or else 128, each at a place of its choice and then
 * anywhere. It grows step by step if all are refused. It ends the process if a later step fails, so some addresses are
 * kept back for that day. */
enum { LEAST_OPENING = 128 << 20, KEPT_BACK = 16 << 20 };

static void *_Atomic kept_back;
static _Atomic bool is_growing;

void *WINAPI __wrap_VirtualAlloc(void *address, SIZE_T size, DWORD kind, DWORD protection) {
    if (!is_growing && kind == MEM_RESERVE && size >= LEAST_OPENING) {
        is_growing = size < 2 * LEAST_OPENING && !address;
        if (is_growing) kept_back = VirtualAlloc(NULL, KEPT_BACK, MEM_RESERVE, PAGE_NOACCESS);
        return NULL;
    }
    void *memory = VirtualAlloc(address, size, kind, protection);
    void *spare = memory || address ? NULL : __atomic_exchange_n(&kept_back, NULL, __ATOMIC_RELAXED);
    if (!spare) return memory;
    VirtualFree(spare, 0, MEM_RELEASE);
    return VirtualAlloc(NULL, size, kind, protection);
}
#endif
