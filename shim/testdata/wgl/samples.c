/* Prints whether a plain window's edges are smooth. The program itself never sees samples there. */
#include "../wgl_host.h"

int main(void) {
    enum { HALF_WHITE = 0x7f7f7f };
    struct host host = start();
    GLint samples;
    glGetIntegerv(GL_SAMPLES, &samples);
    CHECK(samples == 0);
    glClear(GL_COLOR_BUFFER_BIT);
    glRectf(-1, -1, 1.0f / SIDE, 1); /* ends in the middle of a pixel */
    CHECK(SwapBuffers(host.dc) && shows(host.window, 0, 0, WHITE));
    int edge = from_gdi(GetPixel(GetDC(NULL), SIDE / 2, 0));
    puts(edge == HALF_WHITE || edge == HALF_WHITE + 0x010101 ? "smooth" : "jagged");
    return 0;
}
