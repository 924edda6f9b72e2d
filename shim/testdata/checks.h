/* What the test programs of all systems share. It follows the header of OpenGL. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition) ((condition) ? (void)0 : give_up(__FILE__, __LINE__, #condition))
#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

enum { BLACK = 0, RED = 0xff0000, GREEN = 0x00ff00, BLUE = 0x0000ff, WHITE = 0xffffff };

static inline void give_up(const char *file, int line, const char *condition) {
    fprintf(stderr, "%s:%d: not true: %s\n", file, line, condition);
    fflush(stderr);
    _Exit(1);
}

static inline void check_renderer(void) { CHECK(strncmp((const char *)glGetString(GL_RENDERER), "glvk", 4) == 0); }

static inline void set_color(int rgb) { glColor3ub(rgb >> 16, rgb >> 8, rgb); }

static inline void fill(int rgb) {
    set_color(rgb);
    glRectf(-1, -1, 1, 1);
}

/* GL's rows count from the bottom, and a window system's from the top. */
static inline int gl_pixel(int x, int y) {
    GLubyte rgba[4] = {0};
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, rgba);
    return rgba[0] << 16 | rgba[1] << 8 | rgba[2];
}
