/* glvk.log, which each run replaces at its first message. */
#include "win32.h"

static HANDLE create(const WCHAR *path) {
    return CreateFileW(path, GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, NULL, CREATE_ALWAYS,
                       FILE_ATTRIBUTE_NORMAL, NULL);
}

/* The user often cannot write to the application's folder, so the temporary folder is the fallback. */
static BOOL CALLBACK open_log(INIT_ONCE *once, void *log, void **unused) {
    (void)once;
    (void)unused;
    WCHAR path[PATH_CAPACITY];
    HANDLE file = path_beside(NULL, L"glvk.log", path) ? create(path) : INVALID_HANDLE_VALUE;
    if (file == INVALID_HANDLE_VALUE && GetTempPathW(MAX_PATH + 1, path)) {
        wcscat(path, L"glvk.log");
        file = create(path);
    }
    *(HANDLE *)log = file;
    return TRUE;
}

HANDLE log_file(void) {
    static INIT_ONCE once = INIT_ONCE_STATIC_INIT;
    static HANDLE log;
    InitOnceExecuteOnce(&once, open_log, &log, NULL);
    return log;
}

void platform_write_line(const char *line) {
    static SRWLOCK writing = SRWLOCK_INIT;
    if (process_is_ending()) return;
    DWORD error = GetLastError();
    DWORD written;
    HANDLE log = log_file();
    AcquireSRWLockExclusive(&writing);
    WriteFile(log, line, strlen(line), &written, NULL);
    WriteFile(log, "\r\n", 2, &written, NULL);
    ReleaseSRWLockExclusive(&writing);
    SetLastError(error);
}
