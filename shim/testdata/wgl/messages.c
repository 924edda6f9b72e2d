/* A message from another thread is not handled inside a GL call that waits for a context of its share group. */
#include "../wgl_host.h"

static struct host host, loader;
static volatile bool is_loading, is_loaded, is_handled;

static LRESULT CALLBACK procedure(HWND window, UINT message, WPARAM first, LPARAM second) {
    is_handled |= message == WM_APP;
    return DefWindowProcA(window, message, first, second);
}

static DWORD WINAPI send_message(void *unused) {
    (void)unused;
    return SendMessageA(host.window, WM_APP, 0, 0);
}

/* The compression holds the share group for a while. */
static DWORD WINAPI load(void *unused) {
    enum { LARGE = 2048 };
    GLuint *texels = malloc(sizeof *texels * LARGE * LARGE);
    (void)unused;
    for (GLuint i = 0; i < LARGE * LARGE; i++) texels[i] = i * i;
    CHECK(wglMakeCurrent(loader.dc, loader.context));
    is_loading = true;
    glTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, LARGE, LARGE, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    CHECK(wglMakeCurrent(NULL, NULL));
    is_loaded = true;
    return 0;
}

int main(void) {
    loader = start();
    host = start();
    CHECK(wglShareLists(loader.context, host.context));
    SetWindowLongPtrA(host.window, GWLP_WNDPROC, (LONG_PTR)procedure);
    CreateThread(NULL, 0, load, NULL, 0, NULL);
    while (!is_loading) handle_messages();
    CreateThread(NULL, 0, send_message, NULL, 0, NULL);
    while (!is_loaded) glIsTexture(1);
    CHECK(!is_handled);
    while (!is_handled) handle_messages();
    return 0;
}
