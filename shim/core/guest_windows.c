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

/* Go writes a fatal error to the standard error, which a game does not have. opengl32.dll puts its log here. */
__declspec(dllexport) HANDLE glvk_error_output;

HANDLE WINAPI __wrap_GetStdHandle(DWORD which) {
    return which == STD_ERROR_HANDLE && glvk_error_output ? glvk_error_output : GetStdHandle(which);
}

/* Go reaches only the first 64 slots, and failing those would take the thread's ArbitraryUserPointer, which has other users.
 * Slot 0 is never handed out, and Go leaves it NULL between calls. */
DWORD WINAPI __wrap_TlsAlloc(void) {
    DWORD slot = TlsAlloc();
    if (slot < TLS_MINIMUM_AVAILABLE) return slot;
    TlsFree(slot);
    return 0;
}

/* A thread would otherwise get a stack of the program's size. This is enough for a driver's shader compiler. */
enum { THREAD_STACK_SIZE = sizeof(void *) << 19 };

/* The runtime's C code starts them, through the import's pointer. So that is what the linker replaces. */
#ifdef _WIN64
#define IMPORT_OF(kind) __asm__("__" kind "___imp_CreateThread")
#else
#define IMPORT_OF(kind) __asm__("___" kind "__imp__CreateThread@24")
#endif
extern __typeof__(&CreateThread) real_create_thread IMPORT_OF("real");

static HANDLE WINAPI create_thread(SECURITY_ATTRIBUTES *security, SIZE_T stack_size, LPTHREAD_START_ROUTINE function,
                                   void *argument, DWORD flags, DWORD *id) {
    return real_create_thread(security, THREAD_STACK_SIZE, function, argument, flags | STACK_SIZE_PARAM_IS_A_RESERVATION, id);
}

__typeof__(&CreateThread) wrapped_create_thread IMPORT_OF("wrap") = create_thread;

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
    enum { MOST_STACK = 32 << 20 }; /* Go ends the process if it finds 64 MB */
    if ((ULONG_PTR)address - low > MOST_STACK) low = (ULONG_PTR)address - MOST_STACK;
    *region = (MEMORY_BASIC_INFORMATION){.AllocationBase = (void *)low};
    return sizeof *region;
}

static BOOL CALLBACK note_window(HWND window, LPARAM has_window) {
    *(bool *)has_window = true;
    return FALSE;
}

/* A Vulkan driver may send a message to a window while it presents, and the window's thread may meanwhile be
 * waiting for the device's queue. So a wait that lasts as long as such a call answers the messages that other threads
 * send. Any other wait must not, since the window procedure would run in the middle of a GL call. */
extern _Atomic int glvk_window_calls; /* in progress; see package vk */

DWORD WINAPI __wrap_WaitForSingleObject(HANDLE object, DWORD milliseconds) {
    enum { PATIENCE_MS = 250 };
    if (milliseconds != INFINITE) return WaitForSingleObject(object, milliseconds);
    DWORD result;
    bool was_presenting = false;
    while ((result = WaitForSingleObject(object, PATIENCE_MS)) == WAIT_TIMEOUT) {
        bool has_window = false;
        EnumThreadWindows(GetCurrentThreadId(), note_window, (LPARAM)&has_window);
        if (!has_window) return WaitForSingleObject(object, INFINITE);
        bool is_presenting = glvk_window_calls > 0;
        if (was_presenting && is_presenting) PeekMessageW(&(MSG){0}, NULL, 0, 0, PM_NOREMOVE | PM_QS_SENDMESSAGE);
        was_presenting = is_presenting;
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
