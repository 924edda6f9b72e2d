/* Prints the text of each message box that failing to make two contexts brings, and closes it. */
#include "../wgl_host.h"

static BOOL CALLBACK print_text(HWND control, LPARAM unused) {
    (void)unused;
    char text[1024];
    if (GetWindowTextA(control, text, sizeof text)) puts(text);
    return TRUE;
}

static void CALLBACK close_box(HWND unused, UINT message, UINT_PTR timer, DWORD time) {
    (void)unused, (void)message, (void)timer, (void)time;
    HWND box = FindWindowA("#32770", "glvk");
    if (!box) return;
    EnumChildWindows(box, print_text, 0);
    EndDialog(box, IDOK);
}

int main(void) {
    HDC dc = GetDC(open_window(NULL, 0, 0));
    set_format(dc, PFD_DOUBLEBUFFER);
    SetTimer(NULL, 0, 100, close_box);
    CHECK(!wglCreateContext(dc) && !wglCreateContext(dc));
    return 0;
}
