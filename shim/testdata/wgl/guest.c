/* The host's floating-point words, crash filter, error mode, priority boost, last error and exceptions stay its own. */
#include "../wgl_host.h"

enum { SINGLE_WITH_TRAPS = 0x0c72, SSE_WITH_TRAPS = 0x7900, OWN_EXCEPTION = 0x20001234 };

static int filtered;
static int *volatile page;

static LONG WINAPI filter(EXCEPTION_POINTERS *exception) {
    if (exception->ExceptionRecord->ExceptionCode != OWN_EXCEPTION) VirtualProtect(page, 1, PAGE_READWRITE, &(DWORD){0});
    filtered++;
    return EXCEPTION_CONTINUE_EXECUTION;
}

static void draw_degenerate_frame(const struct host *host) {
    glEnable(GL_LIGHTING);
    glScalef(0, 1e30f, 1e30f);
    glScalef(0, 1e30f, 1e30f);
    fill(RED);
    glLoadIdentity();
    glDisable(GL_LIGHTING);
    fill(GREEN);
    CHECK(gl_pixel(0, 0) == GREEN && SwapBuffers(host->dc));
}

static struct host check_floats(void) {
    HWND window = open_window(NULL, 0, 0);
    WORD x87 = SINGLE_WITH_TRAPS, old_x87;
    unsigned sse = SSE_WITH_TRAPS, old_sse;
    __asm__ volatile("fnstcw %0; stmxcsr %1; fnclex; fldcw %2; ldmxcsr %3" : "=m"(old_x87), "=m"(old_sse) : "m"(x87), "m"(sse));
    struct host host = start_in(window, PFD_DOUBLEBUFFER);
    draw_degenerate_frame(&host);
    __asm__ volatile("fwait; fnstcw %0; stmxcsr %1; fldcw %2; ldmxcsr %3" : "=m"(x87), "=m"(sse) : "m"(old_x87), "m"(old_sse));
    CHECK(x87 == SINGLE_WITH_TRAPS && (sse & ~0x3f) == SSE_WITH_TRAPS);
    return host;
}

int main(void) {
    BOOL boost_before, boost_after;
    CHECK(GetProcessPriorityBoost(GetCurrentProcess(), &boost_before));
    SetErrorMode(0);
    SetUnhandledExceptionFilter(filter);
    struct host host = check_floats();
    CHECK(GetErrorMode() == 0 && SetUnhandledExceptionFilter(filter) == filter);
    CHECK(GetProcessPriorityBoost(GetCurrentProcess(), &boost_after) && boost_after == boost_before);

    SetLastError(1234);
    glFinish();
    CHECK(GetLastError() == 1234);

    page = VirtualAlloc(NULL, 1, MEM_COMMIT, PAGE_NOACCESS);
    glGetIntegerv(GL_VIEWPORT, page);
    CHECK(filtered == 0);
    *(volatile int *)page = 1;
    RaiseException(OWN_EXCEPTION, 0, 0, NULL);
    CHECK(*(volatile int *)&filtered == 2);
    draw_degenerate_frame(&host);
    return 0;
}
