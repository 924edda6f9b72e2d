/* An attribute first used in the middle of a later Begin/End leaves earlier vertices alone. */
#include "../host.h"

static void strip(float left) {
    glVertex2f(left, -1), glVertex2f(left + 0.5f, -1), glVertex2f(left + 0.5f, 1), glVertex2f(left, 1);
}

int main(void) {
    start();
    set_color(RED);
    glBegin(GL_QUADS);
    strip(-1);
    glEnd();
    glBegin(GL_QUADS);
    strip(-0.5f);
    set_color(GREEN);
    glTexCoord2f(1, 1);
    strip(0);
    glEnd();
    CHECK(gl_pixel(SIZE / 8, 1) == RED && gl_pixel(3 * SIZE / 8, 1) == RED && gl_pixel(5 * SIZE / 8, 1) == GREEN);
}
