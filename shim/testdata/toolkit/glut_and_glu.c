/* A GLUT window with the quadrics, tessellation, NURBS and mipmaps of GLU. */
#include "../host.h"

#include <GL/freeglut.h>

enum { MIDDLE = SIZE / 2 };

static void draw_sphere(void) {
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    gluSphere(gluNewQuadric(), 0.9, 48, 48);
    /* Facing the light: 0.2 of ambient 0.2, and all of diffuse 0.8. */
    CHECK(abs((gl_pixel(MIDDLE, MIDDLE) & 0xff) - 214) <= 2 && gl_pixel(0, 0) == BLACK);
}

static void draw_frame_with_hole(void) {
    static GLdouble contours[2][4][3] = {{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}, {{-.5, -.5}, {.5, -.5}, {.5, .5}, {-.5, .5}}};
    GLUtesselator *tesselator = gluNewTess();
    gluTessCallback(tesselator, GLU_TESS_BEGIN, (_GLUfuncptr)glBegin);
    gluTessCallback(tesselator, GLU_TESS_VERTEX, (_GLUfuncptr)glVertex3dv);
    gluTessCallback(tesselator, GLU_TESS_END, glEnd);
    gluTessBeginPolygon(tesselator, NULL);
    for (int c = 0; c < 2; c++) {
        gluTessBeginContour(tesselator);
        for (int i = 0; i < 4; i++) gluTessVertex(tesselator, contours[c][i], contours[c][i]);
        gluTessEndContour(tesselator);
    }
    gluTessEndPolygon(tesselator);
    CHECK(gl_pixel(1, 1) == WHITE && gl_pixel(MIDDLE, MIDDLE) == BLACK);
}

static void draw_nurbs(void) {
    GLfloat knots[] = {0, 0, 0, 1, 1, 1}, points[3][3][3];
    for (int u = 0; u < 3; u++)
        for (int v = 0; v < 3; v++) memcpy(points[u][v], (GLfloat[]){(u - 1) / 2.0f, (v - 1) / 2.0f, u == 1 && v == 1}, sizeof **points);
    GLUnurbs *nurbs = gluNewNurbsRenderer();
    gluBeginSurface(nurbs);
    gluNurbsSurface(nurbs, 6, knots, 6, knots, 9, 3, **points, 3, 3, GL_MAP2_VERTEX_3);
    gluEndSurface(nurbs);
    CHECK(gl_pixel(MIDDLE, MIDDLE) == WHITE && gl_pixel(1, 1) == BLACK);
}

static void draw_mipmapped_stripes(void) {
    static GLubyte stripes[256 * 256];
    for (int i = 0; i < COUNT(stripes); i += 2) stripes[i] = 200;
    CHECK(gluBuild2DMipmaps(GL_TEXTURE_2D, GL_LUMINANCE, 256, 256, GL_LUMINANCE, GL_UNSIGNED_BYTE, stripes) == 0);
    glEnable(GL_TEXTURE_2D);
    GLUquadric *disk = gluNewQuadric();
    gluQuadricTexture(disk, GL_TRUE);
    gluDisk(disk, 0, 1, 16, 1);
    CHECK(gl_pixel(MIDDLE + 3, MIDDLE + 1) == 0x646464);
}

static void draw_text(void) {
    glWindowPos2i(0, 8);
    glutBitmapCharacter(GLUT_BITMAP_8_BY_13, '|');
    int ink = 0;
    for (int x = 0; x < 8; x++) ink += gl_pixel(x, 12) == WHITE;
    CHECK(ink == 1);
}

static void display(void) {
    void (*const draws[])(void) = {draw_sphere, draw_frame_with_hole, draw_nurbs, draw_mipmapped_stripes, draw_text};
    CHECK(strncmp((const char *)glGetString(GL_RENDERER), "glvk", 4) == 0);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_GEQUAL); /* With no projection, the side with positive z is the far one. */
    glClearDepth(0);
    for (int i = 0; i < COUNT(draws); i++) {
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        glPushAttrib(GL_ALL_ATTRIB_BITS);
        draws[i]();
        glPopAttrib();
        glutSwapBuffers();
    }
    CHECK(glGetError() == GL_NO_ERROR);
    exit(0);
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(SIZE, SIZE);
    glutCreateWindow("glvk");
    glutDisplayFunc(display);
    glutMainLoop();
    return 1;
}
