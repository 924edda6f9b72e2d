/* glvk.log, which each run replaces at its first message. */
#include "win32.h"

static HANDLE create(const WCHAR *path) {
    return CreateFileW(path, GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, NULL, CREATE_ALWAYS,
                       FILE_ATTRIBUTE_NORMAL, NULL);
}

/* A program's own folder is often closed to its user. */
static BOOL CALLBACK open_log(INIT_ONCE *once, void *log, void **unused) {
    (void)once, (void)unused;
    WCHAR path[LONGEST_PATH];
    HANDLE file = path_beside(NULL, L"glvk.log", path) ? create(path) : INVALID_HANDLE_VALUE;
    if (file == INVALID_HANDLE_VALUE && GetTempPathW(MAX_PATH + 1, path)) file = create(wcscat(path, L"glvk.log"));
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
    DWORD error = GetLastError(), written;
    HANDLE log = log_file();
    AcquireSRWLockExclusive(&writing);
    WriteFile(log, line, strlen(line), &written, NULL);
    WriteFile(log, "\r\n", 2, &written, NULL);
    ReleaseSRWLockExclusive(&writing);
    SetLastError(error);
}
