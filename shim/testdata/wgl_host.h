/* What the WGL test programs share. Each checks its own results, and exits with 0 if all is well. */
#include <windows.h>

#include <GL/gl.h>
#include <GL/glext.h>
#include <GL/wglext.h>
#include <stdio.h>

#define LOOK_UP(type, name) type name = (type)(void *)wglGetProcAddress(#name); CHECK(name)
#define FAILS_WITH(call, error) (SetLastError(0), CHECK(!(call)), CHECK((GetLastError() & 0xffff) == (error)))

#include "checks.h"

enum { SIDE = 64 };

struct host {
    HWND window;
    HDC dc;
    HGLRC context;
};

static inline void handle_messages(void) {
    for (MSG message; PeekMessageA(&message, NULL, 0, 0, PM_REMOVE);) DispatchMessageA(&message);
}

/* The window has no frame, and paints nothing by itself. */
static inline HWND open_window(HWND parent, int x, int y) {
    RegisterClassA(&(WNDCLASSA){.style = CS_OWNDC, .lpfnWndProc = DefWindowProcA, .lpszClassName = "host"});
    DWORD style = WS_VISIBLE | WS_CLIPCHILDREN | WS_CLIPSIBLINGS | (parent ? WS_CHILD : WS_POPUP);
    HWND window = CreateWindowA("host", "host", style, x, y, SIDE, SIDE, parent, NULL, NULL, NULL);
    CHECK(window);
    handle_messages();
    return window;
}

static inline void set_format(HDC dc, DWORD flags) {
    PIXELFORMATDESCRIPTOR wanted = {.nSize = sizeof wanted, .nVersion = 1, .dwFlags = PFD_SUPPORT_OPENGL | flags, .cColorBits = 24, .cDepthBits = 16};
    CHECK(SetPixelFormat(dc, ChoosePixelFormat(dc, &wanted), &wanted));
}

static inline HGLRC use_new_context(HDC dc) {
    HGLRC context = wglCreateContext(dc);
    CHECK(context && wglMakeCurrent(dc, context));
    check_renderer();
    return context;
}

static inline struct host start_in(HWND window, DWORD flags) {
    HDC dc = GetDC(window);
    set_format(dc, PFD_DRAW_TO_WINDOW | flags);
    return (struct host){window, dc, use_new_context(dc)};
}

static inline struct host start(void) { return start_in(open_window(NULL, 0, 0), PFD_DOUBLEBUFFER); }

static inline int from_gdi(COLORREF color) { return GetRValue(color) << 16 | GetGValue(color) << 8 | GetBValue(color); }

/* Reports whether the screen comes to show a colour at a point of a window. */
static inline bool shows(HWND window, int x, int y, int rgb) {
    POINT point = {x, y};
    ClientToScreen(window, &point);
    HDC screen = GetDC(NULL);
    bool seen = false;
    for (int tries = 0; tries < 1000 && !(seen = from_gdi(GetPixel(screen, point.x, point.y)) == rgb); tries++) {
        handle_messages();
        MsgWaitForMultipleObjects(0, NULL, FALSE, 10, QS_ALLINPUT);
    }
    ReleaseDC(NULL, screen);
    return seen;
}

static inline void run_on_thread(LPTHREAD_START_ROUTINE function, void *argument) {
    HANDLE thread = CreateThread(NULL, 0, function, argument, 0, NULL);
    CHECK(thread && WaitForSingleObject(thread, INFINITE) == WAIT_OBJECT_0);
    CloseHandle(thread);
}
