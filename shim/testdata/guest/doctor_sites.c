/* Draws with bad normals from several places. A line that the doctor should name says so in a comment. */
#include <GL/glu.h>

#include "../host.h"

#define KEPT __attribute__((noinline))

static inline __attribute__((always_inline)) void triangle(float length) {
    glBegin(GL_TRIANGLES); /* triangle non-unit-normals */
    glNormal3f(0, 0, length);
    glVertex2f(0, 0), glVertex2f(1, 0), glVertex2f(0, 1);
    glEnd();
}

KEPT static void inlined(void) {
    triangle(2); /* inlined caller */
}

KEPT static void through_glu(void) {
    GLUquadric *quadric = gluNewQuadric();
    glPushMatrix(), glScalef(2, 2, 2);
    gluSphere(quadric, 1, 8, 8); /* through_glu scaled-normals */
    glPopMatrix();
    gluDeleteQuadric(quadric);
}

KEPT static void from_arrays_and_lists(void) {
    static const float corners[] = {0, 0, 1, 0, 0, 1};
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, corners);
    glNormal3f(0, 0, 0);
    glDrawArrays(GL_TRIANGLES, 0, 3); /* from_arrays_and_lists zero-normals */
    glNewList(1, GL_COMPILE), triangle(0), glEndList();
    glCallList(1); /* from_arrays_and_lists zero-normals */
    glNormal3f(0, 0, 1);
}

KEPT static void errors(void) {
    glEnable(1);                   /* errors gl-error */
    glMultiTexCoord2f(1, 0, 0);    /* errors gl-error */
    gluOrtho2D(0, 0, 0, 0);        /* errors gl-error */
    glNormal3f(0, 0, 1);
}

int main(void) {
    struct host host = start();
    CHECK(chdir("/") == 0);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    for (int frame = 0; frame < 3; frame++) {
        inlined(), through_glu(), from_arrays_and_lists(), errors();
        glXSwapBuffers(host.display, host.window);
    }
}
