/* Unmasked traps, the rounding mode and errno neither affect GL nor are changed by it. */
#include "../host.h"

#include <errno.h>
#include <fenv.h>

int main(void) {
    enum { TRAPS = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW };
    feenableexcept(TRAPS);
    fesetround(FE_TOWARDZERO);
    struct host host = start();

    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_NORMALIZE);
    glScalef(3e38f, 0, 3e38f);
    glScalef(3e38f, 1, 1);
    glRotatef(90, 0, 0, 0);
    glNormal3f(0, 0, 0);
    glRasterPos4f(0, 0, 0, 0);
    fill(RED);
    errno = EDOM;
    glFinish();
    CHECK(errno == EDOM);
    glDisable(GL_LIGHTING);
    glLoadIdentity();

    CHECK(show(&host, GREEN, 0, 0) == GREEN);
    CHECK(fegetexcept() == TRAPS && fegetround() == FE_TOWARDZERO);
}
