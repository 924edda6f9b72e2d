/* Contexts through WGL. Every one has a window, which stays hidden unless the scene is about it. */
#include <windows.h>

#include "../system.h"

static struct {
    HWND window;
    HDC dc;
    HGLRC context;
} current;

const char *const advice_for_another_driver =
    "keep glvk's two DLLs beside this program, and under Wine set WINEDLLOVERRIDES=opengl32=n,b";

bool has_display(void) { return true; }

static void handle_messages(void) {
    for (;;) {
        MSG message;
        bool has_message = PeekMessageW(&message, NULL, 0, 0, PM_REMOVE);
        if (!has_message) return;
        DispatchMessageW(&message);
    }
}

/* A glvk that cannot start says so in a message box, and waiting for that would look like a hang. */
static LRESULT CALLBACK refuse_dialogs(int event, WPARAM window, LPARAM details) {
    bool is_dialog = event == HCBT_CREATEWND && GetClassWord((HWND)window, GCW_ATOM) == (ULONG_PTR)WC_DIALOG;
    return is_dialog ? TRUE : CallNextHookEx(NULL, event, window, details);
}

static HWND create_window(int size, bool is_visible) {
    enum { MARGIN = 64 };
    const WNDCLASSW class = {.style = CS_OWNDC, .lpfnWndProc = DefWindowProcW, .lpszClassName = L"glvk-check"};
    RegisterClassW(&class);
    SetProcessDPIAware(); /* so that the window's pixels are the screen's */
    return CreateWindowExW(WS_EX_TOPMOST | WS_EX_TOOLWINDOW | WS_EX_NOACTIVATE, class.lpszClassName, L"glvk check",
                           WS_POPUP | (is_visible ? WS_VISIBLE : 0), MARGIN, MARGIN, size, size, NULL, NULL, NULL, NULL);
}

static HGLRC create_context(void) {
    const PIXELFORMATDESCRIPTOR wishes = {
        .nSize = sizeof wishes,
        .nVersion = 1,
        .dwFlags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER,
        .cColorBits = 32,
        .cAlphaBits = 8,
        .cDepthBits = 24,
        .cStencilBits = 8,
    };
    HHOOK hook = SetWindowsHookExW(WH_CBT, refuse_dialogs, NULL, GetCurrentThreadId());
    SetPixelFormat(current.dc, ChoosePixelFormat(current.dc, &wishes), &wishes);
    HGLRC context = wglCreateContext(current.dc);
    UnhookWindowsHookEx(hook);
    return context;
}

const char *open_context(int size, bool in_window) {
    current.window = create_window(size, in_window);
    if (!current.window) return "Windows makes no window";
    handle_messages();
    current.dc = GetDC(current.window);
    current.context = create_context();
    if (!current.context) return "there is no OpenGL context; glvk.log has the reason, if glvk's DLLs are in use";
    bool is_current = wglMakeCurrent(current.dc, current.context);
    return is_current ? NULL : "wglMakeCurrent fails";
}

void close_context(void) {
    wglMakeCurrent(NULL, NULL);
    wglDeleteContext(current.context);
    DestroyWindow(current.window);
}

void *find_gl_function(const char *name) {
    void *exported = GetProcAddress(GetModuleHandleW(L"opengl32.dll"), name);
    return exported ? exported : wglGetProcAddress(name);
}

void swap_buffers(void) {
    SwapBuffers(current.dc);
    handle_messages();
}

void resize_window(int size) {
    SetWindowPos(current.window, NULL, 0, 0, size, size, SWP_NOMOVE | SWP_NOZORDER | SWP_NOACTIVATE);
    handle_messages();
}

/* A swapchain's picture reaches the screen without passing through the window's own DC. */
bool read_screen(int x, int y, unsigned char rgb[3]) {
    POINT point = {x, y};
    ClientToScreen(current.window, &point);
    HDC screen = GetDC(NULL);
    COLORREF color = GetPixel(screen, point.x, point.y);
    ReleaseDC(NULL, screen);
    rgb[0] = GetRValue(color);
    rgb[1] = GetGValue(color);
    rgb[2] = GetBValue(color);
    return color != CLR_INVALID;
}
