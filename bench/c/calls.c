/* Measures what GL calls cost the thread that makes them, and prints
 *
 *     calls: NS_PER_CALL NS_PER_OBJECT NS_PER_QUERIED_OBJECT RENDERER
 *
 * The clock is the thread's own, so work and waits on a device's threads do not count. All geometry
 * lies outside the view. Each figure is the median of many frames. */
#include <time.h>

#include "window.h"

enum { FRAMES = 41, STRIPS = 200, STRIP_VERTICES = 500, OBJECTS = 4000 };

static void strips(void) {
    for (int strip = 0; strip < STRIPS; strip++) {
        glBegin(GL_TRIANGLE_STRIP);
        for (int i = 0; i < STRIP_VERTICES; i++) {
            glNormal3d(0, i, 1);
            glVertex3d(2 + i, strip, 0);
        }
        glEnd();
    }
}

static void object(int i) {
    glPushMatrix();
    glTranslatef(4 + i, 0, 0);
    glRotatef(i, 0, 0, 1);
    glBegin(GL_QUADS);
    glNormal3f(0, 0, 1);
    for (int corner = 0; corner < 4; corner++)
        glVertex2f(corner / 2, corner % 3 != 0);
    glEnd();
    glPopMatrix();
}

static void objects(void) {
    for (int i = 0; i < OBJECTS; i++)
        object(i);
}

static void queried_objects(void) {
    GLfloat matrix[16];
    for (int i = 0; i < OBJECTS; i++) {
        object(i);
        glGetError();
        glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
    }
}

static long nanoseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return now.tv_sec * 1000000000 + now.tv_nsec;
}

static int ascending(const void *a, const void *b) { return *(const long *)a < *(const long *)b ? -1 : 1; }

static double cost(void (*draw)(void), int items) {
    long times[FRAMES];
    for (int i = 0; i < FRAMES; i++) {
        long start = nanoseconds();
        draw();
        glFlush();
        times[i] = nanoseconds() - start;
        glFinish();
    }
    qsort(times, FRAMES, sizeof *times, ascending);
    return (double)times[FRAMES / 2] / items;
}

int main(void) {
    open_window();
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    double call = cost(strips, 2 * STRIPS * STRIP_VERTICES);
    double plain = cost(objects, OBJECTS);
    double queried = cost(queried_objects, OBJECTS);
    printf("calls: %f %f %f %s\n", call, plain, queried, glGetString(GL_RENDERER));
    return 0;
}
