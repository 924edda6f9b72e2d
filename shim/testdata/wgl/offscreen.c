/* Pbuffers, reading from another drawable, and bitmaps. */
#include "../wgl_host.h"

static void check_pbuffer(void) {
    struct host host = start();
    LOOK_UP(PFNWGLCREATEPBUFFERARBPROC, wglCreatePbufferARB);
    LOOK_UP(PFNWGLGETPBUFFERDCARBPROC, wglGetPbufferDCARB);
    LOOK_UP(PFNWGLQUERYPBUFFERARBPROC, wglQueryPbufferARB);
    LOOK_UP(PFNWGLRELEASEPBUFFERDCARBPROC, wglReleasePbufferDCARB);
    LOOK_UP(PFNWGLDESTROYPBUFFERARBPROC, wglDestroyPbufferARB);
    LOOK_UP(PFNWGLMAKECONTEXTCURRENTARBPROC, wglMakeContextCurrentARB);
    LOOK_UP(PFNWGLGETCURRENTREADDCARBPROC, wglGetCurrentReadDCARB);
    int format = GetPixelFormat(host.dc), width;
    FAILS_WITH(wglCreatePbufferARB(host.dc, format, 0, 1, NULL), ERROR_INVALID_DATA);
    FAILS_WITH(wglCreatePbufferARB(host.dc, format, 1 << 20, 1, NULL), ERROR_NO_SYSTEM_RESOURCES);
    HPBUFFERARB largest = wglCreatePbufferARB(host.dc, format, 1 << 20, 1, (int[]){WGL_PBUFFER_LARGEST_ARB, TRUE, 0});
    CHECK(wglQueryPbufferARB(largest, WGL_PBUFFER_WIDTH_ARB, &width) && width >= 4096 && width < 1 << 20);

    HPBUFFERARB pbuffer = wglCreatePbufferARB(host.dc, format, 2 * SIDE, SIDE, NULL);
    HDC dc = wglGetPbufferDCARB(pbuffer);
    CHECK(GetPixelFormat(dc) == format);
    use_new_context(dc);
    fill(BLUE);
    CHECK(gl_pixel(2 * SIDE - 1, 0) == BLUE);
    CHECK(wglMakeContextCurrentARB(host.dc, dc, host.context) && wglGetCurrentReadDCARB() == dc && wglGetCurrentDC() == host.dc);
    glCopyPixels(0, 0, SIDE, SIDE, GL_COLOR);
    CHECK(SwapBuffers(host.dc) && shows(host.window, 1, 1, BLUE));
    CHECK(wglReleasePbufferDCARB(pbuffer, dc) && wglDestroyPbufferARB(pbuffer));
    FAILS_WITH(wglDestroyPbufferARB(pbuffer), ERROR_INVALID_HANDLE);
}

/* GL draws the lower half over what GDI has drawn. A negative height makes the rows run from the top. */
static void check_bitmap(int bits, int height) {
    HDC dc = CreateCompatibleDC(NULL);
    BITMAPINFO format = {.bmiHeader = {.biSize = sizeof format.bmiHeader, .biWidth = 33, .biHeight = height, .biPlanes = 1, .biBitCount = bits}};
    void *pixels;
    SelectObject(dc, CreateDIBSection(dc, &format, DIB_RGB_COLORS, &pixels, NULL, 0));
    PatBlt(dc, 0, 0, 33, SIDE, WHITENESS);
    set_format(dc, PFD_DRAW_TO_BITMAP | PFD_SUPPORT_GDI | PFD_DOUBLEBUFFER); /* the last is left over from a window */
    HGLRC context = use_new_context(dc);
    set_color(RED);
    glRectf(-1, -1, 1, 0);
    glFinish();
    CHECK(from_gdi(GetPixel(dc, 32, 0)) == WHITE && from_gdi(GetPixel(dc, 32, SIDE - 1)) == RED);

    CHECK(wglMakeCurrent(NULL, NULL) && SetPixel(dc, 0, 0, RGB(0, 0, 255)) != CLR_INVALID && wglMakeCurrent(dc, context));
    CHECK(gl_pixel(0, SIDE - 1) == BLUE && wglDeleteContext(context) && DeleteDC(dc));
}

static void check_other_bitmap(void) {
    HDC dc = CreateCompatibleDC(NULL);
    HBITMAP first = CreateBitmap(SIDE, SIDE, 1, 32, NULL), second = CreateBitmap(SIDE, SIDE, 1, 32, NULL);
    SelectObject(dc, first);
    set_format(dc, PFD_DRAW_TO_BITMAP);
    HGLRC context = use_new_context(dc);
    fill(RED);
    SelectObject(dc, second);
    PatBlt(dc, 0, 0, SIDE, SIDE, WHITENESS);
    CHECK(wglDeleteContext(context) && from_gdi(GetPixel(dc, 0, 0)) == WHITE);
}

int main(void) {
    check_pbuffer();
    check_bitmap(32, SIDE);
    check_bitmap(24, -SIDE);
    check_bitmap(16, SIDE);
    check_other_bitmap();
    return 0;
}
