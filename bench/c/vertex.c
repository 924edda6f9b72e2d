/* Prints what a call of glVertex3f costs, through GLX or WGL:
 *
 *     NANOSECONDS RENDERER
 *
 * It is the time from the first call of a frame to its last, in wall-clock time, since Windows has no precise
 * clock for a thread. The triangles lie outside the view, so the device does little meanwhile.
 * The figure is that of the best frame. */
#ifdef _WIN32
#include <windows.h>

#include <GL/gl.h>
#include <stdio.h>

static void open_window(void) {
    HDC dc = GetDC(CreateWindowA("static", "vertex", WS_POPUP | WS_VISIBLE, 0, 0, 640, 480, NULL, NULL, NULL, NULL));
    PIXELFORMATDESCRIPTOR format = {
        .nSize = sizeof format,
        .nVersion = 1,
        .dwFlags = PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER,
        .cDepthBits = 24,
    };
    HGLRC context = NULL;
    if (SetPixelFormat(dc, ChoosePixelFormat(dc, &format), &format)) context = wglCreateContext(dc);
    if (!context || !wglMakeCurrent(dc, context)) {
        fputs("no OpenGL context\n", stderr);
        exit(1);
    }
}

static double seconds(void) {
    LARGE_INTEGER now, rate;
    QueryPerformanceCounter(&now);
    QueryPerformanceFrequency(&rate);
    return (double)now.QuadPart / rate.QuadPart;
}
#else
#include <time.h>

#include "window.h"

static double seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec + now.tv_nsec / 1e9;
}
#endif

enum { FRAMES = 101, BATCHES = 100, VERTICES = 300 };

int main(void) {
    open_window();
    double best = 1e9;
    for (int frame = 0; frame < FRAMES; frame++) {
        double start = seconds();
        for (int batch = 0; batch < BATCHES; batch++) {
            glBegin(GL_TRIANGLES);
            for (int i = 0; i < VERTICES; i++)
                glVertex3f(2 + i, batch, 0);
            glEnd();
        }
        glGetError();
        double taken = seconds() - start;
        if (taken < best) best = taken;
        glFinish();
    }
    printf("%.2f %s\n", best * 1e9 / (BATCHES * VERTICES), glGetString(GL_RENDERER));
    return 0;
}
