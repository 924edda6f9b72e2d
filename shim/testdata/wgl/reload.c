/* Loads opengl32.dll by name, draws, frees it, and does so again, as games do when their video settings change. */
#include "../wgl_host.h"

#define FROM_LIBRARY(name) ((__typeof__(&name))(void *)GetProcAddress(library, #name))

int main(void) {
    for (int round = 0; round < 3; round++) {
        HMODULE library = LoadLibraryA("opengl32.dll");
        HWND window = open_window(NULL, 0, 0);
        HDC dc = GetDC(window);
        set_format(dc, PFD_DOUBLEBUFFER);
        HGLRC context = FROM_LIBRARY(wglCreateContext)(dc);
        CHECK(FROM_LIBRARY(wglMakeCurrent)(dc, context) && strncmp((const char *)FROM_LIBRARY(glGetString)(GL_RENDERER), "glvk", 4) == 0);
        FROM_LIBRARY(glClearColor)(round == 0, round == 1, round == 2, 1);
        FROM_LIBRARY(glClear)(GL_COLOR_BUFFER_BIT);
        CHECK(SwapBuffers(dc) && shows(window, 1, 1, RED >> 8 * round));
        CHECK(FROM_LIBRARY(wglDeleteContext)(context) && DestroyWindow(window));
        /* gdi32 has references too. */
        for (int i = 0; i < 16; i++) FreeLibrary(library);
        Sleep(50);
    }
    return 0;
}
