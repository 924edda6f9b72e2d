/* Pixel formats through gdi32 and through WGL_ARB_pixel_format, which agree. */
#include "../wgl_host.h"

static PIXELFORMATDESCRIPTOR chosen(HDC dc, PIXELFORMATDESCRIPTOR wanted) {
    PIXELFORMATDESCRIPTOR found;
    CHECK(DescribePixelFormat(dc, ChoosePixelFormat(dc, &wanted), sizeof found, &found));
    return found;
}

static void check_descriptors(HWND window, HDC dc) {
    PIXELFORMATDESCRIPTOR found = chosen(dc, (PIXELFORMATDESCRIPTOR){.dwFlags = PFD_DOUBLEBUFFER, .cColorBits = 16, .cDepthBits = 32, .cStencilBits = 1});
    CHECK(found.dwFlags & PFD_DOUBLEBUFFER && found.cDepthBits == 24 && found.cStencilBits == 8 && !found.cAlphaBits && !found.cAccumBits);
    found = chosen(dc, (PIXELFORMATDESCRIPTOR){.dwFlags = PFD_DEPTH_DONTCARE, .cAlphaBits = 1, .cAccumBits = 32});
    CHECK(!(found.dwFlags & PFD_DOUBLEBUFFER) && !found.cDepthBits && found.cAlphaBits == 8 && found.cAccumBits == 64);

    int count = DescribePixelFormat(dc, 1, 0, NULL);
    FAILS_WITH(DescribePixelFormat(dc, count + 1, sizeof found, &found), ERROR_INVALID_PIXEL_FORMAT);
    FAILS_WITH(wglCreateContext(dc), ERROR_INVALID_PIXEL_FORMAT);
    FAILS_WITH(SetPixelFormat(dc, 0, &found), ERROR_INVALID_PIXEL_FORMAT);
    CHECK(GetPixelFormat(dc) == 0 && SetPixelFormat(dc, 2, NULL) && SetPixelFormat(dc, 2, NULL) && !SetPixelFormat(dc, 3, NULL));
    CHECK(GetPixelFormat(GetDCEx(window, NULL, DCX_CACHE)) == 2);
    CHECK(!GetModuleHandleA("glvk-core.dll"));
}

static void check_attributes(HDC dc) {
    LOOK_UP(PFNWGLGETPIXELFORMATATTRIBIVARBPROC, wglGetPixelFormatAttribivARB);
    LOOK_UP(PFNWGLGETPIXELFORMATATTRIBFVARBPROC, wglGetPixelFormatAttribfvARB);
    const int asked[] = {WGL_DOUBLE_BUFFER_ARB, WGL_ALPHA_BITS_ARB, WGL_DEPTH_BITS_ARB, WGL_STENCIL_BITS_ARB, WGL_ACCUM_BITS_ARB};
    int count, got[COUNT(asked)];
    CHECK(wglGetPixelFormatAttribivARB(dc, 0, 0, 1, &(int){WGL_NUMBER_PIXEL_FORMATS_ARB}, &count));
    for (int i = 1; i <= count; i++) {
        PIXELFORMATDESCRIPTOR d;
        FLOAT depth;
        CHECK(DescribePixelFormat(dc, i, sizeof d, &d) == count && !(d.dwFlags & PFD_GENERIC_FORMAT));
        CHECK(wglGetPixelFormatAttribivARB(dc, i, 0, COUNT(asked), asked, got) && wglGetPixelFormatAttribfvARB(dc, i, 0, 1, &asked[2], &depth));
        CHECK(got[0] == !!(d.dwFlags & PFD_DOUBLEBUFFER) && got[1] == d.cAlphaBits && got[2] == d.cDepthBits && depth == d.cDepthBits);
        CHECK(got[3] == d.cStencilBits && got[4] == d.cAccumBits);
    }
    CHECK(!wglGetPixelFormatAttribivARB(dc, 1, 0, 1, &(int){0x7777}, got));
}

static void check_multisampling(HDC dc) {
    LOOK_UP(PFNWGLCHOOSEPIXELFORMATARBPROC, wglChoosePixelFormatARB);
    int number;
    UINT count;
    CHECK(wglChoosePixelFormatARB(dc, (int[]){WGL_STEREO_ARB, TRUE, 0}, NULL, 1, &number, &count) && count == 0);
    CHECK(wglChoosePixelFormatARB(dc, (int[]){WGL_DOUBLE_BUFFER_ARB, TRUE, 0}, (FLOAT[]){WGL_SAMPLES_ARB, 2, 0}, 1, &number, &count) && count == 1);
    HWND window = open_window(NULL, SIDE, 0);
    CHECK(SetPixelFormat(GetDC(window), number, NULL));
    use_new_context(GetDC(window));
    GLint samples;
    glGetIntegerv(GL_SAMPLES, &samples);
    fill(GREEN);
    CHECK(samples == 4 && SwapBuffers(GetDC(window)) && shows(window, 1, 1, GREEN));
}

int main(void) {
    HWND window = open_window(NULL, 0, 0);
    HDC dc = GetDC(window);
    check_descriptors(window, dc);
    use_new_context(dc);
    LOOK_UP(PFNWGLGETEXTENSIONSSTRINGARBPROC, wglGetExtensionsStringARB);
    CHECK(strstr(wglGetExtensionsStringARB(dc), "WGL_ARB_pixel_format") && strlen(wglGetExtensionsStringARB(dc)) < 512);
    CHECK(wglGetProcAddress("glActiveTextureARB") && !wglGetProcAddress("glUnheardOf") && !wglGetProcAddress("wglUnheardOf"));
    CHECK(!wglDescribeLayerPlane(dc, 1, 1, sizeof(LAYERPLANEDESCRIPTOR), &(LAYERPLANEDESCRIPTOR){0}) && !wglCreateLayerContext(dc, 1));
    check_attributes(dc);
    check_multisampling(dc);
    return 0;
}
