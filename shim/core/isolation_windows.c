/* Keeps the Go runtime from changing the process. The linker sends the runtime's calls of these functions here
 * (system_windows.go). C code reaches the real ones, because windows.h declares them as imports. */
#include <stdbool.h>
#include <windows.h>

/* The error mode, crash reports, the crash filter, priority boosts and Ctrl+C are the application's to decide. */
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

/* Go can use only the first 64 slots of thread-local storage. If they are taken it falls back on the thread's
 * ArbitraryUserPointer, which others use too. So it gets slot 0 instead: Windows never allocates that, and Go leaves it
 * NULL between calls. */
DWORD WINAPI __wrap_TlsAlloc(void) {
    DWORD slot = TlsAlloc();
    if (slot < TLS_MINIMUM_AVAILABLE) return slot;
    TlsFree(slot);
    return 0;
}

/* Go's threads would otherwise get stacks of the size that the executable asks for. This is enough for a driver's
 * shader compiler. */
enum { THREAD_STACK_SIZE = sizeof(void *) << 19 };

/* The runtime's C code starts threads through CreateThread's import pointer, so the linker replaces that pointer. */
#ifdef _WIN64
#define IMPORT_OF(kind) __asm__("__" kind "___imp_CreateThread")
#else
#define IMPORT_OF(kind) __asm__("___" kind "__imp__CreateThread@24")
#endif
extern __typeof__(&CreateThread) real_create_thread IMPORT_OF("real");

static HANDLE WINAPI create_thread(SECURITY_ATTRIBUTES *security, SIZE_T stack_size, LPTHREAD_START_ROUTINE function,
                                   void *argument, DWORD flags, DWORD *id) {
    return real_create_thread(security, THREAD_STACK_SIZE, function, argument,
                              flags | STACK_SIZE_PARAM_IS_A_RESERVATION, id);
}

__typeof__(&CreateThread) wrapped_create_thread IMPORT_OF("wrap") = create_thread;

/* Without timers of high resolution, Go would raise the resolution of the whole system's clock. */
HANDLE WINAPI __wrap_CreateWaitableTimerExW(SECURITY_ATTRIBUTES *security, const WCHAR *name, DWORD flags,
                                            DWORD access) {
    HANDLE timer = CreateWaitableTimerExW(security, name, flags, access);
    return timer ? timer : CreateWaitableTimerExW(security, name, 0, access);
}

/* On Windows, Go attaches to the application's thread anew in every call, and asks the kernel for a thread handle and
 * for the stack's bounds. That would cost more than running a full call queue of vertices. The handle serves only to
 * preempt and profile, and the runtime works without one. It finds the bounds by calling VirtualQuery on the address of
 * the result itself, which is how the wrapper recognizes that call. */
BOOL WINAPI __wrap_DuplicateHandle(HANDLE from, HANDLE handle, HANDLE to, HANDLE *copy, DWORD access, BOOL inherit,
                                   DWORD options) {
    if (handle != GetCurrentThread()) return DuplicateHandle(from, handle, to, copy, access, inherit, options);
    *copy = NULL;
    return TRUE;
}

SIZE_T WINAPI __wrap_VirtualQuery(const void *address, MEMORY_BASIC_INFORMATION *region, SIZE_T size) {
    ULONG_PTR low;
    ULONG_PTR high;
    GetCurrentThreadStackLimits(&low, &high);
    bool is_stack_query = address == region && (ULONG_PTR)address - low < high - low;
    if (!is_stack_query) return VirtualQuery(address, region, size);
    enum { MAX_STACK_SIZE = 32 << 20 }; /* Go ends the process if it finds 64 MB */
    if ((ULONG_PTR)address - low > MAX_STACK_SIZE) low = (ULONG_PTR)address - MAX_STACK_SIZE;
    *region = (MEMORY_BASIC_INFORMATION){.AllocationBase = (void *)low};
    return sizeof *region;
}

static BOOL CALLBACK note_window(HWND window, LPARAM has_window) {
    *(bool *)has_window = true;
    return FALSE;
}

/* A Vulkan driver may send a message to a window while it presents, and the window's thread may meanwhile be
 * waiting for the device's queue. So a wait that overlaps such a call for a whole polling interval dispatches the
 * messages that other threads send. Any other wait must not, since the window procedure would run in the middle of a GL
 * call. */
extern _Atomic int glvk_window_calls; /* in progress; see package vk */

DWORD WINAPI __wrap_WaitForSingleObject(HANDLE object, DWORD milliseconds) {
    enum { POLL_INTERVAL_MS = 250 };
    if (milliseconds != INFINITE) return WaitForSingleObject(object, milliseconds);
    bool was_presenting = false;
    while (true) {
        DWORD result = WaitForSingleObject(object, POLL_INTERVAL_MS);
        if (result != WAIT_TIMEOUT) return result;
        bool has_window = false;
        EnumThreadWindows(GetCurrentThreadId(), note_window, (LPARAM)&has_window);
        if (!has_window) return WaitForSingleObject(object, INFINITE);
        bool is_presenting = glvk_window_calls > 0;
        if (was_presenting && is_presenting) PeekMessageW(&(MSG){0}, NULL, 0, 0, PM_NOREMOVE | PM_QS_SENDMESSAGE);
        was_presenting = is_presenting;
    }
}

#ifndef _WIN64
/* At 32 bits Go starts by reserving 512 MB of address space, or else 256, or else 128. It tries each size at an address
 * of its choice and then anywhere. That is too much to take from a game, so all are refused, and Go then grows its heap
 * step by step. It ends the process if a later step fails, so an emergency reserve of addresses is released when one
 * would. */
enum { MIN_INITIAL_RESERVATION = 128 << 20, EMERGENCY_RESERVE_SIZE = 16 << 20 };

static void *_Atomic emergency_reserve;
static _Atomic bool has_refused_initial;

void *WINAPI __wrap_VirtualAlloc(void *address, SIZE_T size, DWORD kind, DWORD protection) {
    if (!has_refused_initial && kind == MEM_RESERVE && size >= MIN_INITIAL_RESERVATION) {
        /* The last attempt is the smallest size, at any address. */
        has_refused_initial = size < 2 * MIN_INITIAL_RESERVATION && !address;
        if (has_refused_initial)
            emergency_reserve = VirtualAlloc(NULL, EMERGENCY_RESERVE_SIZE, MEM_RESERVE, PAGE_NOACCESS);
        return NULL;
    }
    void *memory = VirtualAlloc(address, size, kind, protection);
    if (memory || address) return memory;
    void *reserve = __atomic_exchange_n(&emergency_reserve, NULL, __ATOMIC_RELAXED);
    if (!reserve) return NULL;
    VirtualFree(reserve, 0, MEM_RELEASE);
    return VirtualAlloc(NULL, size, kind, protection);
}
#endif
