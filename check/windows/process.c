/* Time, the environment and the child process. */
#include <stdio.h>
#include <wchar.h>
#include <windows.h>

#include "../system.h"
#include "../text.h"

static struct {
    HANDLE process;
    HANDLE output;
} child;

double now_in_milliseconds(void) {
    LARGE_INTEGER count;
    LARGE_INTEGER frequency;
    QueryPerformanceCounter(&count);
    QueryPerformanceFrequency(&frequency);
    return 1e3 * count.QuadPart / frequency.QuadPart;
}

void sleep_for(int milliseconds) { Sleep(milliseconds); }

void set_variable(const char *name, const char *value) { SetEnvironmentVariableA(name, *value ? value : NULL); }

/* After a double click, the console belongs to this process alone, and closes with it. */
void keep_output_visible(void) {
    DWORD processes[2];
    DWORD mode;
    bool owns_console = GetConsoleProcessList(processes, COUNT(processes)) == 1;
    bool writes_to_console = GetConsoleMode(GetStdHandle(STD_OUTPUT_HANDLE), &mode);
    if (!owns_console || !writes_to_console) return;
    printf("\nPress Enter to close this window.\n");
    fflush(stdout);
    getchar();
}

bool start_child(const char *const *arguments) {
    static WCHAR program[32768];
    GetModuleFileNameW(NULL, program, COUNT(program));
    struct text line = {"glvk-check"};
    for (; *arguments; arguments++) append(&line, " %s", *arguments);
    WCHAR command[sizeof line.string];
    MultiByteToWideChar(CP_UTF8, 0, line.string, -1, command, COUNT(command));

    SECURITY_ATTRIBUTES inherited = {.nLength = sizeof inherited, .bInheritHandle = TRUE};
    HANDLE write_end;
    bool has_pipe = CreatePipe(&child.output, &write_end, &inherited, 0);
    if (!has_pipe) return false;
    SetHandleInformation(child.output, HANDLE_FLAG_INHERIT, 0);

    /* The child inherits this, so that a crash ends it and shows no dialog. */
    SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX);
    STARTUPINFOW startup = {
        .cb = sizeof startup,
        .dwFlags = STARTF_USESTDHANDLES,
        .hStdOutput = write_end,
        .hStdError = write_end,
    };
    PROCESS_INFORMATION started;
    bool has_started = CreateProcessW(program, command, NULL, NULL, TRUE, 0, NULL, NULL, &startup, &started);
    CloseHandle(write_end);
    if (!has_started) {
        CloseHandle(child.output);
        return false;
    }
    CloseHandle(started.hThread);
    child.process = started.hProcess;
    return true;
}

/* A read of an anonymous pipe cannot time out, so this polls. */
int read_from_child(int timeout_in_milliseconds) {
    enum { MILLISECONDS_BETWEEN_POLLS = 5 };
    double deadline = now_in_milliseconds() + timeout_in_milliseconds;
    bool has_ended = false;
    for (;;) {
        DWORD available = 0;
        bool is_open = PeekNamedPipe(child.output, NULL, 0, NULL, &available, NULL);
        if (available > 0) break;
        if (!is_open || has_ended) return CHILD_ENDED;
        if (now_in_milliseconds() > deadline) return CHILD_IS_SILENT;
        has_ended = WaitForSingleObject(child.process, MILLISECONDS_BETWEEN_POLLS) == WAIT_OBJECT_0;
    }
    unsigned char byte;
    DWORD count = 0;
    ReadFile(child.output, &byte, 1, &count, NULL);
    return count == 1 ? byte : CHILD_ENDED;
}

const char *end_child(void) {
    enum { MILLISECONDS_TO_END = 1000 };
    static char text[64];
    DWORD status = 0;
    WaitForSingleObject(child.process, MILLISECONDS_TO_END);
    GetExitCodeProcess(child.process, &status);
    TerminateProcess(child.process, 1);
    CloseHandle(child.process);
    CloseHandle(child.output);
    snprintf(text, sizeof text, "exit status %#lx", status);
    return text;
}
