/* Programs that draw only when asked to: each picture shows without a later one, and outlasts its context. */
#include "../wgl_host.h"

static void check_child(void) {
    HWND parent = open_window(NULL, 100, 0);
    struct host view = start_in(open_window(parent, 0, 0), PFD_DOUBLEBUFFER);
    for (int frame = 0; frame < 12; frame++) {
        int color = frame % 2 ? RED : BLUE;
        if (frame % 3 == 0) CHECK(MoveWindow(view.window, 0, 0, 30 + frame, 30, TRUE));
        fill(color);
        CHECK(SwapBuffers(view.dc) && shows(view.window, 5, 5, color));
    }
}

static void check_context_for_each_paint(void) {
    struct host host = start();
    fill(GREEN);
    CHECK(SwapBuffers(host.dc) && wglDeleteContext(host.context));
    for (int turn = 0; turn < 20; turn++) {
        Sleep(10);
        handle_messages();
    }
    CHECK(shows(host.window, 5, 5, GREEN));
}

/* Wine's DirectDraw borrows a window in this way. */
static void check_lent_format(void) {
    start();
    BOOL(WINAPI * lend)(HDC, int) = (void *)wglGetProcAddress("wglSetPixelFormatWINE");
    HWND window = open_window(NULL, 200, 0);
    CHECK(lend && lend(GetDC(window), 1) && GetPixelFormat(GetDC(window)) == 0);
    CHECK(wglDeleteContext(use_new_context(GetDC(window))));
    struct host host = start_in(window, PFD_DOUBLEBUFFER);
    fill(BLUE);
    CHECK(SwapBuffers(host.dc) && shows(window, 5, 5, BLUE));
}

int main(void) {
    check_context_for_each_paint();
    check_child();
    check_lent_format();
    return 0;
}
