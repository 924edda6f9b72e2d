/* Windows that resize, minimise, fill the screen, have children, have one buffer, and are destroyed. */
#include "../wgl_host.h"

/* Draws a frame with a white lower half, and looks at the window's right corners. */
static void check_frame(const struct host *host, int rgb) {
    RECT area;
    handle_messages();
    CHECK(GetClientRect(host->window, &area) && wglMakeCurrent(host->dc, host->context));
    glViewport(0, 0, area.right, area.bottom);
    fill(rgb);
    set_color(WHITE);
    glRectf(-1, -1, 1, 0);
    printf("a frame of %ld by %ld in %06x\n", area.right, area.bottom, rgb);
    CHECK(fflush(stdout) == 0 && SwapBuffers(host->dc));
    CHECK(shows(host->window, area.right - 1, 0, rgb) && shows(host->window, area.right - 1, area.bottom - 1, WHITE));
}

static void place(const struct host *host, int width, int height) { CHECK(SetWindowPos(host->window, HWND_TOP, 0, 0, width, height, 0)); }

int main(void) {
    struct host host = start();
    check_frame(&host, RED);
    place(&host, 300, 200);
    check_frame(&host, GREEN);

    ShowWindow(host.window, SW_MINIMIZE);
    for (int i = 0; i < 5; i++) {
        glClear(GL_COLOR_BUFFER_BIT);
        CHECK(SwapBuffers(host.dc) && glGetError() == GL_NO_ERROR);
    }
    ShowWindow(host.window, SW_RESTORE);
    /* The window comes back in its own time, and a program draws on meanwhile. */
    for (int i = 0; i < 30; i++) {
        handle_messages();
        CHECK(SwapBuffers(host.dc));
    }
    check_frame(&host, BLUE);
    place(&host, GetSystemMetrics(SM_CXSCREEN), GetSystemMetrics(SM_CYSCREEN));
    check_frame(&host, RED);
    place(&host, SIDE, SIDE);
    check_frame(&host, GREEN);

    HWND parent = open_window(NULL, 100, 100);
    CHECK(SetWindowPos(parent, HWND_TOP, 100, 100, 200, 100, 0));
    struct host left = start_in(open_window(parent, 10, 10), PFD_DOUBLEBUFFER), right = start_in(open_window(parent, 100, 10), PFD_DOUBLEBUFFER);
    check_frame(&left, RED);
    check_frame(&right, BLUE);
    CHECK(shows(left.window, 0, 0, RED));

    struct host single = start_in(open_window(NULL, 400, 0), PFD_SUPPORT_GDI);
    fill(GREEN);
    glFinish();
    PatBlt(single.dc, 0, 0, 8, 8, WHITENESS);
    CHECK(shows(single.window, 9, 9, GREEN) && shows(single.window, 1, 1, WHITE));

    CHECK(wglMakeCurrent(host.dc, host.context) && DestroyWindow(host.window));
    fill(RED);
    glFinish();
    CHECK(!SwapBuffers(host.dc) && !wglMakeCurrent(host.dc, host.context));
    host.dc = GetDC(host.window = open_window(NULL, 0, 0));
    set_format(host.dc, PFD_DOUBLEBUFFER);
    check_frame(&host, BLUE);
    return 0;
}
