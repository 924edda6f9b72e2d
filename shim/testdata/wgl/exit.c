/* Ends with status 7 while another thread draws. Built with AS_LIBRARY, it is a DLL that uses GL as it is loaded,
 * and as the process ends, when Go's threads are gone. */
#include "../wgl_host.h"

#ifdef AS_LIBRARY

BOOL WINAPI DllMain(HINSTANCE self, DWORD reason, void *reserved) {
    (void)self, (void)reserved;
    if (reason == DLL_PROCESS_ATTACH) {
        HDC dc = CreateCompatibleDC(NULL);
        set_format(dc, PFD_DRAW_TO_BITMAP);
        CHECK(!wglCreateContext(dc));
    }
    if (reason == DLL_PROCESS_DETACH) {
        fill(RED);
        glFinish();
        SwapBuffers(wglGetCurrentDC());
        wglDeleteContext(wglGetCurrentContext());
    }
    return TRUE;
}

#else

static DWORD WINAPI draw_for_ever(void *has_drawn) {
    for (struct host host = start();; SetEvent(has_drawn)) {
        for (int i = 0; i < 200; i++) fill(i);
        SwapBuffers(host.dc);
    }
    return 0;
}

int main(void) {
    CHECK(LoadLibraryA("exit.dll"));
    start();
    HANDLE has_drawn = CreateEventA(NULL, FALSE, FALSE, NULL);
    CHECK(CreateThread(NULL, 0, draw_for_ever, has_drawn, 0, NULL));
    while (MsgWaitForMultipleObjects(1, &has_drawn, FALSE, INFINITE, QS_ALLINPUT) != WAIT_OBJECT_0) handle_messages();
    return 7;
}

#endif
