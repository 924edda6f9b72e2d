/* Making contexts, sharing their objects, and moving them between threads. */
#include "../wgl_host.h"

#include <limits.h>

static struct host host;

static GLuint list_of(int rgb) {
    GLuint list = glGenLists(1);
    glNewList(list, GL_COMPILE);
    fill(rgb);
    glEndList();
    return list;
}

static void check_sharing(void) {
    GLuint green = list_of(GREEN);
    HGLRC fresh = wglCreateContext(host.dc), reversed = wglCreateContext(host.dc), used = use_new_context(host.dc);
    glTranslatef(1, 0, 0);
    CHECK(wglShareLists(host.context, fresh) && wglShareLists(reversed, host.context) && wglShareLists(host.context, used));
    glCallList(green);
    CHECK(wglGetCurrentContext() == used && gl_pixel(SIDE - 1, 0) == GREEN && gl_pixel(0, 0) != GREEN);
    CHECK(wglMakeCurrent(host.dc, fresh) && glIsList(green) && wglMakeCurrent(host.dc, reversed) && glIsList(green));

    HGLRC owner = use_new_context(host.dc);
    GLuint blue = list_of(BLUE);
    FAILS_WITH(wglShareLists(host.context, owner), ERROR_INVALID_OPERATION);
    glCallList(blue);
    CHECK(gl_pixel(0, 0) == BLUE);

    glEnable(GL_FOG);
    CHECK(wglCopyContext(owner, fresh, GL_FOG_BIT) && wglMakeCurrent(host.dc, fresh) && glIsEnabled(GL_FOG));
    CHECK(wglDeleteContext(fresh) && !wglGetCurrentContext() && !wglGetCurrentDC());
    FAILS_WITH(wglDeleteContext(fresh), ERROR_INVALID_HANDLE);
}

static DWORD WINAPI find_it_busy(void *context) {
    CHECK(!wglGetCurrentContext() && !glGetString(GL_RENDERER));
    glVertex2f(0, 0);
    FAILS_WITH(wglMakeCurrent(host.dc, context), ERROR_BUSY);
    FAILS_WITH(wglDeleteContext(context), ERROR_BUSY);
    return 0;
}

static DWORD WINAPI draw_and_end(void *context) {
    CHECK(wglMakeCurrent(host.dc, context));
    fill(RED);
    CHECK(SwapBuffers(host.dc));
    fill(WHITE);
    return 0;
}

static void check_threads(void) {
    CHECK(wglMakeCurrent(host.dc, host.context) && wglGetCurrentDC() == host.dc);
    run_on_thread(find_it_busy, host.context);
    CHECK(wglMakeCurrent(NULL, NULL));
    run_on_thread(draw_and_end, host.context);
    CHECK(shows(host.window, 1, 1, RED) && wglMakeCurrent(host.dc, host.context) && gl_pixel(0, 0) == WHITE);
}

static void check_extensions(void) {
    LOOK_UP(PFNWGLCREATECONTEXTATTRIBSARBPROC, wglCreateContextAttribsARB);
    LOOK_UP(PFNWGLSWAPINTERVALEXTPROC, wglSwapIntervalEXT);
    LOOK_UP(PFNWGLGETSWAPINTERVALEXTPROC, wglGetSwapIntervalEXT);
    CHECK(wglGetSwapIntervalEXT() == 1 && wglSwapIntervalEXT(0) && wglGetSwapIntervalEXT() == 0 && !wglSwapIntervalEXT(-1));
    FAILS_WITH(wglCreateContextAttribsARB(host.dc, NULL, (int[]){WGL_CONTEXT_MAJOR_VERSION_ARB, 4, 0}), ERROR_INVALID_VERSION_ARB);
    FAILS_WITH(wglCreateContextAttribsARB(host.dc, NULL, (int[]){0x7777, 1, 0}), ERROR_INVALID_PARAMETER);
    GLuint list = list_of(BLUE);
    CHECK(wglMakeCurrent(host.dc, wglCreateContextAttribsARB(host.dc, host.context, (int[]){WGL_CONTEXT_MINOR_VERSION_ARB, 5, 0})));
    glCallList(list);
    CHECK(wglSwapLayerBuffers(host.dc, WGL_SWAP_MAIN_PLANE) && shows(host.window, 1, 1, BLUE));
    fill(GREEN);
    CHECK(wglSwapMultipleBuffers(1, &(WGLSWAP){.hdc = host.dc}) == 1 && shows(host.window, 1, 1, GREEN));
    FAILS_WITH(wglMakeCurrent(NULL, host.context), ERROR_INVALID_HANDLE);
    CHECK(wglGetCurrentContext() && gl_pixel(0, 0) == GREEN);
    CHECK((uintptr_t)host.context <= INT_MAX); /* programs keep it in an int */
    CHECK(strstr((const char *)glGetString(GL_EXTENSIONS), "WGL_EXT_swap_control"));
}

int main(void) {
    host = start();
    check_sharing();
    check_threads();
    check_extensions();
    return 0;
}
