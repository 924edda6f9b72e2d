/* Text from glXUseXFont has the pixels that X draws, whatever the pixel store holds. */
#include "../host.h"

int main(void) {
    static const char text[] = "Ag j_~";
    enum { LEFT = 3, BASELINE = 20, LIST_BASE = 1000 };
    struct host host = start();
    Font font = XLoadFont(host.display, "fixed");
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 99);
    glXUseXFont(font, 0, 300, LIST_BASE);
    GLint row_length;
    glGetIntegerv(GL_UNPACK_ROW_LENGTH, &row_length);
    CHECK(row_length == 99 && glIsList(LIST_BASE + 299));

    glClear(GL_COLOR_BUFFER_BIT);
    glWindowPos2i(LEFT, SIZE - BASELINE);
    glListBase(LIST_BASE);
    glCallLists(strlen(text), GL_UNSIGNED_BYTE, text);
    static GLubyte drawn[SIZE][SIZE];
    glReadPixels(0, 0, SIZE, SIZE, GL_RED, GL_UNSIGNED_BYTE, drawn);

    Pixmap pixmap = XCreatePixmap(host.display, host.window, SIZE, SIZE, 24);
    GC gc = XCreateGC(host.display, pixmap, GCFont, &(XGCValues){.font = font});
    XFillRectangle(host.display, pixmap, gc, 0, 0, SIZE, SIZE);
    XSetForeground(host.display, gc, WHITE);
    XDrawString(host.display, pixmap, gc, LEFT, BASELINE, text, strlen(text));
    XImage *expected = XGetImage(host.display, pixmap, 0, 0, SIZE, SIZE, AllPlanes, ZPixmap);
    int ink = 0;
    for (int y = 0; y < SIZE; y++)
        for (int x = 0; x < SIZE; x++) {
            CHECK(drawn[SIZE - 1 - y][x] == (XGetPixel(expected, x, y) & 0xff));
            ink += drawn[y][x] != 0;
        }
    CHECK(ink > 20);
}
